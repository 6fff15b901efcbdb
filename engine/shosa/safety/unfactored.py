"""An edition without its margins: what its formulas predict."""

from __future__ import annotations

from dataclasses import replace

from shosa.edition.code import DesignCode, Entered


def unfactored(code: DesignCode) -> DesignCode:
    """Each partial factor is 1 where it is defined, so also in every value that holds it."""
    ones = {
        (clause.id, name): Entered(1.0, written="1")
        for clause in code.clauses.values()
        for name, step in clause.steps.items()
        if step.partial_factor
    }
    return replace(code, overrides={**code.overrides, **ones})
