"""Puts text, numbers and formulas into an xlsx file, so that text is never taken for anything else."""

from __future__ import annotations

import io
import re
import unicodedata
from dataclasses import dataclass
from datetime import datetime

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14},
    "chapter": {"bold": True, "font_size": 11, "font_color": "#FFFFFF", "bg_color": "#33475B"},
    "heading": {"bold": True, "bg_color": "#E4E9EF"},
    "columns": {"bold": True, "bottom": 1, "bg_color": "#F4F6F8"},
    "line": {"bottom": 4, "bottom_color": "#C8CED6"},
    "input": {"font_color": "#0000C0", "bg_color": "#FFF9DB", "border": 1, "border_color": "#C8CED6"},
    "fixed": {"bg_color": "#E6E6E6"},
    "note": {"font_color": "#555555", "font_size": 9},
    "link": {"font_color": "#0B57A4", "underline": 1},
    "bold": {"bold": True},
    "wrap": {"text_wrap": True},
    "left": {"align": "left"},
    "center": {"align": "center"},
    "right": {"align": "right"},
    "indent": {"indent": 1},
    "sub": {"font_script": 2},
}
_FONTS = {"ja": "Yu Gothic", "en": "Calibri"}
#: What XML cannot hold.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPT = re.compile(r"_([A-Za-z0-9α-ω]+(?:,[A-Za-z0-9α-ω]+)*)")
_RAISED = re.compile(r"\^([234′])(?![0-9.])")
_SUPERSCRIPTS = str.maketrans("234", "²³⁴")
#: Excel forbids most of these in a sheet's name, and xlsxwriter would take `SORT(` in one for a function.
_IN_SHEET_NAMES = str.maketrans("\\/?*[]:'()", "＼／？＊［］：’（）")
MOST_IN_SHEET_NAME = 31
#: In points.
LINE_HEIGHT, MOST_HEIGHT = 15, 409


@dataclass(frozen=True)
class Live:
    #: Without its equals sign.
    formula: str
    #: For viewers that do not recalculate.
    stored: str | float | bool


@dataclass(frozen=True)
class Symbols:
    """Text in which N_rd is set with a subscript."""

    text: str


Content = str | float | bool | Live | Symbols | None


def shown(content: Content) -> str | float | bool:
    """What a cell holds until it is recalculated."""
    if isinstance(content, Live):
        return content.stored
    return content.text if isinstance(content, Symbols) else "" if content is None else content


class Book:
    def __init__(self, lang: str, title: str, footer: str) -> None:
        self._file, self._footer = io.BytesIO(), footer
        self._font = {"font_name": _FONTS[lang], "font_size": 10, "valign": "vcenter"}
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # A fixed date keeps the file the same from day to day.
        self.workbook.set_properties(
            {"title": _writable(title)[:255], "comments": footer, "created": datetime(1980, 1, 1)}
        )
        self._formats: dict[tuple[str, str], Format] = {}
        self._names = {"history", "履歴"}

    def sheet(self, wanted: str, widths: tuple[float, ...]) -> Worksheet:
        """A4, on its side, one page wide."""
        sheet = self.workbook.add_worksheet(self._free_name(wanted))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width or None, None, {"hidden": not width})
        sheet.set_default_row(LINE_HEIGHT + 2)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&L&8 {self._footer.replace('&', '&&')}&R&8&A  &P / &N")
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def _free_name(self, wanted: str) -> str:
        plain = " ".join(_writable(wanted).translate(_IN_SHEET_NAMES).split()) or "_"
        number = 1
        while True:
            suffix = f"~{number}" if number > 1 else ""
            # Excel counts in UTF-16, and tells names apart by neither case nor width.
            cut = plain.encode("utf-16-le")[: 2 * (MOST_IN_SHEET_NAME - len(suffix))].decode("utf-16-le", "ignore")
            if (key := unicodedata.normalize("NFKC", cut + suffix).casefold()) not in self._names:
                self._names.add(key)
                return cut + suffix
            number += 1

    def format(self, styles: str, number: str = "") -> Format:
        """`styles` names some of _STYLES, and `number` is a number format."""
        if (styles, number) not in self._formats:
            properties = {key: item for name in styles.split() for key, item in _STYLES[name].items()}
            self._formats[styles, number] = self.workbook.add_format(
                {**self._font, **properties, "num_format": number or "General"}
            )
        return self._formats[styles, number]

    def put(
        self, sheet: Worksheet, row: int, column: int, content: Content, styles: str = "", number: str = ""
    ) -> None:
        style = self.format(styles, number)
        match content:
            case Live(formula, stored):
                sheet.write_formula(
                    row, column, formula, style, _writable(stored) if isinstance(stored, str) else stored
                )
            case Symbols(text):
                parts = _SUBSCRIPT.split(_RAISED.sub(lambda match: match[1].translate(_SUPERSCRIPTS), _writable(text)))
                if len(parts) == 1:
                    return self.put(sheet, row, column, parts[0], styles)
                fonts = self.format(""), self.format("sub")
                runs = [item for index, part in enumerate(parts) if part for item in (fonts[index % 2], part)]
                sheet.write_rich_string(row, column, *runs, style)
            case None | "":
                sheet.write_blank(row, column, None, style)
            case str() if content.startswith("<r>"):
                # xlsxwriter would pass this on as XML.
                sheet.write_rich_string(row, column, "<", self.format(""), _writable(content[1:]), style)
            case str():
                sheet.write_string(row, column, _writable(content), style)
            case bool():
                sheet.write_boolean(row, column, content, style)
            case _:
                sheet.write_number(row, column, content, style)

    def highlight(self, sheet: Worksheet, cells: str, formula: str, **look: object) -> None:
        rule = {"type": "formula", "criteria": f"={formula}", "format": self.workbook.add_format(look)}
        sheet.conditional_format(cells, rule)

    def mark_verdicts(self, sheet: Worksheet, column: str, last_row: int, unchecked: str) -> None:
        """The word always shows, so colour is never the only sign."""
        cells = f"{column}1:{column}{last_row}"
        self.highlight(sheet, cells, f'{column}1="NG"', bold=True, font_color="#C00000", bg_color="#FDE4E4")
        self.highlight(sheet, cells, f'{column}1="{unchecked}"', bold=True, font_color="#7A4B00", bg_color="#FFE9B8")

    def content(self) -> bytes:
        self.workbook.close()
        return self._file.getvalue()


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\ufffd", text)


def height_for(content: Content, width: float) -> float:
    """Roughly, in a cell this many digits wide. Excel does not fit a row to a formula's result or to merged cells."""

    def wide(line: str) -> float:
        return 0.9 * (len(line) - line.count("_") + sum(character >= "\u2e80" for character in line))

    return min(
        MOST_HEIGHT, LINE_HEIGHT * sum(int(wide(line) // width) + 1 for line in str(shown(content)).split("\n")) + 2
    )
