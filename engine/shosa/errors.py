"""Problems in what users give us: each names its place and its cause."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from shosa.text import Text, _, joined

MOST_SHOWN = 100
MOST_CHOICES_LISTED = 20


@dataclass(frozen=True)
class Place:
    file: str = ""
    line: int | None = None
    field: str = ""

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (position, self.field) if part)


NOWHERE = Place()


@dataclass(frozen=True)
class Problem:
    place: Place
    message: Text

    @property
    def text(self) -> Text:
        return joined([f"{self.place}:", self.message]) if str(self.place) else self.message

    def __str__(self) -> str:
        return str(self.text)


class InputError(ValueError):
    """Bad input. `problems` holds every one that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_SHOWN]]
        if len(self.problems) > MOST_SHOWN:
            lines.append(str(_("... and {count} more", count=len(self.problems) - MOST_SHOWN)))
        return "\n".join(lines)

    def at(self, place: Place) -> InputError:
        """With `place` for each problem that has none of its own."""
        return InputError(*(Problem(place, one.message) if one.place == NOWHERE else one for one in self.problems))


def error(message: Text, place: Place = NOWHERE) -> InputError:
    return InputError(Problem(place, message))


@contextmanager
def placed(place: Place) -> Iterator[None]:
    """A problem that is raised here without a place of its own gets `place`."""
    try:
        yield
    except InputError as caught:
        raise caught.at(place) from None


class Problems:
    """Collects problems, so that a user sees all of a file's at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, message: Text) -> None:
        self.found.append(Problem(place, message))

    @contextmanager
    def collect(self, place: Place = NOWHERE) -> Iterator[None]:
        """Note an InputError and carry on. A problem that has no place of its own gets `place`."""
        try:
            yield
        except InputError as caught:
            self.keep(caught, place)

    def keep(self, caught: InputError, place: Place = NOWHERE) -> None:
        self.found += caught.at(place).problems

    def raise_any(self) -> None:
        if self.found:
            unique = dict.fromkeys(self.found)
            raise InputError(*sorted(unique, key=lambda problem: (problem.place.file, problem.place.line or 0)))


def suggestion(given: str, choices: Iterable[str]) -> Text:
    """The nearest choice if one is near, else the choices."""
    names = list(dict.fromkeys(choices))
    folded = {name.casefold(): name for name in reversed(names)}
    typed = given.casefold()[:100]
    # A slip of one key keeps the length, so that wins over a shorter name that is merely contained.
    slips = [name for name in folded if len(name) == len(typed) > 1 and sum(map(str.__ne__, name, typed)) <= 1]
    slips.sort(key=lambda name: sum(abs(ord(one) - ord(other)) for one, other in zip(name, typed, strict=True)))
    if near := slips or difflib.get_close_matches(typed, folded, n=1, cutoff=0.6):
        return _("Did you mean {choice}?", choice=folded[near[0]])
    if not names:
        return _("There are none to choose from.")
    more = ", ..." if len(names) > MOST_CHOICES_LISTED else ""
    return _("Choose from: {choices}.", choices=", ".join(names[:MOST_CHOICES_LISTED]) + more)


def unknown(what: Text, given: str, choices: Iterable[str], kind: str = "undefined") -> Text:
    message = _('unknown {what} "{given}". {hint}', what=what, given=given[:100], hint=suggestion(given, choices))
    return message.of_kind(kind)
