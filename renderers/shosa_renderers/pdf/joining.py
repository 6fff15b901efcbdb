"""Joins the parts of a long PDF, and gives the whole its links, bookmarks and page labels."""

from __future__ import annotations

import io
import json
from collections.abc import Iterable, Iterator
from typing import IO, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.constants import PageLabelStyle
from pypdf.generic import ArrayObject, Fit, IndirectObject, NameObject, PdfObject, TextStringObject

from shosa_renderers.document.model import Heading

#: In a part, a link is to this address and an anchor, since it may lead into another part.
_SCHEME = "shosa:"
#: In points. Links to one place that stand closer than this on a line become one.
_NEAR = 12


class PagePlace(NamedTuple):
    #: The index of its page in the file, and the number that is printed there.
    page: int
    number: int
    #: In points from the top.
    down: float


class TypesetPart:
    """A part as Typst set it, with the frame around it. It says in an attachment where it starts and ends."""

    def __init__(self, pdf: bytes) -> None:
        self.reader = PdfReader(io.BytesIO(pdf))
        start, end, anchors = json.loads(self.reader.attachments["places.json"][0])
        self.start, self.end = PagePlace(*start), PagePlace(*end)
        self.anchors = {anchor: PagePlace(*spot) for anchor, spot in anchors}

    def links(self, page: PageObject) -> Iterator[tuple[str, list[float]]]:
        """Takes the links within the document off a page. A template's own links to the web stay."""
        outward = ArrayObject()
        for item in page.annotations or ():
            link = item.get_object()
            address = str(link.get("/A", {}).get("/URI", ""))
            if "/Dest" not in link and not address.startswith(_SCHEME):
                outward.append(item)
            # Typst names the destination of an entry of the contents by its heading's label.
            elif isinstance(anchor := link["/Dest"] if "/Dest" in link else address.removeprefix(_SCHEME), str):
                yield str(anchor), [float(side) for side in link["/Rect"]]
        page[NameObject("/Annots")] = outward


class _Destination:
    """Where the links to an anchor lead. Most are made before its page is."""

    page: PageObject | None = None
    top = 0.0


class _Link(PdfObject):
    """As a dictionary of pypdf's, each would take ten times the memory, and a large report has 100,000s."""

    def __init__(self, box: list[float], place: _Destination) -> None:
        self.box, self.place = " ".join(f"{side:.1f}" for side in box), place

    def write_to_stream(self, stream: IO[bytes], encryption_key: str | bytes | None = None) -> None:
        page = self.place.page.indirect_reference if self.place.page else None
        destination = f"/Dest[{page.idnum} 0 R/XYZ null {self.place.top:.1f} null]" if page else ""
        stream.write(f"<</Subtype/Link/Border[0 0 0]/Rect[{self.box}]{destination}>>".encode())


class Joiner:
    def __init__(self) -> None:
        self._writer = PdfWriter()
        self._places: dict[str, _Destination] = {}
        self._first_number: int | None = None
        #: The number that is printed on each anchor's page.
        self.numbers: dict[str, int] = {}

    def add(self, part: TypesetPart) -> None:
        """Its own pages, without the frame's."""
        pages = {index: self._copy(part, index) for index in range(part.start.page, part.end.page + 1)}
        self._writer.reset_translation(part.reader)
        part.reader.close()
        self._first_number = self._first_number or part.start.number
        for anchor, spot in part.anchors.items():
            place, page = self._places.setdefault(anchor, _Destination()), pages[spot.page]
            place.page, place.top = page, float(page.mediabox.top) - spot.down
            self.numbers[anchor] = spot.number

    def whole(self, frame: TypesetPart, headings: Iterable[Heading], contents: str) -> bytes:
        """`frame` has a page for each heading that its contents list. The parts take the place of those."""
        writer, reader, last = self._writer, frame.reader, frame.start.page + len(self._writer.pages) - 1
        for index in (*range(frame.start.page), *range(frame.end.page + 1, len(reader.pages))):
            self._copy(frame, index, index if index < frame.start.page else None)
        for index, label in enumerate(reader.page_labels[: frame.start.page]):
            writer.set_page_label(index, index, prefix=label)
        writer.set_page_label(frame.start.page, last, PageLabelStyle.DECIMAL, start=self._first_number or 1)
        for item in reader.outline:
            if not isinstance(item, list) and item.title == contents:
                writer.add_outline_item(title=contents, page_number=reader.get_destination_page_number(item))
        self._bookmark(headings)
        writer.metadata, writer.pdf_header = reader.metadata, reader.pdf_header
        writer.root_object[NameObject("/Lang")] = TextStringObject(reader.root_object.get("/Lang", ""))
        joined = io.BytesIO()
        writer.write(joined)
        return joined.getvalue()

    def _copy(self, part: TypesetPart, index: int, at: int | None = None) -> PageObject:
        page = part.reader.pages[index]
        links = _merged(part.links(page))
        copy = self._writer.add_page(page) if at is None else self._writer.insert_page(page, at)
        own = (
            self._writer._add_object(_Link(box, self._places.setdefault(name, _Destination()))) for name, box in links
        )
        copy[NameObject("/Annots")] = ArrayObject([*(copy.annotations or ()), *own])
        return copy

    def _bookmark(self, headings: Iterable[Heading]) -> None:
        above: dict[int, IndirectObject] = {}
        for heading in headings:
            above = {level: item for level, item in above.items() if level < heading.level}
            title, place = f"{heading.number} {heading.text}".strip(), self._places[heading.anchor]
            parent, fit = above[max(above)] if above else None, Fit.xyz(top=place.top)
            above[heading.level] = self._writer.add_outline_item(
                title=title, page_number=place.page, parent=parent, fit=fit, is_open=False
            )


def _merged(links: Iterable[tuple[str, list[float]]]) -> list[tuple[str, list[float]]]:
    found: list[tuple[str, list[float]]] = []
    for anchor, (left, low, right, high) in links:
        box = found[-1][1] if found and found[-1][0] == anchor else None
        if box and -1 < left - box[2] < _NEAR and low < box[3] and high > box[1]:
            box[1:] = min(low, box[1]), right, max(high, box[3])
        else:
            found.append((anchor, [left, low, right, high]))
    return found
