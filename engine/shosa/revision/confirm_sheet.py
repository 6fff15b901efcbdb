"""Reads the answers from a sheet of unverified provisions that a user has filled in."""

from __future__ import annotations

from dataclasses import dataclass, field

from shosa.edition.code import DesignCode
from shosa.edition.confirmations import CONFIRMATIONS, Confirmation, listed
from shosa.edition.provisions import Provision
from shosa.errors import InputError, Place, Problems, error, unknown
from shosa.revision.confirm import confirmation, figure, unverified, with_confirmations
from shosa.tables.cells import key_of
from shosa.tables.lookup import needed, tables_with
from shosa.text import LANGUAGES, Text, _

#: The headings of the columns that are read back.
ANSWER = _("Answer")
WRITTEN = _("As written")
CORRECTION = _("The book says instead")
PAGE = _("Page", context="of a book")
BY = _("Confirmed by")
KEY = _("Key", context="of a row")
CONFIRM, CORRECT = _("confirm", context="answer"), _("correct", context="answer")


@dataclass
class _Answer:
    """A provision has a row for each of its figures, and is answered in any one of them."""

    place: Place
    words: set[str] = field(default_factory=set)
    pages: dict[str, None] = field(default_factory=dict)
    names: dict[str, None] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)
    #: Each figure as the sheet shows it.
    shown: dict[str, str] = field(default_factory=dict)


def row_key(provision: Provision, name: str) -> str:
    """`name` is a figure's. The letter keeps a spreadsheet from taking it for a number."""
    return f"k{provision.seal()} {name}".strip()


def read_answers(code: DesignCode, content: bytes, file: str, by: str = "") -> list[Confirmation]:
    """A provision without an answer stays unverified. `by` serves where the sheet names nobody."""
    waiting = {row_key(one, ""): one for one in unverified(code)}
    # A sheet may be filled in over days, and read again each time.
    done = {f"k{one.seal.partition('-')[0]}": one for one in listed(code.content) if one.path}
    problems, found = Problems(), []
    for key, answer in _answers(content, file).items():
        with problems.collect(answer.place):
            if key in waiting:
                found.append(_confirmation(waiting[key], answer, by))
                if found[-1].corrections:
                    _try(code, found[-1], answer.place)
            elif key not in done:
                raise error(_("this is not unverified as the sheet shows it. Make the sheet again."))
            elif {name: str(figure(text)) for name, text in answer.typed.items()} != {
                name: str(value) for name, value in done[key].corrections.items()
            }:
                raise error(
                    _("this was answered otherwise before. Delete its entry in {file} first.", file=CONFIRMATIONS)
                )
    problems.raise_any()
    return found


def _spellings(text: Text) -> tuple[str, ...]:
    return tuple(text.to(lang) for lang in LANGUAGES)


def _answers(content: bytes, file: str) -> dict[str, _Answer]:
    wanted = [_spellings(title) for title in (KEY, ANSWER, CORRECTION, PAGE, BY, WRITTEN)]
    answers: dict[str, _Answer] = {}
    for table in tables_with(content, file, wanted):
        columns = [needed(table, names).column for names in wanted]
        for row, cells in table.records():
            whole, word, typed = (cells[column] for column in columns[:3])
            if word or typed:
                key, _space, which = whole.partition(" ")
                answer = answers.setdefault(key, _Answer(table.place(row)))
                answer.words |= {key_of(word)} - {""}
                answer.typed |= {which: typed} if typed else {}
        for _row, cells in table.records():
            whole, _word, _typed, page, name, shown = (cells[column] for column in columns)
            key, _space, which = whole.partition(" ")
            if found := answers.get(key):
                found.shown[which] = shown.removeprefix("'")
                found.pages |= {page: None} if page else {}
                found.names |= {name: None} if name else {}
    return answers


def _confirmation(provision: Provision, answer: _Answer, by: str) -> Confirmation:
    confirms, corrects = ({key_of(word) for word in _spellings(text)} for text in (CONFIRM, CORRECT))
    for word in answer.words - confirms - corrects:
        raise error(unknown(_("answer"), word, [*_spellings(CONFIRM), *_spellings(CORRECT)]))
    # A figure that was typed over would otherwise be confirmed as it was before.
    for name, (_path, held) in provision.figures.items():
        if name in answer.shown and figure(answer.shown[name]) != figure(str(held)):
            message = _(
                '"{column}" has been changed. Put it back, and write the correction under "{other}".',
                column=WRITTEN,
                other=CORRECTION,
            )
            raise error(message)
    made = confirmation(provision, ", ".join(answer.names) or by, ", ".join(answer.pages), answer.typed)
    if bool(answer.words & corrects) != bool(made.corrections):
        message = _(
            'answer "{correct}" together with what the book says instead, or "{confirm}" without it',
            correct=CORRECT,
            confirm=CONFIRM,
        )
        raise error(message)
    if not answer.words:
        raise error(_('"{key}" is missing', key=ANSWER))
    return made


def _try(code: DesignCode, made: Confirmation, place: Place) -> None:
    try:
        with_confirmations(code, [made])
    except InputError as caught:
        raise error(caught.problems[0].message, place) from None
