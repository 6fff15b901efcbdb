"""Changes or adds single rows of a table, so that a revision need not repeat the others."""

from __future__ import annotations

from collections.abc import Mapping

from shosa.edition.clause import Range
from shosa.errors import Problems
from shosa.files.schema import missing_key, wrong_kind
from shosa.files.tree import Cursor, Seq
from shosa.text import _

ROW_EDITS = ("change_rows", "add_rows")


def revised_rows(table: Cursor, source: Cursor) -> Seq:
    """The table's rows after its `change_rows` and `add_rows`. Only those rows cite `source`."""
    if not isinstance(table["keys"].data, Mapping) or not isinstance(table["rows"].data, list):
        raise table.error(_("the base has no table of this name, so it has no rows to change"))
    problems, keys = Problems(), list(table["keys"].data)
    rows = Seq(table["rows"].data)
    changed: set[int] = set()
    for edit in ROW_EDITS:
        for new in table[edit]:
            with problems.collect(new.place):
                if not isinstance(new.data, Mapping):
                    raise new.error(wrong_kind(new.data, "object"))
                if edit == "add_rows":
                    index = len(rows)
                    rows.append(_row({}, new, [], source))
                elif (index := _find(table["rows"], new, keys)) in changed:
                    raise new.error(_("this row is changed twice"))
                else:
                    rows[index] = _row(rows[index], new, keys, source)
                changed.add(index)
                rows.positions[index] = new.position
    problems.raise_any()
    return rows


def _row(old: Mapping[str, object], new: Cursor, keys: list[str], source: Cursor) -> dict[str, object]:
    kept = {name: cell for name, cell in old.items() if name not in ("basis", "at", "source", "note")}
    return {**kept, "source": source.data, **{name: cell for name, cell in new.data.items() if name not in keys}}


def _find(rows: Cursor, new: Cursor, keys: list[str]) -> int:
    for key in keys:
        if key not in new:
            raise new.error(missing_key(key))
    found = [index for index, row in enumerate(rows) if all(_names(new[key].data, row[key].data) for key in keys)]
    if len(found) != 1:
        raise new.error(
            _(
                "these values of {keys} pick {count} rows of the table, not one. For a new row, use add_rows.",
                keys=", ".join(keys),
                count=len(found),
            )
        )
    return found[0]


def _names(given: object, cell: object) -> bool:
    """A row is named by its key as written, or by one value that it is looked up with."""
    if given == cell or (isinstance(cell, list) and given in cell):
        return True
    if not isinstance(given, float) or not isinstance(cell, Mapping):
        return False
    bounds = {name: bound for name, bound in cell.items() if isinstance(bound, float)}
    return bool(Range.within(bounds).holds(given))
