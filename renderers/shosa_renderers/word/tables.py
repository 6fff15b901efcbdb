"""Tables in a Word file."""

from __future__ import annotations

from collections.abc import Sequence

from shosa_renderers.document.model import LeadRow, Line, Table, Tag, leads, split_lines
from shosa_renderers.page.layout import TableLayout, table_layout
from shosa_renderers.word.lines import LineWriter
from shosa_renderers.word.xml import TEXT_WIDTH, paragraph

_CELL_MARGINS, _GAP, _WIDE, _HANGING = 140, 100, 1100, 180
#: A table with no more rows than this is not split between pages.
_SHORT_TABLE = 12
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="F0F3F8"/>'


def data_table(table: Table, writer: LineWriter) -> str:
    grid = table_layout(table, slack=1.15 if table.dense else 1.25)
    widths = [round(share * table.width * TEXT_WIDTH) for share in grid.shares]
    count, titles = len(table.rows), tuple(column.title for column in table.columns)
    rows = [_row(table, titles, grid, widths, writer, heading=True, keep=bool(count))] if any(titles) else []
    for index, cells in enumerate(table.rows):
        keep = index < count - 1 and (count <= _SHORT_TABLE or index in (0, count - 2)) and not grid.splits(cells)
        rows.append(_row(table, cells, grid, widths, writer, heading=False, keep=keep or leads(table, index)))
    return frame(writer.styles.ids["Shosa Table"], widths, "".join(rows), headed=any(titles))


def _row(
    table: Table,
    cells: tuple[Line, ...],
    grid: TableLayout,
    widths: list[int],
    writer: LineWriter,
    *,
    heading: bool,
    keep: bool,
) -> str:
    style = f"Shosa {'Sheet' if table.dense else 'Table'} {'Heading' if heading else 'Text'}"
    smaller = f'<w:sz w:val="{int(2 * writer.styles.sizes[style] * grid.shrunk)}"/>' if grid.shrunk < 1 else ""
    parts = []
    for index, (column, line) in enumerate(zip(table.columns, cells, strict=False)):
        spanned = widths[index:] if index == len(cells) - 1 else widths[index : index + 1]
        width, align = sum(spanned), column.align if len(spanned) == 1 else "left"
        # Text that is set left would almost touch a number set right before it.
        apart = index > 0 and (table.columns[index - 1].align, align) == ("right", "left") and width > _WIDE
        room = max(width - _CELL_MARGINS - _GAP * apart, 100)
        hanging = column.hanging and len(spanned) > 1
        indent = (_GAP, _HANGING) if hanging else (_GAP, _GAP) if apart else None
        properties = f'<w:gridSpan w:val="{len(spanned)}"/>' if len(spanned) > 1 else ""
        properties += _SHADED if isinstance(cells, LeadRow) else ""
        text = ""
        for one in split_lines(line) if hanging else [line]:
            content = writer.dense(one, room, smaller) if table.dense else writer.whole(one, room, align, smaller)
            tall = table.dense and ("<m:oMath" in content or any(isinstance(part, Tag) for part in one))
            text += paragraph(writer.styles.ids[style], content, keep=keep, indent=indent, align=align, tall=tall)
        parts.append(cell(text, width, properties))
    marks = ("" if grid.splits(cells) else "<w:cantSplit/>") + ("<w:tblHeader/>" if heading else "")
    return f"<w:tr><w:trPr>{marks}</w:trPr>{''.join(parts)}</w:tr>"


def cell(content: str, width: int, properties: str = "") -> str:
    size = f'<w:tcW w:w="{width}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{size}{properties}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'


def frame(style: str, widths: Sequence[int], rows: str, headed: bool = True) -> str:
    """Without a style, it has neither rules nor margins."""
    properties = (
        f'<w:tblStyle w:val="{style}"/>' if style else "",
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/><w:tblLayout w:type="fixed"/>',
        "" if style else '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>',
        f'<w:tblLook w:val="{"0620" if headed else "0600"}"/>',
    )
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return f"<w:tbl><w:tblPr>{''.join(properties)}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"
