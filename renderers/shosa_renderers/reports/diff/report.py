"""The 新旧対照表: two editions side by side, and what the change does to a job."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.edition.code import DesignCode
from shosa.edition.rules import Constant, Expression, Refuse
from shosa.revision.diff.changes import ADDED, CHANGED, REMOVED, SAME, Change, ClauseDiff, EditionDiff, Pair
from shosa.revision.diff.effects import SETTINGS, JobEffect
from shosa.revision.diff.statements import OTHERWISE, Statement
from shosa.text import _, prose
from shosa_renderers.document.clauses import in_reading_order, source_text
from shosa_renderers.document.maths import Words
from shosa_renderers.document.model import Block, Column, Document, Heading, Line, Paragraph, Strong, Table, Tag
from shosa_renderers.document.notation import BASES, Notation, clause_anchor
from shosa_renderers.document.rules import RulePrinter
from shosa_renderers.reports.diff.job import effect_blocks

_STATUSES = {ADDED: _("added"), REMOVED: _("removed"), CHANGED: _("changed")}
_PARTS = {
    "input": _("input"),
    "table": _("table"),
    "limit": _("limit", context="revision"),
    "check": _("check"),
    "reading": _("reading"),
}
#: An aspect that is not here needs no word.
_ASPECTS = {
    "unit": _("unit"),
    "choices": _("choices"),
    "adjustable": _("adjustable"),
    "partial_factor": _("partial factor"),
    "basis": _("basis"),
    "source": _("source"),
    "type": _("type"),
    "bounds": _("bounds"),
    "default": _("default", context="value"),
    "forms": _("forms"),
    "when": _("applies if"),
    "action": _("action"),
    "demand": _("demand"),
    "resistance": _("resistance"),
    "stress": _("stress"),
    "limit": _("limit", context="stress"),
    "ratio": _("ratio"),
    "covers": _("covers"),
    "clause": _("clause", context="revision"),
    "keys": _("keys"),
    "columns": _("columns"),
    "interpolated": _("interpolated"),
}
_ACTIONS = {"refuse": _("refuse"), "warn": _("warn")}


def diff_report(diff: EditionDiff, effect: JobEffect | None, lang: str) -> Document:
    notation = Notation(lang, linked=False)
    say = notation.say
    editions = Table(
        "",
        (
            Column(("",), weight=0.4),
            Column((say(_("Edition", context="revision")),), weight=1.2),
            Column((say(_("Title", context="edition")),), weight=5),
        ),
        tuple(((side,), (code.name,), (prose(code.title, lang),)) for side, code in _sides(diff, notation)),
    )
    notices = {prose(code.notice, lang): code.name for code in (diff.new, diff.old) if code.notice}
    blocks: list[Block] = [editions, Paragraph((_tally(diff, notation),))]
    blocks += [Paragraph((name + say(_(": ")) + notice,), "note") for notice, name in notices.items()]
    blocks += [Heading(1, "1" if effect else "", say(_("Changes to the clauses")), "changes")]
    blocks += _ChangeTables(diff, notation, typeset=True).blocks()
    blocks += _documents(diff, notation)
    if effect:
        blocks += [
            Heading(1, "2", say(_("Effect on the job")), "effect"),
            *effect_blocks(effect, notation),
        ]
    return Document(
        lang,
        say(_("Comparison of editions", context="revision")),
        tuple(blocks),
        footer=f"{diff.old.name} → {diff.new.name}",
    )


def diff_listing(diff: EditionDiff, effect: JobEffect | None, lang: str, most_members: int) -> list[Block]:
    """For the terminal, with formulas spelt as in the clause files."""
    notation = Notation(lang, linked=False)
    blocks: list[Block] = [Paragraph((Strong(f"{diff.old.name} → {diff.new.name}"),))]
    blocks += [*_ChangeTables(diff, notation, typeset=False).blocks(), Paragraph((_tally(diff, notation),))]
    if effect:
        title = effect.new.job.cover.get("title") or notation.say(_("Effect on the job"))
        blocks += [Heading(1, "", title, "effect"), *effect_blocks(effect, notation, most_members)]
    return blocks


def _sides(diff: EditionDiff, notation: Notation) -> list[tuple[str, DesignCode]]:
    return [(notation.say(_("Old")), diff.old), (notation.say(_("New")), diff.new)]


def _documents(diff: EditionDiff, notation: Notation) -> Iterator[Block]:
    """The titles behind the short names by which the tables cite."""
    pairs = (pair for one in diff.clauses for change in one.changes for pair in change.pairs if pair.aspect == "source")
    cited = {
        key: prose(title, notation.lang)
        for pair in pairs
        for line, code in ((pair.old, diff.old), (pair.new, diff.new))
        for key, title in code.documents.items()
        if line and f"{line.text} ".startswith(f"{key} ")
    }
    if cited:
        columns = (
            Column((notation.say(_("Source")),)),
            Column((notation.say(_("Document", context="revision")),), weight=4),
        )
        yield Table("", columns, tuple(((key,), (title,)) for key, title in cited.items()))


def _tally(diff: EditionDiff, notation: Notation) -> str:
    if diff.same:
        return notation.say(_("The two editions say the same."))
    counts = {status: len(diff.having(status)) for status in (CHANGED, ADDED, REMOVED)}
    message = _("Clauses: {changed} changed, {added} added, {removed} removed.")
    return notation.say(message.filled(changed=counts[CHANGED], added=counts[ADDED], removed=counts[REMOVED]))


@dataclass(frozen=True)
class _ChangeTables:
    diff: EditionDiff
    notation: Notation
    typeset: bool

    def blocks(self) -> Iterator[Block]:
        say, lang = self.notation.say, self.notation.lang
        if self.diff.settings:
            yield Heading(2, SETTINGS, say(_("Settings of the edition")), "settings")
            yield self._table(self.diff.settings, None)
        shown = {one.clause: one for one in self.diff.having(CHANGED, ADDED)}
        for clause in in_reading_order(shown):
            one = shown[clause]
            title = self.notation.aside(clause.title.to(lang), _STATUSES[one.status].to(lang))
            yield Heading(2, clause.id, title, clause_anchor(clause.id))
            yield Paragraph((self._version(one),), "note")
            yield from [self._table(one.changes, one)] if one.changes else []
        if removed := in_reading_order(one.clause for one in self.diff.having(REMOVED)):
            yield Heading(2, "", say(_("Removed clauses")), "removed")
            columns = (Column((say(_("Clause", context="revision")),)), Column((say(_("Title")),), weight=3))
            yield Table("", columns, tuple(((clause.id,), (clause.title.to(lang),)) for clause in removed))
        rearranged = [f"{one.id} {name}" for one in self.diff.clauses for name in one.rearranged]
        reworded = [one.id for one in self.diff.having(SAME) if not one.rearranged]
        for names, lead in (
            (rearranged, say(_("Only rearranged, and so the same: "))),
            (
                reworded,
                say(_("Only what no check uses differs, such as wording: ")),
            ),
        ):
            yield from [Paragraph((lead + self.notation.listing(names),), "note")] if names else []

    def _version(self, one: ClauseDiff) -> str:
        say = self.notation.say
        if not one.old or not one.new:
            return say(_("Source: ")) + source_text(self.diff.new, one.clause.source, self.notation)
        return say(_("Version {old} → {new}", old=one.old.version, new=one.new.version))

    def _table(self, changes: tuple[Change, ...], one: ClauseDiff | None) -> Table:
        sides = (
            Column((self.notation.aside(side, code.name),), weight=2.3)
            for side, code in _sides(self.diff, self.notation)
        )
        printers = [
            RulePrinter(code, clause, self.notation) if clause else None
            for code, clause in ((self.diff.old, one and one.old), (self.diff.new, one and one.new))
        ]
        rows = tuple(
            (() if index else self._title(change, one), *self._cells(change, pair, printers, first=not index))
            for change in changes
            for index, pair in enumerate(change.pairs)
        )
        return Table("", (Column((self.notation.say(_("Entry")),), weight=1.2), *sides), rows)

    def _title(self, change: Change, one: ClauseDiff | None) -> Line:
        lang = self.notation.lang
        part = _PARTS[change.part].to(lang) if change.part in _PARTS else ""
        name = part if change.part == "limit" else f"{part} {change.name}".strip()
        if not self.typeset:
            return (name,)
        clause = one and (one.old if change.status == REMOVED else one.new)
        if clause and change.part in ("input", "parameter", "step"):
            symbol = self.notation.symbol(clause.declarations[change.name])
            if not isinstance(symbol, Words):
                return (f"{change.label.to(lang)} " if change.label else "", symbol, self.notation.aside("", part))
        if change.part == "row" and change.label:
            return (self.notation.aside(change.label.to(lang), _signs(change.name.partition("[")[2][:-1], lang)),)
        return (self.notation.aside(change.label.to(lang), name),) if change.label else (name,)

    def _cells(self, change: Change, pair: Pair, printers: list[RulePrinter | None], first: bool) -> tuple[Line, Line]:
        nothing = self.notation.aside("", _STATUSES[change.status].to(self.notation.lang)).strip()
        blank: Line = ("—",) if change.status == CHANGED else (nothing,) if first else ()
        old, new = (
            self._line(pair.aspect, line, printer) if line else blank
            for line, printer in zip((pair.old, pair.new), printers, strict=True)
        )
        return old, new if pair.differs else (self.notation.say(_("(same)")),)

    def _line(self, aspect: str, line: Statement, printer: RulePrinter | None) -> Line:
        say, lang = self.notation.say, self.notation.lang
        lead = (_ASPECTS[aspect].to(lang) + say(_(": ")),) if aspect in _ASPECTS else ()
        if aspect == "basis" and line.text in BASES:
            return (*lead, BASES[line.text].to(lang))
        if not self.typeset or not printer:
            return (*lead, str(line))
        if line.cells:
            cells = (
                (say(_(", ")), self.notation.symbol(to), " = ", printer.outcome(to, cell)) for to, cell in line.cells
            )
            return tuple(part for cell in cells for part in cell)[1:]
        if not line.rule:
            words = _ACTIONS if aspect == "action" else {}
            return (*lead, words[line.text].to(lang) if line.text in words else _signs(line.text, lang))
        parts = [part for condition in line.conditions for part in self._condition(condition, printer)]
        if line.declared and isinstance(line.rule, Expression | Constant | Refuse):
            parts.append(printer.outcome(line.declared, line.rule))
        else:
            parts.append(printer.formula(line.rule) if isinstance(line.rule, Expression) else line.text)
        marks = (Tag({**BASES, **_ACTIONS}[mark].to(lang), caution=mark == "unverified") for mark in line.marks)
        return (*lead, *parts, *marks)

    def _condition(self, condition: Expression | str, printer: RulePrinter) -> Line:
        say = self.notation.say
        if isinstance(condition, Expression):
            return self.notation.around(_("{formula}: "), printer.formula(condition))
        return (say(_("otherwise: ")) if condition == OTHERWISE else say(_("{reading}: ", reading=condition)),)


def _signs(text: str, lang: str) -> str:
    return text.replace("<=", "≦" if lang == "ja" else "≤").replace(">=", "≧" if lang == "ja" else "≥")
