"""The head and the foot of a member's sheet: its drawing, plates and data; its assumptions and unverified values."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from shosa.edition.clause import Clause, Input
from shosa.edition.provisions import provisions
from shosa.evaluation.supplied import Supplied
from shosa.evaluation.value import CallValues, Given, Scope, Stated, Value
from shosa.files.tree import Keys
from shosa.formula.tree import Name
from shosa.job.tracing import MemberTrace
from shosa.text import _
from shosa_renderers.document.calculation import defining
from shosa_renderers.document.linear import GAP, Faint, linear
from shosa_renderers.document.lines import symbol_of
from shosa_renderers.document.maths import Words
from shosa_renderers.document.model import Beside, Block, Column, Inline, Line, Table, Tag
from shosa_renderers.document.notation import PROVISIONAL, Notation, first_stated
from shosa_renderers.document.numbers import number_text
from shosa_renderers.figures.section import composition, section_figure
from shosa_renderers.reports.confirm import title
from shosa_renderers.reports.job.inputs import brief, call_label, form_name, is_own_default, plate_size, records, within

#: The most that the shape itself takes, across and down.
DRAWING_MM = (30, 34)
#: The share of the width that the tables beside a drawing take.
BESIDE = 0.7


@dataclass(frozen=True)
class Facts:
    trace: MemberTrace
    notation: Notation
    #: The values of the member's records, and the shared ones, that its steps take.
    taken: Collection[Value]
    #: All that its checks rest on.
    used: Collection[Value]
    target: Callable[[Value], str]

    @cached_property
    def records(self) -> dict[Input, Scope]:
        return dict(records(self.trace.scope))

    @cached_property
    def _origins(self) -> list[Value]:
        return [origin for origin in dict.fromkeys(map(defining, self.taken)) if not origin.absent]

    def head(self) -> list[Block]:
        drawings = (section_figure(record, "", DRAWING_MM, brief=True) for record in self.records.values())
        figure = next(filter(None, drawings), None)
        width = BESIDE if figure else 1.0
        tables = (*self._plates(width), _labelled(self._data(), width))
        return [Beside(figure, tables)] if figure else list(tables)

    def foot(self) -> list[Block]:
        say, result = self.notation.say, self.trace.result
        rows: list[tuple[Inline, Line]] = [
            (say(_("Defaults")), _spaced(self._defaults(self.trace.scope, result.member.inputs))),
            (Tag(say(PROVISIONAL), caution=True), self._unverified()),
            (Tag(say(_("warn")), caution=True), tuple(filter(None, ["\n".join(map(say, result.warnings))]))),
        ]
        table = _labelled(rows, 1.0)
        return [table] if table.rows else []

    def _plates(self, width: float) -> Iterator[Table]:
        say = self.notation.say
        plates = [plate for record in self.records.values() for plate in composition(record)]
        if not plates:
            return
        areas = [count * across * thick for _name, count, across, thick in plates]
        rows: list[tuple[Line, ...]] = [
            ((f"{count}-{say(name)}",), (plate_size(across, thick),), (number_text(area),))
            for (name, count, across, thick), area in zip(plates, areas, strict=True)
        ]
        columns = (
            Column((say(_("Plates")),), weight=1.3),
            Column((say(_("Width × thickness (mm)")),), "right"),
            Column((say(_("Area (mm²)")),), "right"),
        )
        yield Table("", columns, (*rows, ((say(_("Total")),), (), (number_text(sum(areas)),))), True, width)

    def _data(self) -> Iterator[tuple[Inline, Line]]:
        say, scope, inputs = self.notation.say, self.trace.scope, self.trace.result.member.inputs
        origins = self._origins
        for declared, record in self.records.items():
            given = inputs.entries[declared.name]
            assert isinstance(given, Supplied)
            named = (
                form_name(record.clause, declared, given.form.tag, self.notation)
                if given.form and given.form.tag
                else ""
            )
            own = (one for one in origins if within(one.scope, [record]) and _is_derived(one) and not self._sized(one))
            parts: dict[str, list[Line]] = {"": [(named,), *self._given(record, given, False)]}
            for value in sorted(own, key=lambda value: value.declaration.place.line or 0):
                parts.setdefault(call_label(value.scope, self.notation, record), []).append(self._stated(value))
            lines = [_spaced([(linear(Faint(label)),) * bool(label), *stated]) for label, stated in parts.items()]
            # A part with several values, such as a wall with ribs, has a line of its own.
            apart = ("\n" if len(stated) > 2 else GAP for stated in parts.values())
            yield (
                self.notation.label(declared),
                tuple(part for gap, line in zip(apart, lines, strict=True) for part in (gap, *line))[1:],
            )
        yield say(scope.clause.title), _spaced(self._given(scope, inputs, True))
        shared = (
            one for one in origins if one.scope.clause.id in scope.run.code.shared and isinstance(one.data, float)
        )
        yield say(_("Constants")), _spaced(map(self._stated, sorted(shared, key=lambda value: value.scope.clause.id)))

    def _given(self, scope: Scope, inputs: Supplied, worded: bool) -> Iterator[Line]:
        for name, declared in scope.clause.inputs.items():
            part = inputs.entries.get(name)
            if isinstance(part, tuple):
                for number, item in enumerate(part, 1):
                    words = brief(scope.run.code, declared, item, self.notation, symbols=True)
                    yield "\n" * (not worded), linear(Faint(f"{self.notation.label(declared)} {number}")), " ", words
            elif part is not None and isinstance(value := scope.own(name), Value):
                yield () if self._sized(value) else self._worded(value) if worded else self._stated(value)
            elif isinstance(part, Supplied) and scope is not self.trace.scope:
                yield (
                    linear(Faint(self.notation.label(declared))),
                    " ",
                    brief(scope.run.code, declared, part, self.notation, True),
                )

    def _defaults(self, scope: Scope, inputs: Supplied) -> Iterator[Line]:
        for name, declared in scope.clause.inputs.items():
            known, part = scope.known.get(name), inputs.entries.get(name)
            if isinstance(known, Value) and is_own_default(known) and known in self.used:
                # A property that follows from a record's others stands with them, and an empty list assumes nothing.
                stated = scope is not self.trace.scope and known in self._origins and _is_derived(known)
                yield () if stated or declared.type == "list" else self._worded(known)
            elif isinstance(known, CallValues) and known.scope and isinstance(part, Supplied):
                yield from self._defaults(known.scope, part)

    def _sized(self, value: Value) -> bool:
        """Whether the table of plates has it."""
        plates = value.scope.clause.drawing.plates if value.scope.clause.drawing else ()
        return any(size.formula.tree == Name((value.name,)) for one in plates for size in one.size)

    def _stated(self, value: Value) -> Line:
        """A word stands alone."""
        symbol, amount = symbol_of(value, self.notation), self.notation.amount(value)
        if isinstance(value.data, str):
            return (linear(amount),)
        return (
            self._worded(value)
            if isinstance(symbol, Words)
            else (linear(symbol, " = ", amount, target=self.target(value)),)
        )

    def _worded(self, value: Value) -> Line:
        symbol, amount = self.notation.symbol(value.declaration), self.notation.amount(value)
        label = (Faint(self.notation.label(value.declaration)), " ")
        if isinstance(symbol, Words):
            return (linear(*label, amount),)
        return (linear(*label * bool(value.declaration.label), symbol, " = ", amount),)

    def _unverified(self) -> Line:
        """By clause, the names of the values and tables that no document has confirmed."""
        code, say = self.trace.scope.run.code, self.notation.say
        found: dict[str, dict[str, None]] = {}
        for note in (note for check in self.trace.result.checks for note in check.notes if note.kind == "unverified"):
            clause = code.clauses[note.clause]
            heading = say(clause.title)
            names = (title(code, clause.id, path, self.notation) for path in _paths(clause, note.provision))
            found.setdefault(heading, {}).update((name.removeprefix(heading + say(_(": "))), None) for name in names)
        return _spaced(
            (linear(Faint(heading)), " ", self.notation.listing(list(names))) for heading, names in found.items()
        )


@lru_cache(maxsize=1024)
def _paths(clause: Clause, provision: str) -> list[Keys]:
    return [one.path for one in provisions(clause.content) if one.unverified and one.source.provision == provision]


def _is_derived(value: Value) -> bool:
    return isinstance(value.data, float) and not isinstance(first_stated(value).how, Given | Stated)


def _spaced(entries: Iterable[Line]) -> Line:
    distinct = dict.fromkeys(entry for entry in entries if any(entry))
    return tuple(part for entry in distinct for part in (GAP, *entry))[1:]


def _labelled(rows: Iterable[tuple[Inline, Line]], width: float) -> Table:
    """Without the rows that are empty."""
    columns = (Column((), weight=0.075), Column((), weight=width - 0.075))
    return Table("", columns, tuple(((label,), line) for label, line in rows if line), True, width)
