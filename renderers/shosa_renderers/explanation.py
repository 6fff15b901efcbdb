"""Where a number came from, as plain data: the terminal draws it as a tree, and `--json` prints it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypedDict

import numpy as np

from shosa.evaluation.trace import derivation, sources
from shosa.evaluation.value import Computed, Given, Iterated, LookedUp, Same, Value
from shosa_renderers.document import lines
from shosa_renderers.document.maths import Maths, plain
from shosa_renderers.document.notation import Notation, aliases, described

GivenAt = TypedDict("GivenAt", {"file": str, "line": int | None, "field": str, "as": str})
#: `from` holds the indices of the nodes that it rests on, and `as` their symbols in its formula.
Links = TypedDict("Links", {"from": list[int], "as": list[str]})


class ExplainedValue(Links):
    path: str
    name: str
    symbol: str
    value: float | str | None
    unit: str
    shown: str
    formula: str | None
    steps: list[str]
    branch: list[str]
    row: str | None
    iteration: str | None
    readings: dict[str, str]
    given: GivenAt | None
    default: bool
    clause: str | None
    version: int | None
    document: str | None
    at: str | None
    basis: str | None
    provisional: bool
    refused: str | None


class Explanation:
    """`roots` are indices into `nodes`. A value that several others use stands once."""

    def __init__(self, values: Iterable[Value], lang: str) -> None:
        self._notation = Notation(lang, linked=False)
        self.nodes: list[ExplainedValue] = []
        #: The values of the nodes, in their order.
        self.indices: dict[Value, int] = {}
        self.roots = list(dict.fromkeys(map(self._index, values)))

    def _index(self, value: Value) -> int:
        if (value := telling(value)) not in self.indices:
            self.indices[value] = len(self.nodes)
            self.nodes.append(node := _node(value, self._notation))
            node["from"] = list(dict.fromkeys(map(self._index, sources(value))))
            here = {self._index(one): plain(symbol) for one, symbol in operand_symbols(value, self._notation).items()}
            node["as"] = [here.get(index, self.nodes[index]["symbol"]) for index in node["from"]]
        return self.indices[value]


def operand_symbols(value: Value, notation: Notation) -> dict[Value, Maths]:
    """A symbol may have a subscript in this value's formula that it does not have by itself."""
    return {telling(one.value): notation.symbol(described(one.value), one.subscripts) for one in lines.operands(value)}


def telling(value: Value) -> Value:
    """Past the names under which a value is merely handed on. A default is kept: that it was one is news."""
    while isinstance(value.how, Same) and not value.default and value.absent == value.how.value.absent:
        value = value.how.value
    return value


def _node(value: Value, notation: Notation) -> ExplainedValue:
    derived, declared, code = derivation(value), described(value), value.scope.run.code
    outcome, how = derived.outcome, derived.outcome.how
    # A branch's own condition says why it was taken. For a last resort, it is the failure of those before it.
    deciding = ((taken,) if taken and taken.condition else passed for passed, taken in derived.choices)
    tested = [option.condition for options in deciding for option in options if option.condition]
    tested += [how.rounds[-1].settled] if isinstance(how, Iterated) else []
    forms = lines.line(value, notation).forms if isinstance(how, Computed | Iterated) and not value.absent else ()
    source, given = outcome.source, isinstance(how, Given)
    return {
        "path": value.path,
        "name": notation.label(declared),
        "symbol": plain(notation.symbol(declared)),
        "value": None if value.absent else np.asarray(value.data).item(),
        "unit": str(value.unit.dimension),
        "shown": plain(notation.amount(value)),
        "formula": how.formula.text if isinstance(how, Computed) else None,
        "steps": [plain(form) for form in forms[:-1]],
        "branch": [plain(lines.condition_maths(one, bool(one.data), notation)) for one in tested if not one.absent],
        "row": notation.row_found(how) if isinstance(how, LookedUp) and how.row else None,
        "iteration": lines.iteration(how, notation),
        "readings": {read.reading: read.choice for read in derived.readings},
        "given": {"file": how.place.file, "line": how.place.line, "field": how.place.field, "as": how.written}
        if isinstance(how, Given)
        else None,
        "default": any(alias.default for alias in aliases(value)),
        "clause": None if given else outcome.clause.id,
        "version": None if given else outcome.clause.version,
        "document": code.documents[source.document].to(notation.lang) if source.document and not given else None,
        "at": None if given else source.at or None,
        "basis": None if given else source.basis,
        "provisional": value.provisional,
        "refused": value.refusal.message.to(notation.lang) if value.refusal else None,
        "from": [],
        "as": [],
    }
