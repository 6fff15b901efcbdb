"""One clause's evaluation, step by step."""

from __future__ import annotations

from shosa.evaluation.notes import merged
from shosa.evaluation.result import Evaluation, scope_of
from shosa.evaluation.value import Value
from shosa.text import _
from shosa_renderers.document.calculation import Derivations
from shosa_renderers.document.model import Block, Column, Heading, Paragraph, Table
from shosa_renderers.document.notation import Notation, described
from shosa_renderers.reports.verdicts import provisional_tag


def evaluation_blocks(evaluation: Evaluation, lang: str) -> list[Block]:
    """For single inputs, not arrays."""
    notation, scope = Notation(lang, linked=False), scope_of(evaluation)
    say, clause = notation.say, scope.clause
    values = {name: evaluation.trace(name) for name in evaluation}
    results: list[Value] = [values[name] for name in clause.results if name in values]
    rows = tuple(
        (
            (name,),
            (notation.amount(value), *provisional_tag(value.provisional, lang)),
            (notation.label(described(value)),),
        )
        for name, value in values.items()
        if name not in clause.inputs
    )
    columns = (
        Column((say(_("Name")),)),
        Column((say(_("Value")),)),
        Column((say(_("Meaning")),), weight=2),
    )
    warnings = (note.message for note in merged(value.notes for value in values.values()) if note.kind == "warning")
    return [
        Heading(1, clause.id, notation.aside(clause.title.to(lang), scope.run.code.name), "evaluation"),
        *Derivations(notation, "steps").blocks(results),
        *([Table("", columns, rows)] if rows else []),
        *(Paragraph((say(_("Warning: ")) + warning.to(lang),), "caution") for warning in warnings),
    ]
