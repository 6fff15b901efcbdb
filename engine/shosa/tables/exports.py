"""Text that is not plain CSV: several titled tables, columns parted by spaces, key=value lines, and JSON."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from shosa.errors import Place, error
from shosa.tables.cells import RawCell, folded, key_of, looks_numeric, text_of
from shosa.tables.grid_sheet import GridSheet
from shosa.tables.limits import MOST_TITLE_ROWS
from shosa.tables.text_sheet import TOP_BYTES, TextSheet
from shosa.text import _

#: A cell among spaces: first with single spaces inside it, then without.
_SPACED = (re.compile(r"\S+(?: \S+)*"), re.compile(r"\S+"))
_PAIR = re.compile(r'([^\s=]+)=(?:"([^"]*)"|(\S*))')


def caption_of(rows: Sequence[Sequence[RawCell]], marks: Sequence[str]) -> str:
    """What follows a mark such as `TABLE:` at the start of one of these rows."""
    for cells in rows:
        line = " ".join(filter(None, map(text_of, cells))).lstrip('"')
        for mark in marks:
            if folded(line[: len(mark)]) == folded(mark):
                return line[len(mark) :].strip(' ",;\t')
    return ""


def text_sections(sheet: TextSheet, marks: Sequence[str]) -> Iterator[TextSheet]:
    """Cut before each title but the first. A file spells all its titles alike, and shows one near its top."""
    content, starts = sheet.content, list[int]()
    for mark in marks:
        if first := re.search(rb'(?im)^[ \t\f"]*(' + re.escape(mark.encode()) + b")", content[:TOP_BYTES]):
            found = first.start(1)
            while (found := content.find(first[1], found + 1)) >= 0:
                start = content.rfind(b"\n", 0, found) + 1
                if not content[start:found].strip(b' \t\f"'):
                    starts.append(start)
    above = 0
    for start, stop in pairwise([0, *sorted(set(starts)), len(content)]):
        yield replace(sheet, content=content[start:stop], above=above)
        above += content.count(b"\n", start, stop) if stop < len(content) else 0


def grid_sections(sheet: GridSheet, marks: Sequence[str]) -> Iterator[GridSheet]:
    """The same, for a text export that was saved as a worksheet."""
    starts = []
    if caption_of(sheet.top(MOST_TITLE_ROWS), marks):
        firsts = (cells[:1] if cells and len(str(cells[0])) >= min(map(len, marks)) else () for cells in sheet.cells)
        starts = [row for row, first in enumerate(firsts) if first and caption_of([first], marks)][1:]
    for start, stop in pairwise([0, *starts, len(sheet.cells)]):
        yield replace(sheet, cells=sheet.cells[start:stop], above=start) if starts else sheet


def spaced_sheet(sheet: TextSheet, is_header: Callable[[Sequence[RawCell]], bool]) -> TextSheet | None:
    """Columns that are parted by spaces, with tabs in their place."""
    top = sheet.content[:TOP_BYTES].decode(errors="replace").split("\n")[: MOST_TITLE_ROWS + 1]
    for index, line in enumerate(top):
        if pattern := next((one for one in _SPACED if is_header(one.findall(line))), None):
            lines = sheet.content.decode().split("\n")
            spans = _spans(line, pattern)
            body = ("\t".join(_spaced_cells(one, spans, pattern)) for one in lines[index:])
            return replace(sheet, content="\n".join([*lines[:index], *body]).encode(), delimiter="\t")
    return None


def _spans(line: str, pattern: re.Pattern[str]) -> list[tuple[int, int, str]]:
    """Where each cell starts and stops on the page, on which a Japanese letter takes two places."""

    def place(index: int) -> int:
        return index + sum(unicodedata.east_asian_width(letter) in "WF" for letter in line[:index])

    return [(place(match.start()), place(match.end()), match[0]) for match in pattern.finditer(line)]


def _spaced_cells(line: str, headings: Sequence[tuple[int, int, str]], pattern: re.Pattern[str]) -> list[str]:
    if not line.strip(" \t\r\f-="):
        return []
    for cells in (one.findall(line) for one in dict.fromkeys((_SPACED[0], pattern))):
        if len(cells) == len(headings):
            return cells
    if len(cells) < len(headings) / 2 and line[0] != " " and not any(map(looks_numeric, _SPACED[0].findall(line))):
        # The head or the foot of a page.
        return [" ".join(line.split())]
    # Some cells are empty, so each of the others belongs to the heading that it stands under.
    cells = [""] * len(headings)
    for start, stop, text in _spans(line, _SPACED[1]):
        overlaps = [min(stop, right) - max(start, left) for left, right, _heading in headings]
        column = overlaps.index(max(overlaps))
        cells[column] = f"{cells[column]} {text}".strip()
    return cells


def _paired_rows(content: bytes) -> dict[int, dict[str, str]]:
    """By their lines, counted from 0. A line that ends in an underscore goes on in the next."""
    rows: dict[int, dict[str, str]] = {}
    start = None
    for number, line in enumerate(content.decode().split("\n")):
        if _PAIR.match(line.lstrip()):
            start = number if start is None else start
            rows.setdefault(start, {}).update((key, quoted or bare) for key, quoted, bare in _PAIR.findall(line))
        start = start if line.rstrip().endswith(" _") else None
    return rows


def paired_facts(content: bytes, keys: frozenset[str]) -> dict[str, str]:
    """What the key=value pairs near the top of a file give for these keys."""
    pairs = _PAIR.findall(content[:TOP_BYTES].decode(errors="replace")) if b"=" in content[:TOP_BYTES] else []
    return {key_of(key): quoted or bare for key, quoted, bare in pairs if key_of(key) in keys}


def paired_sheet(sheet: TextSheet) -> GridSheet | None:
    """Rows such as `Frame=1 P=-20`, under headings that take the place of the line above the first."""
    if not re.search(rb"\n[ \t]*\w+=\S", sheet.content[:TOP_BYTES]) or not (rows := _paired_rows(sheet.content)):
        return None
    headings = list(dict.fromkeys(key for row in rows.values() for key in row))
    cells: list[list[RawCell]] = [[] for _line in range(min(rows), max(rows) + 1)]
    for line, row in rows.items():
        cells[line - min(rows)] = [row.get(key, "") for key in headings]
    return GridSheet(sheet.file, "", [list(headings), *cells], facts=sheet.facts, above=sheet.above + min(rows) - 1)


def is_json(content: bytes) -> bool:
    return bool(re.match(rb'\s*(?:\[\s*)?\{\s*"', content[:1000]))


def json_sheets(content: bytes, file: str, keys: Sequence[tuple[str, str]]) -> Iterator[GridSheet]:
    """Each object, however deep, that has headings and rows under one of these pairs of keys."""

    def sheets(name: str, data: object) -> Iterator[GridSheet]:
        if isinstance(data, list):
            for item in data:
                yield from sheets(name, item)
        elif isinstance(data, dict):
            own = {key_of(key): item for key, item in data.items()}
            if pair := next((pair for pair in keys if own.keys() >= set(pair)), None):
                facts = {key: item for key, item in own.items() if isinstance(item, str)}
                yield GridSheet(
                    file, name, _json_rows(own[pair[0]], own[pair[1]], Place(file, None, name)), facts=facts
                )
            else:
                for key, item in data.items():
                    yield from sheets(key, item)

    try:
        yield from sheets("", json.loads(content, parse_int=float))
    except json.JSONDecodeError as caught:
        raise error(_("not valid JSON: {cause}", cause=caught.msg), Place(file, caught.lineno)) from None
    except RecursionError:
        raise error(_("the JSON is nested too deeply"), Place(file)) from None


def _json_rows(headings: object, rows: object, place: Place) -> list[list[RawCell]]:
    found = [headings, *rows] if isinstance(rows, list) else [rows]
    cells = []
    for number, row in enumerate(found, 1):
        if not isinstance(row, list) or not isinstance(headings, list) or len(row) != len(headings):
            raise error(_("this row is not a list with one value for each heading"), replace(place, line=number))
        cells.append(["" if cell is None else cell for cell in row] if None in row else row)
    return cells
