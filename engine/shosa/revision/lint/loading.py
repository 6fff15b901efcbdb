"""Loads as much of an edition as holds together, and turns what loading refuses into findings."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from operator import getitem
from pathlib import Path

from shosa.edition.assemble import assemble
from shosa.edition.code import DesignCode
from shosa.edition.loader import read_files
from shosa.edition.revision import overlaid
from shosa.edition.stranded import cited
from shosa.errors import InputError, Place, Problem
from shosa.files.tree import Cursor, leaves
from shosa.revision.lint.findings import FAULTS, Finding
from shosa.text import _


def load_leniently(folder: Path) -> tuple[DesignCode | None, list[Finding]]:
    """Faulty clauses, and those that need them, are set aside, so that the others can be proofread in the same run."""
    try:
        files = read_files(folder)
    except InputError as caught:
        return None, [finding_of(problem, "") for problem in caught.problems]
    contents, head, findings = dict(files.clauses), files.head, list[Finding]()
    code = None
    while code is None:
        try:
            code = assemble(head, contents.values(), files.bases, folder)
        except InputError as caught:
            owners = {file: id for id, content in contents.items() for file in _files(content)}
            findings += [finding_of(problem, owners.get(problem.place.file, "")) for problem in caught.problems]
            faulty = {owners.get(problem.place.file, "") for problem in caught.problems}
            aside = _with_dependants(faulty, contents)
            if "" in faulty or aside & {str(item.data) for item in head["shared"]}:
                return None, findings
            contents = {id: content for id, content in contents.items() if id not in aside}
            head = Cursor(overlaid(head, Cursor({"members": None})), head.place)
    if skipped := [id for id in files.clauses if id not in {*contents, *(finding.clause for finding in findings)}]:
        message = _("not proofread, because they need a faulty clause: {clauses}", clauses=", ".join(skipped))
        findings.append(Finding("undecided", "", Place(str(folder)), message))
    return code, findings


def finding_of(problem: Problem, clause: str) -> Finding:
    kind = problem.message.kind
    return Finding(kind if kind in FAULTS else "schema", clause, problem.place, problem.message)


def _files(content: Cursor) -> set[str]:
    """An amended clause comes from several."""
    return {content.place.file, *(reduce(getitem, path, content).place.file for path, _leaf in leaves(content.data))}


def _with_dependants(faulty: set[str], contents: Mapping[str, Cursor]) -> set[str]:
    declaring = {
        name: id
        for id, at in contents.items()
        if isinstance(at["readings"].data, Mapping)
        for name in at["readings"].data
    }
    needs = {
        id: cited(content, ("call", "of", "clause"))
        | {name.rpartition(".")[0] for name in cited(content, ["as"])}
        | {declaring.get(name, id) for name in cited(content, ["reading"])}
        for id, content in contents.items()
    }
    aside = set(faulty)
    while more := {id for id, needed in needs.items() if needed & aside} - aside:
        aside |= more
    return aside
