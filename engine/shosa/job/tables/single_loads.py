"""A job without `loads` takes each row for design forces. A dead load by itself is not that."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from shosa.errors import Place, Problem
from shosa.files.yaml_writer import dump_yaml
from shosa.job.tables.table_loads import TableLoad
from shosa.tables.load_names import COMBINATION, SINGLE, UNSIGNED, default_kind
from shosa.text import Text, _, joined

_MOST_NAMED = 5


@dataclass(frozen=True)
class SingleLoads(Problem):
    """The problem, with its remedy as data."""

    #: For the job's `loads`: each name, and its likely kind.
    loads: tuple[tuple[str, str], ...] = ()
    #: The table's own combinations, which then go under its `skip_loads`.
    combinations: tuple[str, ...] = ()


def single_loads(found: Sequence[TableLoad], place: Place) -> SingleLoads | None:
    read = {one.name: one for one in found if one.name and not one.skipped}
    singles = [name for name, one in read.items() if one.type in (SINGLE, UNSIGNED)]
    if not singles:
        return None
    combinations = tuple(name for name, one in read.items() if one.type == COMBINATION)
    loads = tuple((name, one.kind or default_kind(one.type)) for name, one in read.items() if name not in combinations)
    start = _(
        "these rows are of single loads ({names}), which are not design forces one by one. To have them combined, "
        "add this to the job, and check each kind:",
        names=", ".join(singles[:_MOST_NAMED]) + (", ..." if len(singles) > _MOST_NAMED else ""),
    )
    lines: list[Text | str] = [
        start,
        "loads:",
        *(f"  {dump_yaml(name, one_line=True)}: {{kind: {kind}}}" for name, kind in loads),
    ]
    if combinations:
        advice = _(
            'Then leave out the table\'s own combinations, with "skip_loads: {combinations}" beside its "file" under '
            '"tables". Or, without "loads", check those alone with "skip_loads: {singles}".',
            combinations=dump_yaml(combinations, one_line=True),
            singles=dump_yaml([name for name, _kind in loads], one_line=True),
        )
        lines.append(advice)
    lines.append(_('If every row is a set of design forces, give "design_forces: true" beside the table\'s "file".'))
    return SingleLoads(place, joined(lines, "\n", "\n"), loads, combinations)
