"""An empty members table as a workbook. Its columns and drop-down lists come from the edition's clauses."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from shosa.edition.clause import Declaration, Input, label_of
from shosa.edition.code import DesignCode
from shosa.edition.forms import open_inputs
from shosa.formula.units import ONE
from shosa.tables.cells import letters
from shosa.text import Text, _, joined

ROWS = 5000
_SHEETS = (_("Members"), _("Guide"), _("Lists"))


@dataclass(frozen=True)
class _MemberColumn:
    key: str
    label: Text
    unit: str = ""
    choices: tuple[str | float, ...] = ()
    #: Whether something that is not among the choices may be typed.
    open: bool = False
    required: bool = False
    numeric: bool = False
    help: Text | None = None
    #: Few members need it, so it stands in a group of columns that can be folded away.
    detail: bool = False


def members_workbook(code: DesignCode, lang: str) -> bytes:
    fields, output = list(_fields(code)), io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "strings_to_formulas": False}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet, guide, lists = (book.add_worksheet(name.to(lang)) for name in _SHEETS)
        style = {"bold": True, "text_wrap": True, "valign": "top", "align": "center", "border": 1}
        heads = [book.add_format({**style, "bg_color": colour}) for colour in ("#EEEEEE", "#FFE9B3")]
        # As text, so that a range such as 1-8 does not turn into a date.
        text = book.add_format({"num_format": "@"})
        for column, field in enumerate(fields):
            heading = "\n".join([*[field.label.to(lang)] * (lang == "ja"), field.key])
            sheet.write_string(0, column, heading + (f" ({field.unit})" if field.unit else ""), heads[field.required])
            longest = max(len(str(word)) for word in (field.key + field.unit, *field.choices))
            outline = {"level": int(field.detail)}
            sheet.set_column(column, column, max(12, longest + 5), None if field.numeric else text, outline)
            _offer(sheet, lists, column, field, lang)
        sheet.set_row(0, 76 if lang == "ja" else 32)
        sheet.freeze_panes(1, 1)
        _guide(book, guide, fields, lang)
        lists.hide()
    return output.getvalue()


def _fields(code: DesignCode) -> Iterator[_MemberColumn]:
    clause = code.clauses[next(iter(code.kinds.values())).clause]
    yield _MemberColumn("id", _("Member", context="id"), required=True)
    elements = _("Its elements in the force table, such as 101-108. Without any, its id.")
    yield _MemberColumn("elements", _("Elements"), help=elements)
    for name, declared in clause.inputs.items():
        if declared.type == "record":
            yield from _record(code, name, code.original(declared))
        elif declared.type != "list":
            yield _plain(code, declared, declared.required)
    yield _MemberColumn("note", _("Note"))


def _record(code: DesignCode, name: str, declared: Input) -> Iterator[_MemberColumn]:
    """Its forms and catalogues in one list, then the keys of those forms. A form that needs a list is not offered."""
    forms = {form: open_inputs(code.clauses[form.call.clause], form) for form in declared.forms if not form.refused}
    forms = {form: own for form, own in forms.items() if all(one.type != "list" for one in own.values())}
    tags = [form.tag for form in forms if form.tag]
    catalogue = [choice for form, own in forms.items() if form.shorthand for choice in own[form.shorthand].choices]
    help = _("Choose from the list. A shape needs its dimensions in the next columns; a catalogue name needs none.")
    choices = tuple(dict.fromkeys([*tags, *catalogue]))
    yield _MemberColumn(name, label_of(declared), "", choices, True, declared.required, help=help if tags else None)
    shown: dict[str, _MemberColumn] = {}
    for form, one in ((form, one) for form, own in forms.items() for one in own.values()):
        if one.type == "record":
            inner = next(_record(code, f"{name}.{one.name}", code.original(one)))
            shown.setdefault(one.name, replace(inner, required=False, detail=True))
        elif one.type == "number" and declared.by:
            shown.setdefault(one.name, replace(_plain(code, one, False), detail=form is not declared.forms[0]))
    yield from shown.values()


def _plain(code: DesignCode, declared: Declaration, required: bool) -> _MemberColumn:
    kind = declared.type if isinstance(declared, Input) else "number"
    choices = ("true", "false") if kind == "boolean" else tuple(declared.choices)
    unit = code.job_unit(declared).text if (declared.unit or ONE).text else ""
    worded = [(choice, text) for choice, text in declared.choices.items() if text.en != str(choice)]
    help = joined((joined([str(choice), text], ": ", ": ") for choice, text in worded), "\n", "\n")
    return _MemberColumn(
        declared.name, label_of(declared), unit, choices, False, required, kind == "number", help if worded else None
    )


def _offer(sheet: Worksheet, lists: Worksheet, column: int, field: _MemberColumn, lang: str) -> None:
    hint = "\n".join(text.to(lang) for text in (field.label, field.help) if text)
    rule: dict[str, object] = {"validate": "any", "input_title": field.key[:32], "input_message": hint[:255]}
    if field.choices:
        lists.write_column(0, column, field.choices)
        source = f"='{lists.name}'!${letters(column)}$1:${letters(column)}${len(field.choices)}"
        rule |= {"validate": "list", "source": source, "error_type": "warning" if field.open else "stop"}
    sheet.data_validation(1, column, ROWS, column, rule)


def _guide(book: xlsxwriter.Workbook, sheet: Worksheet, fields: list[_MemberColumn], lang: str) -> None:
    intro = _("One row for each member. Yellow columns are required; an empty cell takes its default. Then run:")
    sheet.write_column(0, 0, [intro.to(lang), "shosa check job.yaml --members members.xlsx --forces forces.csv"])
    titles = (_("Column"), _("Meaning"), _("Unit"), _("How to fill it"))
    sheet.write_row(3, 0, [title.to(lang) for title in titles], book.add_format({"bold": True, "bottom": 1}))
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    for row, field in enumerate(fields, 4):
        help = field.help.to(lang) if field.help else ""
        sheet.write_row(row, 0, [field.key, field.label.to(lang), field.unit, help], wrapped)
        sheet.set_row(row, 18 * sum(len(line) // (30 if lang == "ja" else 60) + 1 for line in help.split("\n")))
    for column, width in enumerate((20, 48, 10, 64)):
        sheet.set_column(column, column, width)
