"""One step of a calculation, as Word's paragraphs.

Each line of an equation is a paragraph, indented to the "=" above it. Word's own alignment marks would be exact, but
LibreOffice ignores them and lets the equation run off the page.
"""

from __future__ import annotations

from collections.abc import Iterator

from shosa_renderers.document.maths import MathRow, Sign, row
from shosa_renderers.document.model import Calculation
from shosa_renderers.page.breaking import lines
from shosa_renderers.page.widths import line_width, maths_size, maths_width, text_width
from shosa_renderers.word import maths as word_maths
from shosa_renderers.word.lines import LineWriter, has_phrase
from shosa_renderers.word.styles import INDENT
from shosa_renderers.word.xml import TAB, TEXT_WIDTH, paragraph, run

#: Where an equation starts when it stands beside its label.
_BESIDE = 3200
_ROOM = TEXT_WIDTH - INDENT
_BETWEEN_CASES = 100
_MOST_KEPT_TOGETHER = 8


def step_paragraphs(step: Calculation, writer: LineWriter) -> Iterator[str]:
    ids, sizes = writer.styles.ids, writer.styles.sizes
    label = writer.marked(step.anchor, writer.runs((step.label, *step.tags)))
    cite = TAB + writer.runs(step.cite, style="Shosa Citation") if step.cite else ""
    verdict = writer.runs((" … ", step.verdict)) if step.verdict else ""
    verdict_width = 20 * sizes["Shosa Equation"] * (text_width(step.verdict.text) + 2.5) if step.verdict else 0
    whole = row(step.symbol, *(row(Sign("="), form) for form in step.forms))
    follows = bool(step.notes or step.where)
    label_width = 20 * sizes["Shosa Step"] * line_width((step.label, *step.tags))
    cite_width = 20 * sizes["Shosa Citation"] * line_width(step.cite)
    fits = maths_width(whole) * writer.em + verdict_width + cite_width + 200 <= TEXT_WIDTH - _BESIDE
    if fits and _flat(whole) and not step.conditions and label_width < _BESIDE - 100:
        content = (
            label + TAB + (writer.runs((whole,)) if has_phrase(whole) else word_maths.inline(whole)) + verdict + cite
        )
        yield paragraph(ids["Shosa Step"], content, keep=follows, tabs=(_BESIDE,))
    else:
        if label or cite:
            yield paragraph(ids["Shosa Step"], label + cite, keep=True)
        for index, condition in enumerate(step.conditions):
            before = None if index or label or cite else _BETWEEN_CASES
            yield paragraph(ids["Shosa Condition"], writer.whole(condition, _ROOM), before=before)
        rows = _rows(step, whole, (_ROOM - verdict_width) / writer.em)
        for left, (line, offset) in zip(reversed(range(len(rows))), rows, strict=True):
            ending = "" if left else verdict
            if has_phrase(line) and _flat(line):
                content = writer.runs((line,)) + ending
            else:
                content = word_maths.inline(line) + ending if ending else word_maths.display(line)
            start = INDENT + round(offset * 20 * sizes["Shosa Equation"])
            keep = 0 < left < _MOST_KEPT_TOGETHER or (follows and not left)
            yield paragraph(ids["Shosa Equation"], content, keep=keep, indent=(start, start) if offset else None)
    for note in step.notes:
        yield paragraph(ids["Shosa Step Note"], writer.whole(note, _ROOM))
    yield from _where(step, writer)


def _flat(line: MathRow) -> bool:
    """True if it has no fraction, and so loses nothing when it shares its paragraph with text."""
    return maths_size(line)[1] == 1


def _rows(step: Calculation, whole: MathRow, room: float) -> list[tuple[MathRow, float]]:
    """Each line, and its indent in em."""
    forms = [row(Sign("="), form) for form in step.forms]
    if not forms:
        return [(line, 0) for line in lines(step.symbol, room)]
    if lines(whole, room) == [whole] and (not step.verdict or _flat(whole)):
        return [(whole, 0)]
    beside = maths_width(step.symbol) <= room / 3
    offset = maths_size(step.symbol)[0] if beside else 2
    free = room - (maths_width(step.symbol) if beside else offset)
    if len(forms) > 2 and step.verdict and maths_width(row(*forms[:-1])) <= free:
        forms[:-1] = [row(*forms[:-1])]
    elif len(forms) > 2 and not step.verdict and maths_width(row(*forms[-2:])) <= free:
        forms[-2:] = [row(*forms[-2:])]
    rows = [
        (line, offset + 1.5 * bool(index))
        for form in forms
        for index, line in enumerate(lines(form, free if maths_width(form) <= free else free - 1.5))
    ]
    if beside:
        return [(row(step.symbol, rows[0][0]), 0), *rows[1:]]
    return [*((line, 0) for line in lines(step.symbol, room)), *rows]


def _where(step: Calculation, writer: LineWriter) -> Iterator[str]:
    em = 20 * writer.styles.sizes["Shosa Step Note"]
    widest = max((maths_width(meaning.symbol) for meaning in step.where), default=0)
    symbols = INDENT + round(em * (text_width(step.where_title) + 0.6))
    words = symbols + round(writer.em * min(max(widest, 2), 8)) + 60
    for index, meaning in enumerate(step.where):
        value = (" = ", meaning.value) if meaning.value else ()
        content = run("" if index else step.where_title) + TAB + writer.runs((meaning.symbol,), TEXT_WIDTH - symbols)
        content += TAB + writer.runs((": ", meaning.text, *value), TEXT_WIDTH - words)
        keep = index < min(len(step.where) - 1, _MOST_KEPT_TOGETHER)
        style = writer.styles.ids["Shosa Step Note"]
        yield paragraph(style, content, keep=keep, tabs=(symbols, words), indent=(INDENT, words))
