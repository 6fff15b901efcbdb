"""A document as text on the terminal."""

from __future__ import annotations

from collections.abc import Iterable

from rich.console import Console
from rich.text import Text as Styled

from shosa_renderers.document.model import (
    Block,
    Bullets,
    Calculation,
    Heading,
    Inline,
    Line,
    Paragraph,
    Strong,
    Table,
    Tag,
    Verdict,
)
from shosa_renderers.plain_text import inline_text, line_text
from shosa_renderers.terminal.console import console, print_line, printable, table

_TONES = {"ok": "green", "ng": "bold red", "unchecked": "bold yellow"}


def styled(line: Line) -> Styled:
    return Styled.assemble(*((printable(inline_text(part)), _style(part)) for part in line))


def _style(part: Inline) -> str:
    match part:
        case Strong():
            return "bold"
        case Verdict():
            return _TONES[part.tone]
        case Tag():
            return "yellow" if part.caution else "dim"
    return ""


def print_blocks(blocks: Iterable[Block]) -> None:
    """Figures are left out."""
    out, previous = console(), None
    for block in blocks:
        runs_on = isinstance(block, Bullets) or (isinstance(block, Calculation) and isinstance(previous, Calculation))
        if previous is not None and not runs_on and not isinstance(previous, Heading):
            out.print()
        match block:
            case Heading():
                out.print(printable(f"{block.number} {block.text}".strip()), style="bold underline")
            case Paragraph():
                text = styled(block.line)
                text.stylize({"note": "dim", "caution": "yellow"}.get(block.style, "none"))
                print_line(out, text)
            case Bullets():
                for item in block.items:
                    print_line(out, styled(item), first="  - ", rest="    ")
            case Table():
                _table(out, block)
            case Calculation():
                _calculation(out, block)
        previous = block


def _indented(out: Console, text: Styled, indent: int) -> None:
    print_line(out, text, first=" " * indent, rest=" " * (indent + 2))


def _table(out: Console, block: Table) -> None:
    if block.caption:
        out.print(printable(block.caption), style="bold")
    right = tuple(index for index, column in enumerate(block.columns) if column.align == "right")
    rows = table(*(line_text(column.title) for column in block.columns), right=right)
    for row in block.rows:
        rows.add_row(*map(styled, row))
    out.print(rows)


def _calculation(out: Console, block: Calculation) -> None:
    if block.label:
        out.print(styled((block.label, *block.tags)).append("  ").append(styled(block.cite).plain, "dim"))
    for condition in block.conditions:
        _indented(out, styled(condition), 2)
    equation: Line = (block.symbol, *(part for form in block.forms for part in (" = ", form)))
    marks = () if block.label else block.tags
    _indented(out, styled((*equation, *((" … ", block.verdict) if block.verdict else ()), *marks)), 4)
    for note in block.notes:
        _indented(out, styled(note), 4)
    for meaning in block.where:
        amount: Line = (" = ", meaning.value) if meaning.value else ()
        _indented(out, Styled(styled((meaning.symbol, *amount, ": ", meaning.text)).plain, "dim"), 6)
