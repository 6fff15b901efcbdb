"""Draws an explanation as a tree."""

from __future__ import annotations

from collections.abc import Iterator

from rich.text import Text as Styled

from shosa.errors import Place
from shosa.text import Text, _
from shosa_renderers.document.notation import BASES
from shosa_renderers.explanation import ExplainedValue, Explanation
from shosa_renderers.terminal.console import console, print_line, printable


def print_explanation(explanation: Explanation, depth: int | None) -> None:
    out, nodes, seen = console(), explanation.nodes, set[int]()
    documents: dict[str, int] = {}

    def draw(index: int, symbol: str, lead: str, indent: str, level: int) -> None:
        node, again = nodes[index], index in seen
        below = [] if again or (depth is not None and level >= depth) else node["from"]
        name = f"  {node['name']}" if node["name"] != node["symbol"] else ""
        origin = _("(see above)") if again and node["from"] else _pedigree(node, documents)
        head = Styled.assemble(
            (printable(" = ".join([*dict.fromkeys([symbol, node["symbol"]]), node["shown"]])), "bold"),
            printable(name),
            (printable(f"  {origin}"), "dim"),
        )
        under = indent + ("│ " if below else "  ")
        print_line(out, head, first=lead, rest=under)
        for detail in () if again else _details(node):
            print_line(out, printable(detail), first=under, rest=under + "  ")
        if below or not node["from"]:
            seen.add(index)
        for child, called in zip(below, node["as"], strict=False):
            last = child == below[-1]
            draw(child, called, indent + ("└ " if last else "├ "), indent + ("  " if last else "│ "), level + 1)

    for root in explanation.roots:
        draw(root, nodes[root]["symbol"], "", "", 0)
        out.print()
    for title, number in documents.items():
        print_line(out, printable(f"[{number}] {title}"), "dim")


def _pedigree(node: ExplainedValue, documents: dict[str, int]) -> str:
    if given := node["given"]:
        place = Place(given["file"], given["line"], given["field"])
        return str(_("given as {text} at {place}", text=given["as"], place=str(place)))
    cited = (
        f"[{documents.setdefault(node['document'], len(documents) + 1)}] {node['at'] or ''}" if node["document"] else ""
    )
    parts = [f"{node['clause']} v{node['version']}", cited.strip(), str(BASES[str(node["basis"])])]
    parts += [str(_("default"))] * node["default"] + [str(_("provisional"))] * node["provisional"]
    return f"({', '.join(filter(None, parts))})"


def _details(node: ExplainedValue) -> Iterator[Text | str]:
    yield from (_("since {condition}", condition=condition) for condition in node["branch"])
    yield from (_("reading {name}: {choice}", name=name, choice=choice) for name, choice in node["readings"].items())
    yield from (f"= {step}" for step in node["steps"])
    if node["row"]:
        yield _("table row: {row}", row=node["row"])
    if node["iteration"]:
        yield node["iteration"]
    if node["refused"]:
        yield _("not checked: {reason}", reason=node["refused"])
