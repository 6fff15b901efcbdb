"""The templates of the page and of its parts. Whatever is not Markup is escaped."""

from __future__ import annotations

from functools import cache, lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from shosa.text import Text, language
from shosa_renderers.document.clauses import is_number
from shosa_renderers.document.model import FULL_BAR, Link
from shosa_renderers.document.notation import Notation
from shosa_renderers.document.numbers import ratio_text
from shosa_renderers.html.maths import mathml
from shosa_renderers.html.writer import inline
from shosa_renderers.reports.verdicts import tone

#: The width in em of the panels that show formulas.
ROOM = 27


class PageNotation(Notation):
    """Cites a clause with a link that the page follows to its own view of it."""

    def link(self, clause: str, text: str = "") -> Link | str:
        return Link(text or clause, f"clause={clause}")


def notation() -> Notation:
    return PageNotation(language.get())


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parents[1] / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals |= {
        "_": lambda message, **fields: str(Text(message, None, tuple(fields.items()))),
        "FULL_BAR": FULL_BAR,
        "is_number": is_number,
    }
    environment.filters |= {
        "line": lambda line: inline(line, ROOM),
        "maths": lru_cache(maxsize=1024)(lambda maths: mathml(maths, ROOM)),
        "ratio": ratio_text,
        "svg": lambda figure: Markup(figure.svg[figure.svg.index("<svg") :]),
        "tone": tone,
    }
    return environment
