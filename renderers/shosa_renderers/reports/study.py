"""Small parts that the reports of calibrate, reliability and strain share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from shosa.evaluation.trace import in_order
from shosa.evaluation.value import Value
from shosa.text import Text, _, joined, prose
from shosa_renderers.document.model import Block, Cover, Document, Paragraph
from shosa_renderers.document.notation import Notation, described
from shosa_renderers.figures.lettering import Label

MOST_IDS = 12


def traced(values: Iterable[Value]) -> dict[Value, None]:
    return dict.fromkeys(in_order(values))


def cautions(texts: Iterable[Text], lang: str) -> Iterator[Paragraph]:
    return (Paragraph((prose(text, lang),), "caution") for text in texts)


def axis_title(value: Value, notation: Notation) -> Label:
    declared, unit = described(value), value.scope.run.code.practical(value.unit)
    return (f"{notation.label(declared)} ", notation.symbol(declared), f" ({unit.pretty})" if unit.text else "")


def by_member(remarks: Iterable[tuple[str, Iterable[Text]]]) -> list[Text]:
    """Each remark once, after the members that it concerns."""
    found: dict[Text, list[str]] = {}
    for id, texts in remarks:
        for text in texts:
            found.setdefault(text, []).append(id)
    lists = (
        ", ".join(ids[:MOST_IDS]) + (f" (+{len(ids) - MOST_IDS})" if ids[MOST_IDS:] else "") for ids in found.values()
    )
    return [joined([ids, text], ": ", "：") for ids, text in zip(lists, found, strict=True)]


def with_cover(
    kind: Text,
    blocks: Iterable[Block],
    notation: Notation,
    stated: Mapping[str, str],
    provisional: bool = False,
    notices: Iterable[str] = (),
) -> Document:
    """`stated` is what the job says for its cover."""
    say = notation.say
    labels = {"project": _("Project"), "author": _("Author"), "checker": _("Checker"), "date": _("Date")}
    doubt = say(_("Results marked provisional rest on values that have not been compared with any document."))
    fields = tuple((say(label), stated.get(key, "")) for key, label in labels.items())
    cover = Cover(say(kind), fields, (*notices, *[doubt] * provisional))
    return Document(notation.lang, stated.get("title") or cover.kind, tuple(blocks), cover, say(_("Contents")))
