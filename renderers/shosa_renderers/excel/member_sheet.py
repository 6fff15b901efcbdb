"""Writes one member's sheet."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from xlsxwriter.worksheet import Worksheet

from shosa.evaluation.trace import outcome_of
from shosa.job.verdicts import MOST_RATIO
from shosa.text import Text, _
from shosa_renderers.document.lines import symbol_of
from shosa_renderers.document.maths import Words, plain
from shosa_renderers.document.noise import denoised
from shosa_renderers.document.notation import Notation, described
from shosa_renderers.document.numbers import FIGURES
from shosa_renderers.excel import outcome_rows, wording
from shosa_renderers.excel.book import Book, Content, Live, Symbols, height_for
from shosa_renderers.excel.cells import CHANGED, Cell
from shosa_renderers.excel.member import Entry, SheetLayout, StepCell, Title
from shosa_renderers.excel.outcome_rows import COLUMNS, HEAD_ROW, SheetRow, state_format
from shosa_renderers.excel.terms import (
    DASH,
    MOST_LIVE_ROWS,
    ORIGINAL,
    REFUSED,
    STATE,
    VALUE,
    WARNED,
    addressed,
    reference,
)
from shosa_renderers.plain_text import line_text

#: Of the columns A to L. The last three are hidden: they serve to find the governing check.
WIDTHS = (32, 9, 50, 13, 13, 21, 10, 30, 11, 0, 0, 0)
_STEP_STYLES = ("wrap", "center", "wrap", "right", "indent", "wrap", "center", "wrap note")
#: A ratio just past 1 must not read as 1.000 beside NG.
RATIO_FORMAT = f"[>{MOST_RATIO}]0.000000;0.0000"
#: For viewers that would show a stored truth value as 1 or 0.
TRUTH_FORMAT = '"TRUE";"TRUE";"FALSE"'
_HOW_TO_USE = _("Change a yellow cell and the verdict follows. Grey cells are not live: to change them, edit the job.")
_INCOMPLETE = _("Not live: the governing load and position. After a change, one that is not on this sheet may govern.")


def write_member(book: Book, sheet: Worksheet, layout: SheetLayout, notation: Notation) -> dict[str, Content]:
    """Gives the cells of the sheet's head row, by column."""
    rows = _MemberRows(layout, notation).all()
    numbers = {row.line: number for number, row in enumerate(rows, 1) if row.line is not None}
    for index, row in enumerate(rows):
        _write_row(book, sheet, index, row, numbers)
    last = len(rows)
    book.mark_verdicts(sheet, "E", last, outcome_rows.unchecked(notation))
    states = f"{STATE}1:{STATE}{last}"
    book.highlight(sheet, states, f"{STATE}1={REFUSED}", bold=True, font_color="#7A4B00", bg_color="#FFE9B8")
    book.highlight(sheet, states, f"{STATE}1={WARNED}", num_format=notation.say(_('"warning"')))
    book.highlight(sheet, f"{VALUE}1:{VALUE}{last}", f"{STATE}1={REFUSED}", font_color="#999999")
    sheet.freeze_panes(HEAD_ROW, 0)
    sheet.print_area(0, 0, last - 1, COLUMNS.index("H"))
    return rows[HEAD_ROW - 1].cells


def _write_row(book: Book, sheet: Worksheet, index: int, row: SheetRow, numbers: dict[int, int]) -> None:
    height = height_for("", 1)
    for place, column in enumerate(COLUMNS):
        content = row.cells.get(column)
        if content is None and (column > ORIGINAL or not row.style):
            continue
        if isinstance(content, Live):
            content = Live(addressed(content.formula, numbers), content.stored)
        style = f"{row.style} {row.styles.get(column, '')}"
        book.put(sheet, index, place, content, style, row.numbers.get(column, ""))
        if "wrap" in style and content:
            height = max(height, height_for(content, WIDTHS[place]))
    sheet.set_row(index, row.height or height)
    if row.choices:
        place = COLUMNS.index(VALUE)
        sheet.data_validation(index, place, index, place, {"validate": "list", "source": list(row.choices)})


@dataclass(frozen=True)
class _MemberRows:
    layout: SheetLayout
    notation: Notation

    def all(self) -> list[SheetRow]:
        say, layout = self.notation.say, self.layout
        results, dormant = outcome_rows.result_rows(layout, self.notation)
        member, heading = layout.trace.result.member, outcome_rows.columns(layout, self.notation)
        notes = [_HOW_TO_USE] if layout.complete else [_HOW_TO_USE, _INCOMPLETE]
        rows = [
            SheetRow({"A": f"{say(layout.trace.scope.clause.title)} {member.id}"}, styles={"A": "title"}, height=24),
            outcome_rows.columns(layout, self.notation, governing=True),
            SheetRow({}),
            *(SheetRow({"A": text}, styles={"A": "note"}) for text in (*member.note.splitlines(), *map(say, notes))),
            *self.part(_("Inputs"), [self.columns(inputs=True)]),
        ]
        first = len(rows) + 1
        rows += self.entries(layout.inputs)
        rows.append(self.changed(first, len(rows)))
        rows += self.part(_("Results", context="checks"), [heading, *results])
        for title, entries in (
            (_("Calculation"), layout.steps),
            (_("Limits of validity"), layout.limits),
            (_("Branches and steps that are not needed at present"), layout.others),
        ):
            rows += self.part(title, [self.columns(), *self.entries(entries)]) if entries else []
        rows += self.part(_("Checks that do not apply or govern at present"), [heading, *dormant])
        rows[HEAD_ROW - 1] = outcome_rows.head_row(layout, rows[HEAD_ROW:], self.notation)
        return rows

    def part(self, title: Text, rows: list[SheetRow]) -> list[SheetRow]:
        return [SheetRow({}, height=8), SheetRow({"A": self.notation.say(title)}, "chapter", height=20), *rows]

    def columns(self, inputs: bool = False) -> SheetRow:
        titles = (
            _("Item"),
            _("Symbol"),
            _("Formula"),
            _("Value"),
            _("Unit"),
            _("Clause"),
            _("State"),
            _("Remarks", context="column"),
        )
        cells: dict[str, Content] = dict(zip(COLUMNS, map(self.notation.say, titles), strict=False))
        if inputs:
            cells |= {"C": self.notation.say(_("Range or default")), "I": self.notation.say(_("As checked"))}
        return SheetRow(cells, "columns", {"B": "center", "D": "right", "E": "indent", "G": "center", "I": "right"})

    def changed(self, first: int, last: int) -> SheetRow:
        formula = f"IFERROR(SUMPRODUCT(--({VALUE}{first}:{VALUE}{last}<>{ORIGINAL}{first}:{ORIGINAL}{last}))>0,TRUE)"
        cells: dict[str, Content] = {
            "A": self.notation.say(_("An input has been changed")),
            VALUE: Live(formula, False),
        }
        return SheetRow(cells, "line note", {VALUE: "right"}, {VALUE: TRUTH_FORMAT}, CHANGED)

    def entries(self, entries: list[Entry]) -> list[SheetRow]:
        return [
            SheetRow({"A": entry.text}, "heading" if entry.level == 2 else "line bold")
            if isinstance(entry, Title)
            else self.entry(entry)
            for entry in entries
        ]

    def entry(self, entry: StepCell) -> SheetRow:
        notation, cells, cell, step = self.notation, self.layout.cells, entry.cell, entry.step
        value, source = cell.value, outcome_of(cell.value)
        symbol = step.symbol if step else symbol_of(value, notation)
        content: dict[str, Content] = {
            "A": step.label if step else Symbols(notation.label(described(value))),
            "B": Symbols("" if isinstance(symbol, Words) else plain(symbol)),
            "C": Symbols(wording.formula(value, cells, notation)) if cell.formula or cell.frozen else None,
            VALUE: cell.stored if cell.formula is None else Live(cell.formula, cell.stored),
            "E": cell.unit.pretty,
            "F": line_text(step.cite if step else notation.cite(source.clause, source.source)),
            STATE: Live(cell.state, cell.stored_state),
            "H": notation.listing(wording.remarks(cell, cells, notation)),
        }
        styles = dict(zip(COLUMNS, _STEP_STYLES, strict=False))
        numbers = {VALUE: _number_format(cell), STATE: state_format(notation)}
        row = SheetRow(content, "line", styles, numbers, cell.line)
        if cell.frozen or cells.held.get(source):
            styles[VALUE] += " fixed"
        if cell.limit:
            parts = (wording.formula(part, cells, notation) for part in (cell.applies, value) if part)
            required = notation.say(_(": ", context="condition")).join(parts)
            kind = notation.say(_("Caution") if cell.limit.action == "warn" else _("Requirement"))
            content |= {
                "A": kind,
                "B": None,
                "C": Symbols(required),
                **_message(cell, notation.say(cell.limit.message)),
            }
        if step and step.verdict:
            numbers[VALUE], styles["A"], styles[VALUE] = RATIO_FORMAT, "wrap bold", "right bold"
            content["E"] = outcome_rows.verdict_of(self.layout, step, notation)
        return self.input(cell, row) if cell.role == "input" else row

    def input(self, cell: Cell, row: SheetRow) -> SheetRow:
        value, content, say = cell.value, row.cells, self.notation.say
        content[ORIGINAL], row.styles[ORIGINAL], row.numbers[VALUE] = content[VALUE], "right note", ""
        default = Symbols("= " + wording.formula(value, self.layout.cells, self.notation)) if cell.formula else None
        content["C"] = default or wording.allowed(value, self.notation)
        choices = ("TRUE", "FALSE") if isinstance(cell.stored, bool) else tuple(map(str, value.declaration.choices))
        if len(choices) > MOST_LIVE_ROWS and isinstance(value.data, str):
            row.styles[VALUE] += " fixed"
            content["H"] = say(_("Not live: it picks a table's row"))
            return row
        row.styles[VALUE] += " input"
        if choices and isinstance(value.data, str):
            # What the word means would be stale once another is chosen.
            content["C"] = default
        return replace(row, choices=choices) if len(",".join(choices)) < 255 and "," not in "".join(choices) else row


def _message(cell: Cell, message: str) -> dict[str, Content]:
    """A limit's message, which shows only while the limit is broken."""
    formula = f'IF({reference(VALUE, cell.line)}=FALSE,{reference("L", cell.line)},"")'
    return {"H": Live(f'IFERROR({formula},"")', message if cell.stored is False else ""), "L": message}


def _number_format(cell: Cell) -> str:
    """As many figures as the report prints. A constant shows as it is."""
    if isinstance(cell.stored, bool) and cell.formula:
        return TRUTH_FORMAT
    if not isinstance(cell.stored, float) or cell.formula is None:
        return "" if cell.stored != DASH else "0.000"
    # The rounding error of a zero shows as zero.
    size = math.floor(math.log10(abs(cell.stored))) if cell.stored and denoised(cell.value) else 0
    return "0.000E+0" if not -4 <= size < 6 else ("0." + "0" * (FIGURES - 1 - size)).rstrip(".")
