"""The list that `editions` prints."""

from __future__ import annotations

from collections.abc import Mapping

from rich.text import Text as Styled

from shosa.edition.loader import DEFAULT_EDITION, EditionFiles
from shosa.edition.rule_reader import optional_text
from shosa.text import _, language, prose
from shosa_renderers.terminal.console import console, print_line


def print_editions(editions: Mapping[str, EditionFiles]) -> None:
    out = console()
    for name, files in editions.items():
        extends = _("extends {base}", base=files.bases[0]) if files.bases else None
        remark = _("default") if name == DEFAULT_EDITION else extends
        out.print(Styled(name, "bold") + Styled(f" ({remark})" if remark else "", "not bold"))
        for wording in filter(None, (optional_text(files.head[key]) for key in ("title", "description"))):
            print_line(out, prose(wording, language.get()), first="  ", rest="  ")
        out.print()
