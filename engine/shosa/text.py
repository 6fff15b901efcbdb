"""Text that can be shown in English or Japanese, whichever the reader of the moment needs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from shosa.compiled import compiled

LANGUAGES = ("ja", "en")
CATALOGUES = Path(__file__).parent / "locale"

#: The language of `str(text)`. Reports and records name their language instead, so they never depend on it.
language: ContextVar[str] = ContextVar("language", default="en")


@dataclass(frozen=True)
class Text:
    """Wording from data has both languages. A message has English, and its Japanese is in the gettext catalogue."""

    en: str
    ja: str | None = None
    fields: tuple[tuple[str, object], ...] = ()
    #: Tells apart messages that are the same in English and differ in Japanese.
    context: str = ""
    #: For a problem, what kind it is. Logic reads this, and never the words.
    kind: str = ""

    def to(self, lang: str) -> str:
        wording = self.en if lang == "en" else self.ja or _catalogue(lang).get((self.context, self.en), self.en)
        if not self.fields:
            return wording
        return wording.format(**{key: item.to(lang) if isinstance(item, Text) else item for key, item in self.fields})

    def filled(self, **fields: object) -> Text:
        return replace(self, fields=tuple(fields.items()))

    def of_kind(self, kind: str) -> Text:
        return replace(self, kind=kind)

    def __str__(self) -> str:
        return self.to(language.get())

    def as_dict(self) -> dict[str, str]:
        return {lang: self.to(lang) for lang in LANGUAGES}


def _(message: str, /, *, context: str = "", **fields: object) -> Text:
    """A translatable message. `message` must be a literal, so that the catalogue test finds it."""
    return Text(message, None, tuple(fields.items()), context)


def verbatim(wording: str) -> Text:
    """Text that is the same in every language, such as a user's own words."""
    return Text(wording, wording)


def joined(parts: Iterable[Text | str], en: str = " ", ja: str = " ") -> Text:
    texts = [part if isinstance(part, Text) else verbatim(part) for part in parts]
    slots = [f"{{p{index}}}" for index in range(len(texts))]
    fields = tuple((f"p{index}", text) for index, text in enumerate(texts))
    return Text(en.join(slots), ja.join(slots), fields, kind=texts[0].kind if texts else "")


def prose(text: Text, lang: str) -> str:
    """Folded YAML joins lines with a space, which Japanese does not want."""
    return re.sub(r"(?<=[^\x00-\u2fff]) (?=[^\x00-\u2fff])|(?<=[，．]) ", "", text.to(lang))


@cache
def _catalogue(lang: str) -> dict[tuple[str, str], str]:
    paths = sorted((CATALOGUES / lang).glob("*.po"))

    def read() -> dict[tuple[str, str], str]:
        import polib

        entries = (entry for path in paths for entry in polib.pofile(path.read_text(encoding="utf-8")))
        return {(entry.msgctxt or "", entry.msgid): entry.msgstr for entry in entries if entry.msgstr}

    return compiled(f"messages-{lang}", lambda: [*paths, Path(__file__)], read) if paths else {}
