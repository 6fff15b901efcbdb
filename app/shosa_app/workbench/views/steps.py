"""The values behind a number, each typeset with links to those that it rests on."""

from __future__ import annotations

from collections.abc import Sequence

from shosa.evaluation.value import Value
from shosa_app.workbench.views.markup import notation, render
from shosa_app.workbench.views.member import readout
from shosa_renderers.document import lines
from shosa_renderers.document.notation import Notation
from shosa_renderers.explanation import ExplainedValue, Explanation, operand_symbols, telling


def explanation_view(values: Sequence[Value]) -> dict[str, object]:
    """What `shosa explain --json` gives, with `html` in each node."""
    names = notation()
    explained = Explanation(values, names.lang)
    traced, ratios = list(explained.indices), {telling(value) for value in values if _is_ratio(value)}
    nodes = [
        {**node, "html": _step(value, node, traced, names, value in ratios)}
        for value, node in zip(traced, explained.nodes, strict=True)
    ]
    return {"roots": explained.roots, "nodes": nodes}


def _is_ratio(value: Value) -> bool:
    """A ratio is rounded up, here as in the table that it was clicked in."""
    return any(check.ratio is value.declaration for check in value.scope.clause.checks.values())


def _step(value: Value, node: ExplainedValue, traced: Sequence[Value], names: Notation, is_ratio: bool) -> str:
    has_line, symbols = lines.has_line(value, names), operand_symbols(value, names)
    return render(
        "step.html",
        node=node,
        own=readout("", value, names),
        step=lines.line(value, names, is_ratio) if has_line else None,
        remarks=[] if has_line or value.absent else lines.reasons(value, names),
        call=value.scope.label if value.scope.subscript else None,
        title=value.scope.run.code.clauses[node["clause"]].title if node["clause"] else "",
        below=[(readout(str(index), traced[index], names), symbols.get(traced[index])) for index in node["from"]],
    )
