"""The rows of a member's sheet that give verdicts, and the head row, which shows the one that governs."""

from __future__ import annotations

from dataclasses import dataclass, field

from shosa.job.verdicts import MOST_RATIO, NG, NOT_CHECKED, OK
from shosa.text import _, verbatim
from shosa_renderers.document.model import Calculation
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.excel import terms
from shosa_renderers.excel.book import Content, Live, shown
from shosa_renderers.excel.cells import CHANGED, guarded
from shosa_renderers.excel.formulas import SUM, UNSCALED, fits, literal, quoted
from shosa_renderers.excel.member import SheetLayout
from shosa_renderers.excel.outcomes import ResultLine
from shosa_renderers.excel.terms import DASH, FINE, PROVISIONAL, REFUSED, STATE, VALUE, WARNED, LiveValue, reference
from shosa_renderers.reports.verdicts import verdict_mark

COLUMNS = tuple("ABCDEFGHIJKL")
#: The columns of a verdict's row. The rank orders verdicts from the worst, and is empty in every other row.
CHECK, POSITION, LOAD, RATIO, VERDICT, CLAUSE, _STATE, REMARKS, AS_CHECKED, RANK, COUNTED_STATE, REASON = COLUMNS
HEAD_ROW = 3
#: An OK ranks by its ratio, and an NG by its ratio above NG_RANK.
IDLE_RANK, UNCHECKED_RANK, NG_RANK = -1, 2, 2
#: Lines from here on are those of verdicts, whatever number of cells the sheet has.
_FIRST_LINE = 1_000_000
_MAY_GOVERN = _(" (Inputs changed: other loads may now govern.)")
_STYLES = {CHECK: "wrap", POSITION: "wrap center", LOAD: "wrap", RATIO: "right", VERDICT: "center", STATE: "center"}


@dataclass(frozen=True)
class SheetRow:
    #: By column. Formulas refer to lines, not yet to rows.
    cells: dict[str, Content]
    #: For every cell, and more by column.
    style: str = ""
    styles: dict[str, str] = field(default_factory=dict)
    numbers: dict[str, str] = field(default_factory=dict)
    line: int | None = None
    height: float | None = None
    #: For a drop-down list on the value.
    choices: tuple[str, ...] = ()


def unchecked(notation: Notation) -> str:
    return verdict_mark(NOT_CHECKED, notation).text


def state_format(notation: Notation) -> str:
    """A number format has room for two words. The third, for a warning, is a conditional format."""
    provisional, refused = notation.say(_("provisional")), notation.say(_("outside"))
    return f'[={PROVISIONAL}]"{provisional}";[={REFUSED}]"{refused}";""'


def rounded_up(ratio: float | None) -> float | str:
    return DASH if ratio is None else float(ratio_text(ratio))


def columns(layout: SheetLayout, notation: Notation, governing: bool = False) -> SheetRow:
    first = _("Governing check") if governing else _("Check", context="column")
    ratio = layout.trace.scope.run.code.terms["ratio"]
    titles = [first, _("Position"), _("Load"), ratio, _("Verdict"), _("Clause"), _("State")]
    titles += [_("Remarks", context="column"), verbatim("") if governing else _("As checked")]
    cells: dict[str, Content] = dict(zip(COLUMNS, map(notation.say, titles), strict=False))
    return SheetRow(cells, "columns", {**_STYLES, AS_CHECKED: "right"})


def result_rows(layout: SheetLayout, notation: Notation) -> tuple[list[SheetRow], list[SheetRow]]:
    """Those of the job's results, and the others."""
    rows = [(line, _row(line, _FIRST_LINE + index, layout, notation)) for index, line in enumerate(layout.outcomes)]
    return [row for line, row in rows if line.result], [row for line, row in rows if not line.result]


def _row(line: ResultLine, number: int, layout: SheetLayout, notation: Notation) -> SheetRow:
    state, verdict = reference(STATE, number), reference(VERDICT, number)
    ratio = line.ratio.expr if line.ratio.expr.is_word else line.ratio.expr.at(UNSCALED)
    # What made the result provisional may lie under forces that are not on the sheet.
    doubted = not layout.complete and line.result is not None and line.result.provisional
    judged = line.ratio.resting_on([str(PROVISIONAL)] * doubted)
    found = guarded(terms.worst(terms.branch(line.applies, judged, LiveValue(literal(0))).states))
    stored_state = max(line.stored_state, PROVISIONAL * doubted)
    no_verdict = quoted(unchecked(notation))
    passes = no_verdict if ratio.is_word else f'IF({ratio.within(SUM)}<={MOST_RATIO},"{OK}","{NG}")'
    said = f'IF({state}={REFUSED},{no_verdict},IF({line.applies.expr.text},{passes},"{DASH}"))'
    if not (fits(found) and fits(said)):
        found = f"IF({reference(VALUE, CHANGED)},{REFUSED},{stored_state})"
        said = f"IF({state}={REFUSED},{no_verdict},{quoted(line.verdict or DASH)})"
    measured = f'OR({verdict}="{OK}",{verdict}="{NG}")'
    otherwise = f'IF({verdict}="{DASH}",{IDLE_RANK},{UNCHECKED_RANK})'
    rank = otherwise if ratio.is_word else f'IF({measured},{ratio.text}+IF({verdict}="{NG}",{NG_RANK},0),{otherwise})'
    printed = rounded_up(line.stored_ratio)
    reason, case = line.reason.to(notation.lang), line.case
    fixed = notation.say(_("Not live. ")) if line.fixed else ""
    cells: dict[str, Content] = {
        CHECK: line.label.to(notation.lang),
        POSITION: case.position if case else "",
        LOAD: case.title.to(notation.lang) if case and case.title else "",
        RATIO: DASH if ratio.is_word else Live(f'IF({measured},ROUNDUP({ratio.text},3),"{DASH}")', printed),
        VERDICT: Live(said, verdict_mark(line.verdict, notation).text if line.verdict else DASH),
        CLAUSE: line.clause,
        STATE: Live(found, stored_state),
        REMARKS: Live(
            f"IF({state}={REFUSED},{reference(REASON, number)},{quoted(fixed)})",
            fixed + reason if line.verdict == NOT_CHECKED else fixed,
        ),
        AS_CHECKED: printed if line.result else None,
        RANK: Live(rank, _rank(line)),
        COUNTED_STATE: Live(f'IF({verdict}="{DASH}",{FINE},{state})', stored_state),
        REASON: fixed + reason,
    }
    styles = _STYLES | {REMARKS: "wrap note", AS_CHECKED: "right note", RATIO: "right fixed" if line.fixed else "right"}
    numbers = {RATIO: "0.000", AS_CHECKED: "0.000", STATE: state_format(notation)}
    return SheetRow(cells, "line", styles, numbers, number)


def _rank(line: ResultLine) -> float:
    if line.stored_ratio is None:
        return UNCHECKED_RANK if line.verdict else IDLE_RANK
    return line.stored_ratio + (NG_RANK if line.verdict == NG else 0)


def verdict_of(layout: SheetLayout, step: Calculation, notation: Notation) -> Live | None:
    """For the step that ends a check."""
    assert step.value
    cell = layout.cells.term(step.value).expr
    for index, line in enumerate(layout.outcomes):
        if line.result and line.verdict and line.value and line.ratio.expr == cell:
            return Live(reference(VERDICT, _FIRST_LINE + index), verdict_mark(line.verdict, notation).text)
    return None


def head_row(layout: SheetLayout, rows: list[SheetRow], notation: Notation) -> SheetRow:
    """`rows` are all that stand below it."""

    def span(column: str) -> str:
        return f"{column}{HEAD_ROW + 1}:{column}{HEAD_ROW + len(rows)}"

    verdicts = {number: row.cells for number, row in enumerate(rows, 1) if RANK in row.cells}
    worst = max(verdicts, key=lambda number: float(shown(verdicts[number][RANK])))
    cells: dict[str, Content] = {}
    for column in (CHECK, POSITION, LOAD, RATIO, VERDICT, CLAUSE, REMARKS):
        # An empty cell would come back as 0.
        formula = f"INDEX({span(column)},{RANK}{HEAD_ROW})" + ("" if column == RATIO else '&""')
        formula += f"&{REASON}{HEAD_ROW}" if column == REMARKS else ""
        cells[column] = Live(formula, shown(verdicts[worst][column]))
    changed = _(" (Inputs changed since the check.)") if layout.complete else _MAY_GOVERN
    cells[REASON] = Live(f'IF({reference(VALUE, CHANGED)},{quoted(notation.say(changed))},"")', "")
    cells[RANK] = Live(f"MATCH(MAX({span(RANK)}),{span(RANK)},0)", worst)
    counted = [f"COUNTIF({span(COUNTED_STATE)},{state})>0" for state in (PROVISIONAL, WARNED)]
    states = {shown(row[COUNTED_STATE]) for row in verdicts.values()}
    cells[STATE] = Live(
        f"IF({counted[0]},{PROVISIONAL},IF({counted[1]},{WARNED},{FINE}))",
        next((state for state in (PROVISIONAL, WARNED) if state in states), FINE),
    )
    numbers = {RATIO: "0.000", STATE: state_format(notation)}
    return SheetRow(cells, "line bold", {**_STYLES, REMARKS: "wrap note"}, numbers, height=40)
