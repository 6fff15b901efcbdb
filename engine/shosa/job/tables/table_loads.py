"""The loads that a table's rows name: what each is, and what the job calls it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from shosa.job.tables.layout import SIDE, ForceLayout
from shosa.job.tables.options import TableOptions
from shosa.tables.cells import folded, key_of
from shosa.tables.load_names import BOTH_WAYS, MODE, UNSIGNED, likely_kind, likely_type, load_name
from shosa.tables.vocabulary import vocabulary

_NUMBERED = re.compile(r"(\d+)[\s:]+(\S.*)")


@dataclass(frozen=True)
class TableLoad:
    """A load or combination that a table has rows for."""

    #: What a job may call it.
    name: str
    #: One of the types of load_names, as the table or the name shows. Empty if neither does.
    type: str
    #: Such as permanent, going by its name. Empty if that does not tell.
    kind: str
    #: Whether its rows are left out: a mode shape's always are.
    skipped: bool


@dataclass(frozen=True)
class RowLoad:
    """As a table in Shosa's own layout would give it."""

    #: With its marks, as in L(max).
    text: str
    component: str
    load: TableLoad


class LoadReader:
    def __init__(
        self, layout: ForceLayout, options: TableOptions, job_loads: frozenset[str], texts: Iterable[str]
    ) -> None:
        """`job_loads` are folded, and without their marks. `texts` are all that the table's column of loads holds."""
        self.dialect, self.job_loads, self.has_sides = layout.dialect, job_loads, SIDE in layout.labels
        self.skipped = {folded(str(item.data)) for item in options.at["skip_loads"]}
        self.unsigned = {folded(str(item.data)) for item in options.at["unsigned_loads"]}
        self.titles = Counter(folded(self.aliases(text)[-1]) for text in set(texts))

    def aliases(self, text: str) -> list[str]:
        """The text, and then its number and its title if it has both."""
        match = _NUMBERED.fullmatch(text) if self.dialect and self.dialect.numbered_loads else None
        return [text, match[1], match[2]] if match else [text]

    def read(self, cells: tuple[str, ...], signless: bool) -> RowLoad:
        """`cells` are a row's load, its type, side, step and component. `signless` is what its forces show."""
        text, stated_type, side_cell, step, component = cells
        sides, types = vocabulary().sides, self.dialect.load_types if self.dialect else {}
        if self.dialect and self.dialect.side_ends_name and not self.has_sides:
            start, _space, last = text.rpartition(" ")
            text, side_cell = (start, last) if start and folded(last) in sides else (text, "")
        word, _space, extreme = side_cell.partition(" ")
        side, name, aliases = sides.get(folded(word), ""), load_name(text), self.aliases(text)
        title = load_name(aliases[-1]).base
        spellings = {folded(one) for alias in aliases for one in (alias, load_name(alias).base, f"{alias}({side})")}
        type = MODE if types.get(key_of(side_cell)) == MODE else types.get(key_of(stated_type))
        type = type or name.type or likely_type(title)
        listed = not spellings.isdisjoint(self.unsigned)
        if type != MODE and (signless or listed):
            type = UNSIGNED
        text = self.as_in_job(aliases)
        if type != UNSIGNED:
            text, step = (f"{text}({side})", extreme) if side else (text, step)
        elif listed or not (name.side or name.type == UNSIGNED):
            text, step = f"{load_name(text).base}({BOTH_WAYS})", ""
        load = TableLoad(name.base, type, likely_kind(title), type == MODE or not spellings.isdisjoint(self.skipped))
        return RowLoad(text, f"{step} {component}".strip(), load)

    def as_in_job(self, aliases: list[str]) -> str:
        """A title that two loads share names neither."""
        usable = aliases[:-1] if self.titles[folded(aliases[-1])] > 1 else aliases
        return next((alias for alias in usable if folded(load_name(alias).base) in self.job_loads), aliases[0])
