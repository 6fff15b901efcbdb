"""The workbook of a job: a summary, every result, and a live calculation sheet for each member."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from string import ascii_uppercase

from xlsxwriter.worksheet import Worksheet

from shosa.edition.code import TERMS
from shosa.evaluation.supplied import Supplied, contents
from shosa.evaluation.trace import collected
from shosa.job.results import JobResult
from shosa.job.verdicts import NG, NOT_CHECKED, OK, MemberResult
from shosa.text import _, prose
from shosa_renderers.document.notation import PROVISIONAL, Notation
from shosa_renderers.excel import outcome_rows, terms
from shosa_renderers.excel.book import Book, Content, Live, height_for, shown
from shosa_renderers.excel.cells import Translations
from shosa_renderers.excel.formulas import quoted
from shosa_renderers.excel.member import lay_out
from shosa_renderers.excel.member_sheet import RATIO_FORMAT, WIDTHS, write_member
from shosa_renderers.excel.results import ResultRow, headings, remarks, result_rows
from shosa_renderers.reports.job.report import FIRST_CHAPTER
from shosa_renderers.reports.verdicts import verdict_mark

#: Each has some hundreds of formulas, and Excel recalculates them all as it opens the file.
MOST_SHEETS = 200
_SUMMARY = {"member": 16, "name": 24, "clause": 16, "load": 40, "position": 10, "ratio": 9, "verdict": 14}
_SUMMARY_WIDTHS = (*_SUMMARY.values(), 11, 44, 22)
_RESULT_WIDTHS = dict(
    zip(ResultRow._fields, (14, 16, 24, 15, 40, 11, 12, 12, 8, 20, 20, 11, 14, 11, 60, 14), strict=True)
)
_STALE_WIDTH = 36

#: For each member that has a sheet, its name and the cells of its head row.
Heads = dict[MemberResult, tuple[str, dict[str, Content]]]


def workbook(
    result: JobResult, lang: str, detail: str, footer: str, progress: Callable[[int, int], None] | None = None
) -> bytes:
    notation = Notation(lang, linked=False)
    title = result.job.cover.get("title") or notation.say(_("Member checks"))
    book = Book(lang, title, footer)
    summary = book.sheet(notation.say(_("Summary")), _SUMMARY_WIDTHS)
    widths = (_RESULT_WIDTHS[key] for key in headings(result.job.code, lang))
    results = book.sheet(notation.say(_("Results", context="checks")), (*widths, _STALE_WIDTH))
    chosen = with_sheets(result, detail)
    heads: Heads = {}
    translations: Translations = {}
    for number, member in enumerate(result.members, FIRST_CHAPTER):
        if member in chosen:
            sheet = book.sheet(member.id, WIDTHS)
            with collected():
                head = write_member(book, sheet, lay_out(result.job, member, number, notation, translations), notation)
            heads[member] = sheet.name, head
            if progress:
                progress(len(heads), len(chosen))
    _summary(book, summary, result, heads, (title, footer), notation)
    _results(book, results, result, {member.id: name for member, (name, _head) in heads.items()}, notation)
    return book.content()


def with_sheets(result: JobResult, detail: str) -> set[MemberResult]:
    """With `governing`: those that are not OK, and the most stressed of each section and steel."""
    order = (NG, NOT_CHECKED, OK)
    members = sorted(result.members, key=lambda member: (order.index(member.verdict), -(member.ratio or 0)))
    members = [member for member in members if any(check.case for check in member.checks)]
    if detail == "governing":
        worst = {_sort(member): member for member in reversed(members)}
        members = [member for member in members if member.verdict != OK or worst[_sort(member)] is member]
    return set() if detail == "summary" else set(members[:MOST_SHEETS])


def _sort(member: MemberResult) -> Hashable:
    inputs = member.member.inputs
    records = frozenset((name, contents(part)) for name, part in inputs.entries.items() if isinstance(part, Supplied))
    return member.member.kind, records or contents(inputs)


def _summary(
    book: Book, sheet: Worksheet, result: JobResult, heads: Heads, top: tuple[str, str], notation: Notation
) -> None:
    say, lang, job = notation.say, notation.lang, result.job
    book.put(sheet, 0, 0, top[0], "title")
    sheet.set_row(0, 26)
    facts: list[tuple[str, Content]] = [
        (say(_("Project")), job.cover.get("project")),
        (say(_("Design code", context="report")), job.code.title.to(lang)),
        (say(_("Author")), job.cover.get("author")),
        (say(_("Checker")), job.cover.get("checker")),
        (say(_("Date")), job.cover.get("date")),
        (say(_("Program")), top[1]),
        *((say(_("Note", context="remark")), text) for text in _notes(result, len(heads), notation)),
        *((say(_("Warning")), warning.message.to(lang)) for warning in result.warnings),
    ]
    facts = [fact for fact in facts if fact[1]]
    for row, (label, text) in enumerate(facts, 1):
        book.put(sheet, row, 0, label, "note")
        sheet.merge_range(row, 1, row, 8, "", book.format("wrap"))
        book.put(sheet, row, 1, text, "wrap")
        sheet.set_row(row, height_for(text, sum(_SUMMARY_WIDTHS[1:9])))
    heading = len(facts) + 4
    last = heading + 1 + len(result.members)
    _overall(book, sheet, heading - 2, f"G{heading + 2}:G{last}", result, notation)
    words = headings(result.job.code, lang)
    titles = [words[key] for key in (*_SUMMARY, "provisional", "remarks")]
    titles[1] = say(_("Governing check"))
    styles = ("wrap", "wrap", "wrap", "wrap", "wrap", "right", "center", "center", "wrap note", "wrap note")
    for column, text in enumerate([*titles, say(_("Sheet"))]):
        book.put(sheet, heading, column, text, f"columns {styles[column].replace('note', '')}")
    for row, member in enumerate(result.members, heading + 1):
        if member in heads:
            sheet.write_url(row, 0, f"internal:'{heads[member][0]}'!A1")
        cells = _member_row(member, heads, notation)
        sheet.set_row(row, max(map(height_for, cells, _SUMMARY_WIDTHS)))
        for column, content in enumerate(cells):
            look = "link wrap" if column == 0 and member in heads else styles[column]
            book.put(sheet, row, column, content, f"line {look}", "0.000" if column == 5 else "")
    book.mark_verdicts(sheet, "G", last, outcome_rows.unchecked(notation))
    bar = {"type": "data_bar", "bar_solid": True, "bar_color": "#BCD4EA", "min_type": "num", "max_type": "num"}
    sheet.conditional_format(heading + 1, 5, last - 1, 5, {**bar, "min_value": 0, "max_value": 1})
    sheet.autofilter(heading, 0, last - 1, len(titles))
    sheet.repeat_rows(heading)


def _notes(result: JobResult, sheets: int, notation: Notation) -> list[str]:
    job, say = result.job, notation.say
    notes = [prose(job.code.notice, notation.lang) if job.code.notice else "", job.cover.get("notes", "")]
    if job.neglect:
        notes.append(say(_("Neglected forces: {forces}", forces=notation.listing(list(job.neglect)))))
    notes += [say(table.summary) for table in job.tables]
    if sheets < len(result.members):
        text = _("{sheets} of {all} members have a sheet. --detail chooses them, the worst first, up to {most}.")
        notes.append(say(text.filled(sheets=sheets, all=len(result.members), most=MOST_SHEETS)))
    return notes


def _overall(book: Book, sheet: Worksheet, row: int, verdicts: str, result: JobResult, notation: Notation) -> None:
    passed = f'COUNTIF({verdicts},"{OK}")=ROWS({verdicts})'
    formula = f'IF(COUNTIF({verdicts},"{NG}")>0,"{NG}",IF({passed},"{OK}",{quoted(outcome_rows.unchecked(notation))}))'
    mark = PROVISIONAL.to(notation.lang)
    doubted = f'IF(COUNTIF({verdicts.replace("G", "H")},{quoted(mark)})>0,{quoted(mark)},"")'
    book.put(sheet, row, 5, notation.say(_("Overall")), "bold right")
    book.put(sheet, row, 6, Live(formula, verdict_mark(result.verdict, notation).text), "bold center")
    book.put(sheet, row, 7, Live(doubted, mark if result.provisional else ""), "bold center")


def _member_row(member: MemberResult, heads: Heads, notation: Notation) -> list[Content]:
    check, lang = member.governing, notation.lang
    mark, said = PROVISIONAL.to(lang), remarks(member.checks, lang)
    if member not in heads:
        verdict, ratio = verdict_mark(member.verdict, notation).text, outcome_rows.rounded_up(check.ratio)
        case = check.case
        under = (case.title.to(lang) if case.title else "", case.position) if case else ("", "")
        found = [check.label.to(lang), check.clause, *under, ratio, verdict]
        return [member.id, *found, mark if member.provisional else "", said, notation.say(_("none: not live"))]
    name, head = heads[member]
    # Absolute, or sorting the summary would point its rows at other cells.
    there = {column: f"'{name}'!${column}${outcome_rows.HEAD_ROW}" for column in head}
    rows = outcome_rows
    columns = (rows.CHECK, rows.CLAUSE, rows.LOAD, rows.POSITION, rows.RATIO, rows.VERDICT)
    live = [Live(there[column], shown(head[column])) for column in columns]
    stored = mark if shown(head[terms.STATE]) == terms.PROVISIONAL else ""
    doubted = Live(f'IF({there[terms.STATE]}={terms.PROVISIONAL},{quoted(mark)},"")', stored)
    return [member.id, *live, doubted, said, Live(there[rows.REASON], "")]


def _results(book: Book, sheet: Worksheet, result: JobResult, sheets: dict[str, str], notation: Notation) -> None:
    """The same table as the CSV file. A row is struck out once an input changes on its member's sheet."""
    titles = headings(result.job.code, notation.lang)
    styles = dict.fromkeys(TERMS, "right") | {"verdict": "center", "provisional": "center"}
    styles["unit"] = "indent"
    numbers = dict.fromkeys(TERMS, "#,##0.0##") | {"ratio": RATIO_FORMAT}
    looks = [(styles.get(key, ""), numbers.get(key, "")) for key in titles]
    for column, heading in enumerate(titles.values()):
        book.put(sheet, 1, column, heading, f"columns {looks[column][0]}")
    row, stale = 1, notation.say(_("Stale: see the member's sheet"))
    for row, cells in enumerate(result_rows(result, notation.lang), 2):
        worded = cells._replace(verdict=verdict_mark(cells.verdict, notation).text)
        for column, content in enumerate(worded.under(titles)):
            if content not in ("", None):
                book.put(sheet, row, column, content, *looks[column])
        if cells.member in sheets:
            changed = f"'{sheets[cells.member]}'!${outcome_rows.REASON}${outcome_rows.HEAD_ROW}"
            book.put(sheet, row, len(titles), Live(f'IF({changed}="","",{quoted(stale)})', ""), "bold")
    marks, fixed = ascii_uppercase[len(titles)], notation.say(_("Not live: the results as they were checked."))
    struck = fixed + notation.say(_(" Inputs have changed since, and the rows that are struck out no longer hold."))
    top = Live(f"IF(COUNTIF({marks}3:{marks}{row + 1},{quoted(stale)})>0,{quoted(struck)},{quoted(fixed)})", fixed)
    book.put(sheet, 0, 0, top if sheets else fixed, "bold")
    table = f"A3:{ascii_uppercase[len(titles) - 1]}{row + 1}"
    book.highlight(sheet, table, f'${marks}3<>""', font_strikeout=True, font_color="#999999")
    verdicts = ascii_uppercase[list(titles).index("verdict")]
    book.mark_verdicts(sheet, verdicts, row + 1, outcome_rows.unchecked(notation))
    sheet.autofilter(1, 0, row, len(titles) - (not sheets))
    sheet.freeze_panes(2, 1)
    sheet.repeat_rows(1)
