"""One member's chapter of the calculation report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from shosa.edition.code import effects_of
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.trace import in_order
from shosa.evaluation.value import CallValues, Evaluated, Scope, Value
from shosa.job.tracing import CheckTrace, MemberTrace
from shosa.job.verdicts import NOT_CHECKED
from shosa.text import _
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.linear import GAP, linear
from shosa_renderers.document.maths import Maths, Words
from shosa_renderers.document.model import Block, Column, Heading, Inline, Line, Link, Paragraph, Table
from shosa_renderers.document.notation import DEFAULT, Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.figures.curve import curve_figure
from shosa_renderers.figures.section import section_figure
from shosa_renderers.reports.job.checks import case_text as case_text
from shosa_renderers.reports.job.checks import ratio_in_numbers, signed_label
from shosa_renderers.reports.job.inputs import brief, form_name, is_own_default, records, within
from shosa_renderers.reports.verdicts import verdict_cell, verdict_mark


def member_anchor(number: int, check: int | None = None) -> str:
    return f"member-{number}" if check is None else f"member-{number}-check-{check}"


def checked_under(check: CheckTrace, trace: MemberTrace, notation: Notation) -> str:
    parts = (signed_label(check, trace, notation), case_text(check.result, notation))
    return notation.say(_(": ")).join(filter(None, parts))


def check_opening(check: CheckTrace, notation: Notation) -> Iterator[Paragraph]:
    """The clause that a check follows, and the forces that it is made under."""
    if not (call := check.scope):
        return
    say, code, id = notation.say, call.run.code, check.result.clause
    line: list[Inline] = [say(_("Clause")) + say(_(": ")), notation.link(id), f" {say(code.clauses[id].title)}"]
    forces = (call.value(name) for name in effects_of(call.clause) if call.given(name) and check.loaded)
    if acting := [linear(notation.symbol(one.declaration), " = ", notation.amount(one)) for one in forces if one.data]:
        line += [GAP, say(_("Design forces")) + say(_(": ")), *(part for one in acting for part in (one, GAP))]
    yield Paragraph(tuple(line), "note")


@dataclass
class Chapter:
    trace: MemberTrace
    number: int
    #: The checks whose calculation is printed.
    shown: tuple[CheckTrace, ...]
    derivations: Derivations
    #: Earlier members with the same inputs, whose steps are not printed again.
    earlier: tuple[Link, ...]
    #: The calls whose curve an earlier chapter or check has drawn.
    drawn: set[Scope]
    #: Whether its sections are listed in the contents.
    listed: bool
    counts: dict[str, int] = field(default_factory=dict)

    @property
    def notation(self) -> Notation:
        return self.derivations.notation

    def blocks(self) -> Iterator[Block]:
        say, result = self.notation.say, self.trace.result
        self.derivations.new_chapter()
        title = f"{self.trace.scope.clause.title.to(self.notation.lang)} {result.id}"
        yield Heading(1, str(self.number), title, member_anchor(self.number), new_page=not self.earlier)
        if result.member.note:
            yield Paragraph((result.member.note,))
        if self.earlier:
            links = [part for link in self.earlier for part in (say(_(", ")), link)][1:]
            before = say(_("The data are those of "))
            after = say(_(". Steps that stand there are not repeated."))
            yield Paragraph((before, *links, after))
        else:
            yield from self.data()
        yield from self.forces()
        yield self.results()
        for warning in result.warnings:
            yield Paragraph((say(_("Warning: ")) + warning.to(self.notation.lang),), "caution")
        needed = [value for check in self.shown for value in check.values]
        if properties := self.derivations.blocks(self.of_inputs(needed)):
            yield self.section(say(_("Properties")))
            # The first of its headings would stand directly under the section's.
            yield from properties[1:]
        for check in self.shown:
            yield from self.check(check)

    def next(self, kind: str) -> str:
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return f"{self.number}.{self.counts[kind]}"

    def section(self, text: str, anchor: str = "") -> Heading:
        number = self.next("section")
        return Heading(2, number, text, anchor or f"section-{number.replace('.', '-')}", listed=self.listed)

    def caption(self, text: str) -> str:
        return self.notation.say(_("Table {number} {title}", number=self.next("table"), title=text))

    def figure_caption(self, text: str) -> str:
        return self.notation.say(_("Figure {number} {title}", number=self.next("figure"), title=text))

    def of_inputs(self, needed: list[Value]) -> list[Value]:
        """Of what the checks rest on, the values of those calls, in the order in which their clauses state them."""
        found = []
        for _declared, record in records(self.trace.scope):
            inside = [value for value in in_order(needed) if within(value.scope, [record])]
            order = {name: index for value in inside for index, name in enumerate(value.scope.clause.declarations)}
            found += sorted(
                inside, key=lambda value: order.get(value.name, 0) if value.scope.clause.steps else len(order)
            )
        return found

    def data(self) -> Iterator[Block]:
        say, rests_on = self.notation.say, set(self.trace.values())
        columns = (
            Column((say(_("Item")),), weight=3),
            Column((say(_("Symbol")),), "center"),
            Column((say(_("Value")),), weight=3),
        )
        yield Table(
            self.caption(say(_("Data"))),
            columns,
            tuple(self.rows(self.trace.scope, self.trace.result.member.inputs, rests_on)),
        )
        for declared, record in records(self.trace.scope):
            if figure := section_figure(record, ""):
                yield replace(figure, caption=self.figure_caption(self.notation.label(declared)))

    def rows(self, scope: Scope, inputs: Supplied, rests_on: set[Value]) -> Iterator[tuple[Line, ...]]:
        """What the job gives, and the defaults that the checks used."""
        for name, declared in scope.clause.inputs.items():
            part, label = inputs.entries.get(name), self.notation.label(declared)
            thing: Evaluated | None = scope.own(name) if part is not None else scope.known.get(name)
            if isinstance(thing, Value) and (part is not None or (is_own_default(thing) and thing in rests_on)):
                symbol, amount = self.notation.symbol(declared), self.notation.amount(thing)
                default = self.notation.aside("", DEFAULT.to(self.notation.lang)) if thing.default else ""
                yield (label,), () if isinstance(symbol, Words) else (symbol,), (_as_inline(amount), default)
            elif isinstance(thing, CallValues) and thing.scope and isinstance(part, Supplied):
                if part.form and part.form.tag:
                    yield (label,), (), (form_name(thing.scope.clause, declared, part.form.tag, self.notation),)
                yield from self.rows(thing.scope, part, rests_on)
            elif isinstance(part, tuple):
                for number, item in enumerate(part, 1):
                    yield (
                        (f"{label} {number}",),
                        (),
                        (brief(scope.run.code, declared, item, self.notation, symbols=True),),
                    )

    def forces(self) -> Iterator[Block]:
        say = self.notation.say
        calls = {check.scope: check.result for check in self.trace.checks if check.scope}
        given = [
            name
            for name in self.trace.scope.run.code.forces(self.trace.result.member.kind)
            if any(call.given(name) for call in calls)
        ]
        if not given:
            return
        values = [[call.value(name) for name in given] for call in calls]
        units = [self.trace.scope.run.code.practical(value.unit) for value in values[0]]
        columns = [
            Column((self.notation.symbol(value.declaration), f" ({unit.pretty})" if unit.text else ""), "right")
            for value, unit in zip(values[0], units, strict=True)
        ]
        rows = [
            (
                (case_text(check, self.notation) or "—",),
                *((self.notation.number(value, unit),) for value, unit in zip(row, units, strict=True)),
            )
            for check, row in zip(calls.values(), values, strict=True)
        ]
        yield Table(
            self.caption(say(_("Design forces"))),
            (Column((say(_("Governing case")),), weight=2), *columns),
            tuple(rows),
        )
        legend = [
            part
            for value in values[0]
            for part in (
                say(_("; ", context="legend")),
                self.notation.symbol(value.declaration),
                say(_(": ")) + self.notation.label(value.declaration),
            )
        ]
        yield Paragraph(tuple(legend[1:]), "note")

    def results(self) -> Table:
        say, notation, rows = self.notation.say, self.notation, []
        cases = any(case_text(check.result, notation) for check in self.trace.checks)
        for index, check in enumerate(self.trace.checks, 1):
            result, label, numbers = (
                check.result,
                signed_label(check, self.trace, notation),
                ratio_in_numbers(check, notation),
            )
            rows.append(
                (
                    (Link(label, member_anchor(self.number, index)) if check in self.shown else label,),
                    *[(case_text(result, notation),)] * cases,
                    *((notation.amount(value),) if value else ("—",) for value in check.compared),
                    (linear(numbers),) if numbers else (),
                    (ratio_text(result.ratio),),
                    verdict_cell(result.verdict, result.provisional, notation),
                )
            )
        columns = (
            Column((say(_("Check", context="column")),), weight=2.3),
            *[Column((say(_("Governing case")),), weight=1.8)] * cases,
            *(Column((say(heading),), "right", 1.6) for heading in self.trace.headings),
            Column((say(_("Working")),), weight=2.6),
            Column((say(self.trace.scope.run.code.terms["ratio"]),), "right"),
            Column((say(_("Verdict")),), "center", 1.3),
        )
        return Table(self.caption(say(_("Results", context="checks"))), columns, tuple(rows))

    def check(self, check: CheckTrace) -> Iterator[Block]:
        say, result, lang = self.notation.say, check.result, self.notation.lang
        title = result.label.to(lang)
        anchor = member_anchor(self.number, self.trace.checks.index(check) + 1)
        yield self.section(checked_under(check, self.trace, self.notation), anchor)
        yield from check_opening(check, self.notation)
        yield from self.derivations.of_check(check, verdict_mark(result.verdict, self.notation))
        if result.reason:
            yield Paragraph(
                (verdict_mark(NOT_CHECKED, self.notation), say(_(": ")) + result.reason.to(lang)), "caution"
            )
        elif not check.ratio:
            yield Paragraph((f"{title[:1].upper()}{title[1:]} … ", verdict_mark(result.verdict, self.notation)))
        curve = check.curve if (strength := check.compared[1]) and not strength.absent else None
        if curve and curve.clause.curve and curve not in self.drawn:
            self.drawn.add(curve)
            caption = self.notation.aside(
                curve.clause.curve.title.to(lang), curve.label.to(lang) if curve.label else ""
            )
            if figure := curve_figure(curve, "", lang):
                yield replace(figure, caption=self.figure_caption(caption))


def _as_inline(amount: Maths) -> Maths | str:
    return amount.text if isinstance(amount, Words) else amount
