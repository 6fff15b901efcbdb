"""For the design conditions of a report: the loads, their factors and combinations, and how the tables were read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from shosa.edition.clause import Clause, Input
from shosa.edition.code import SITUATION, Entered
from shosa.evaluation.trace import in_order
from shosa.evaluation.value import Value
from shosa.job.design_rows import workloads
from shosa.job.force_cases import Combined
from shosa.job.loads.combinations import Combinations
from shosa.job.loads.force_rows import COMPONENT, ELEMENT, LOAD, POSITION
from shosa.job.loads.reader import Listed, Load
from shosa.job.loads.rules import REVERSED, CombinationRules, Pattern, forces_of
from shosa.job.model import Job
from shosa.job.situations import in_force
from shosa.job.tables.layout import LOAD_TYPE, NODE, SIDE, STEP
from shosa.job.tables.use import TableUse
from shosa.tables.vocabulary import vocabulary
from shosa.text import _
from shosa_renderers.document.maths import Words
from shosa_renderers.document.model import Block, Column, Inline, Line, Paragraph, Table
from shosa_renderers.document.notation import DEFAULT, Notation

MOST_SPELT_OUT = 40
_LABELS = {
    ELEMENT: _("Member or element"),
    LOAD: _("Load"),
    POSITION: _("Position"),
    COMPONENT: _("Force made extreme"),
    SITUATION: _("Design situation"),
    NODE: _("Node at the start or the end"),
    STEP: _("Stage or step"),
    SIDE: _("Side of the envelope"),
    LOAD_TYPE: _("Type of analysis"),
}
_MOMENT_SIGNS = {
    "sagging-positive": _("sagging positive"),
    "hogging-positive": _("hogging positive"),
    "unknown": _("both signs checked"),
}


def load_conditions(job: Job, lang: str) -> list[Block]:
    """The captions of its tables have no numbers yet."""
    notation, blocks = Notation(lang, linked=False), list[Block]()
    clauses = _in_use(job)
    spelt = list(clauses)
    if job.rules and spelt:
        blocks += [*_loads(job, job.rules, spelt, notation), _factors(job.rules, spelt, notation)]
        for combinations, clause in clauses.items():
            blocks += _combinations(combinations, clause, notation)
        blocks += _remarks(job, notation)
    if any(member.cases or (member.share and not job.loads) for member in job.members):
        direct = notation.say(_("Design forces that are given directly are taken to hold their load factors already."))
        blocks.append(Paragraph((direct,)))
    # Sheets that carry on one table are described once.
    sheets: dict[object, list[TableUse]] = {}
    for use in job.tables:
        sheets.setdefault((use.holds, use.file, use.columns, use.left_out), []).append(use)
    return [*blocks, *(block for uses in sheets.values() for block in _table(job, uses, notation))]


def _in_use(job: Job) -> dict[Combinations, Clause]:
    """Each with a clause that checks it."""
    return {
        load.source.combinations: load.source.clause
        for kind in job.code.kinds.values()
        for load in workloads(job, kind, [member for member in job.members if member.kind == kind])
        if isinstance(load.source, Combined) and load.source.count
    }


def _loads(job: Job, rules: CombinationRules, spelt: Sequence[Combinations], notation: Notation) -> Iterator[Block]:
    say = notation.say
    read: dict[Load, dict[str, Value]] = {load: {} for load in job.loads}
    for term in (term for combinations in spelt for term in combinations.terms):
        for value in in_order([term.factor]):
            if value.scope is term.factor.scope and value.name in rules.keys and isinstance(value.data, float):
                read[term.variant.load].setdefault(value.name, value)
    rows = []
    for load, values in read.items():
        # A factor of zero makes no term, but was used all the same.
        call = job.plan.kinds[load].scope
        zeros = (name for name, entry in load.inputs.entries.items() if isinstance(entry, Entered) and entry.data == 0)
        values |= {name: call.value(name) for name in zeros}
        factors: list[Inline] = []
        for value in (values[name] for name in rules.keys if name in values):
            default = notation.aside("", DEFAULT.to(notation.lang)) if value.default else ""
            factors += [say(_(", ")), notation.symbol(value.declaration), " = ", notation.amount(value), default]
        kind = job.plan.kinds[load]
        shown = "—" if kind.refusal else notation.choice(kind.declaration, str(kind.data))
        rows.append(
            (
                (say(_(": ")).join(filter(None, [load.name, load.note])),),
                (shown,),
                (load.group or "—",),
                tuple(factors[1:]) or ("—",),
            )
        )
    columns = (
        Column((say(_("Load")),), weight=2.6),
        Column((say(_("Kind")),), weight=1.3),
        Column((say(_("Group")),), weight=1.4),
        Column((say(_("Factors")),), weight=4.5),
    )
    yield Table(say(_("Loads")), columns, tuple(rows))
    keys = [declared for name, declared in rules.keys.items() if any(name in values for values in read.values())]
    if legend := [part for declared in keys for part in _meaning(declared, notation)]:
        yield Paragraph(tuple(legend[1:]), "note")


def _factors(rules: CombinationRules, spelt: Sequence[Combinations], notation: Notation) -> Table:
    """The whole factor on each load, by the role that it takes."""
    found: dict[str, dict[Load, dict[float, None]]] = {}
    for term in (term for combinations in spelt for term in combinations.terms):
        loads = found.setdefault(term.role.removesuffix(REVERSED), {})
        loads.setdefault(term.variant.load, {})[round(float(term.factor.data), 4)] = None
    rows = []
    for role, loads in found.items():
        each = [f"{load.name}: {' / '.join(map(_signed, factors))}" for load, factors in loads.items()]
        rows.append(((rules.role_name(role).to(notation.lang),), (notation.listing(each),)))
    columns = (
        Column((notation.say(_("Role in a combination")),), weight=2),
        Column((notation.say(_("Factor on the characteristic effect")),), weight=4),
    )
    return Table(notation.say(_("Factors by role")), columns, tuple(rows))


def _signed(number: float) -> str:
    return str(number).replace("-", "−")


def _combinations(combinations: Combinations, clause: Clause, notation: Notation) -> Iterator[Block]:
    say, rows = notation.say, list[tuple[Line, ...]]()
    whole = len(combinations) <= MOST_SPELT_OUT
    for origin, span in (pair for pair in combinations.origins if pair[1]):
        name = origin.name.to(notation.lang) if isinstance(origin, Pattern) else origin.name
        situation = in_force(clause, origin.situation)
        name = notation.aside(name, situation.name.to(notation.lang) if situation else "")
        if whole or (isinstance(origin, Listed) and len(span) == 1):
            rows += [((name if row == span[0] else "",), (combinations.formula(row),)) for row in span]
        else:
            fullest = max(span[:1000], key=lambda row: len(combinations.terms_of(row)))
            sample = say(
                _("{count:,} combinations, such as {example}", count=len(span), example=combinations.formula(fullest))
            )
            rows.append(((name,), (sample,)))
    # An edition of allowable stresses has no name for the state in which strength is checked.
    named = _("Combinations: {state} ({count:,})") if combinations.state.checks else _("Combinations ({count:,})")
    caption = say(named.filled(state=combinations.state.name, count=len(combinations)))
    columns = (Column((say(_("Basis")),), weight=3), Column((say(_("Combination")),), weight=4))
    yield Table(caption, columns, tuple(rows))


def _remarks(job: Job, notation: Notation) -> Iterator[Block]:
    say = notation.say
    every = say(
        _(
            "Every combination is checked at every position, with all of its forces acting together. "
            "Each check shows the one that governs it."
        )
    )
    yield Paragraph((every,))
    envelopes = {variant.load.name: None for own in job.plan.variants.values() for variant in own if variant.side}
    if cornered := [load.name for load, corners in job.plan.corners.items() if corners]:
        corners = _(
            "The forces of {loads} are an envelope, or have no sign, and need not act together. Each is taken at its "
            "greatest (+) and at its least (-), in every pairing.",
            loads=notation.listing(cornered),
        )
        yield Paragraph((say(corners),))
    if envelopes := {name: None for name in envelopes if name not in cornered}:
        sides = say(
            _(
                "The forces of {loads} are an envelope. Its rows act one at a time, and the forces in one row act "
                "together.",
                loads=notation.listing(list(envelopes)),
            )
        )
        yield Paragraph((sides,))


def _meaning(declared: Input, notation: Notation) -> tuple[Inline, ...]:
    symbol = notation.symbol(declared)
    return (
        ()
        if isinstance(symbol, Words)
        else (notation.say(_("; ", context="legend")), symbol, notation.say(_(": ")) + notation.label(declared))
    )


def _table(job: Job, uses: Sequence[TableUse], notation: Notation) -> Iterator[Block]:
    say, use = notation.say, uses[0]
    name = notation.aside(use.file, notation.listing([one.sheet for one in uses if one.sheet]))
    count = sum(one.rows for one in uses)
    if use.holds == "members":
        read = say(_("{count:,} members were read from {file}.", count=count, file=name))
        yield Paragraph((read + _left_out(use, notation),))
        return
    forces, rows = forces_of(job.code, job.rules), list[tuple[Line, ...]]()
    for column in use.columns:
        force = forces.get(column.name)
        meaning: Line = (_LABELS[column.name].to(notation.lang) if column.name in _LABELS else column.name,)
        sign = say(_("reversed")) if column.reversed else ""
        if force:
            meaning = (notation.symbol(force), " " + notation.aside(notation.label(force), column.position))
            tension = (use.axial == "tension-positive") != column.reversed
            axial = say(_("tension positive")) if tension else say(_("compression positive"))
            sign = axial if force.axial else sign
            if use.moment and column.name == vocabulary().moment:
                sign = say(_MOMENT_SIGNS[use.moment])
        rows.append(((column.heading,), meaning, (column.unit.replace("*", "·"),), (sign,)))
    columns = (
        Column((say(_("Heading")),), weight=2),
        Column((say(_("Read as")),), weight=3.2),
        Column((say(_("Unit")),), "center"),
        Column((say(_("Sign in the table")),), weight=1.6),
    )
    layout = say(_(", in the layout of {program}", program=use.program)) if use.program else ""
    caption = say(_("Force table {file}: {count:,} rows{layout}", file=name, count=count, layout=layout))
    yield Table(caption, columns, tuple(rows))
    notes = [say(_(" The signs are those at the start of a member, and the other way at its end."))] * use.end_forces
    if skipped := list(dict.fromkeys(name for one in uses for name in one.skipped_loads)):
        notes.append(say(_(" Loads that were not read: {loads}.", loads=notation.listing(skipped))))
    if note := "".join([*notes, _left_out(use, notation)]).strip():
        yield Paragraph((note,), "note")


def _left_out(use: TableUse, notation: Notation) -> str:
    text = notation.say(_(" Columns that were not read: {columns}.", columns=notation.listing(list(use.left_out))))
    return text if use.left_out else ""
