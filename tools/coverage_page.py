"""Writes docs/coverage.md from the built-in editions. Usage: python tools/coverage_page.py

The tables of checks come from checking a sample of each section under each force, so they say what a job will get.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from shosa.edition.code import DesignCode
from shosa.edition.loader import built_in, load
from shosa.edition.provisions import provisions
from shosa.edition.rule_reader import optional_text, text
from shosa.edition.rules import Refuse
from shosa.files.tree import Cursor
from shosa.job.checking import check_job
from shosa.job.reader import read_job
from shosa.job.source import JobSource
from shosa.job.verdicts import CheckResult
from shosa.revision.confirm import unverified

PAGE = Path(__file__).resolve().parents[1] / "docs" / "coverage.md"
BASES = ("primary", "secondary", "derived", "unverified")


def _custom(flange: dict[str, Any], web: dict[str, Any], **properties: float | str) -> dict[str, Any]:
    plates = [{"part": "top", **flange}, {"part": "web", "support": "both", **web}, {"part": "bottom", **flange}]
    return {"shape": "custom", "H": 400, "B": 400, "y_top": 200, **properties, "plates": plates}


SECTIONS = {
    "welded box": {"shape": "welded-box", "H": 400, "B": 400, "tw": 20, "tf": 20},
    "welded I": {"shape": "welded-i", "H": 400, "B": 400, "tw": 20, "tf": 20},
    "unequal I": {
        "shape": "welded-i",
        "H": 400,
        "tw": 20,
        "B_top": 300,
        "tf_top": 20,
        "B_bottom": 400,
        "tf_bottom": 20,
    },
    "rolled H": "H-400x400x13x21",
    "stiffened box": {
        "shape": "stiffened-box",
        "H": 1200,
        "B": 1200,
        "tw": 20,
        "tf": 20,
        "diaphragms": 1200,
        "ribs": 2,
        "ribs_web": 2,
        "hr": 180,
        "tr": 19,
    },
    "angle": "L-200x200x20",
    "double angle": "2L-200x200x20",
    "tee": {"shape": "tee", "H": 200, "B": 400, "tw": 18, "tf": 28, "r": 22},
    "channel": "C-380x100x13x20",
    "pipe": {"shape": "pipe", "D": 400, "t": 19},
    "tube": {"shape": "tube", "H": 400, "B": 400, "t": 19},
    "custom box": _custom(
        {"support": "both", "b": 360, "t": 20},
        {"b": 360, "t": 20, "count": 2},
        A=30400,
        Ix=7.34e8,
        Iy=7.34e8,
        Wy=3.67e6,
        J=1.09e9,
        kind="box",
        Iw=0,
    ),
    "custom with outstands": _custom(
        {"support": "one", "b": 190, "t": 20, "count": 2},
        {"b": 360, "t": 20},
        A=23200,
        Ix=6.56e8,
        Iy=2.14e8,
        Wy=1.06e6,
        J=3.09e6,
        Iw=7.7e12,
        symmetry="both",
    ),
}
FORCES = {
    "N > 0": {"N": 100},
    "N < 0": {"N": -100},
    "M": {"M": 10},
    "M_weak": {"M_weak": 10},
    "V": {"V": 10},
    "V_weak": {"V_weak": 10},
    "T": {"T": 1},
    "N > 0 with M": {"N": 100, "M": 10},
    "M with V": {"M": 10, "V": 10},
}
STRESSES = {
    "Compression": {"sigma_c": 10},
    "In-plane bending": {"sigma_b": 10},
    "Shear": {"tau": 10},
    "Compression with bending": {"sigma_c": 10, "sigma_b": 10},
    "Compression with shear": {"sigma_c": 10, "tau": 10},
}
#: What some sections need besides.
KEYS = {"stiffened box": {"span": 30000}, "double angle": {"stitches": 800}}
SUPPORTS = {"plate on two edges": "both", "outstand": "one"}
#: For each kind of member: the samples by name, and the job's key for their forces with the sets to try.
SAMPLES: dict[str, tuple[dict[str, dict[str, Any]], str, dict[str, dict[str, int]]]] = {
    "member": (
        {name: {"section": one, "length": 4000, **KEYS.get(name, {})} for name, one in SECTIONS.items()},
        "forces",
        FORCES,
    ),
    "panel": ({name: {"b": 300, "t": 20, "support": one} for name, one in SUPPORTS.items()}, "stresses", STRESSES),
}

INTRODUCTION = """\
# Coverage by edition

<!-- Made by tools/coverage_page.py from clauses/. Run it again instead of editing this page. -->

What each built-in edition checks, and what it leaves NOT CHECKED. What this page does not name is not covered.
`shosa confirm EDITION` lists the unverified values that are counted here, and [Confirming values](confirm.md) says
how to confirm them.

| Entry | Meaning |
|---|---|
| yes | Checked, with a verdict |
| provisional | Checked, but the result rests on an unverified value |
| strength only | The resistance is given, and the verdict is NOT CHECKED |
| **no** | NOT CHECKED |

The entries are those for SM490 plates over 16 mm. Other steels can add an unverified value. N > 0 is compression.
"""


def sampled(code: DesignCode, kind: str) -> dict[str, dict[str, tuple[CheckResult, ...]]]:
    """For each set of forces and each sample, all the checks that it gets."""
    samples, key, sets = SAMPLES[kind]
    members = [
        {"id": f"{action}/{name}", "kind": kind, "steel": "SM490", **sample, key: forces}
        for action, forces in sets.items()
        for name, sample in samples.items()
    ]
    job = read_job(JobSource(Cursor({"axial": "compression-positive", "members": members})), code)
    checks = {member.id: member.checks for member in check_job(job).members}
    return {action: {name: checks[f"{action}/{name}"] for name in samples} for action in sets}


def state(results: tuple[CheckResult, ...]) -> str:
    if any(result.ratio is None for result in results):
        return "strength only" if all(result.resistance is not None for result in results) else "**no**"
    return "provisional" if any(result.provisional for result in results) else "yes"


def matrix(kind: str, found: Mapping[str, Mapping[str, tuple[CheckResult, ...]]]) -> Iterator[str]:
    """A row for the samples that fare alike, and a column for each set of forces."""
    rows: dict[tuple[str, ...], list[str]] = {}
    for name in SAMPLES[kind][0]:
        rows.setdefault(tuple(state(samples[name]) for samples in found.values()), []).append(name)
    return table([kind.capitalize(), *found], ([", ".join(names), *states] for states, names in rows.items()))


def table(headings: list[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    yield ""
    yield f"| {' | '.join(headings)} |"
    yield "|---" * len(headings) + "|"
    yield from (f"| {' | '.join(cell.replace('|', '/') for cell in row)} |" for row in rows)


def assumptions(code: DesignCode) -> list[str]:
    return [assumption.en for clause in code.clauses.values() for assumption in clause.assumptions]


def edition(code: DesignCode, common: Sequence[str]) -> Iterator[str]:
    yield from (
        "",
        f"## {code.name}",
        "",
        f"{code.title.en}. {code.description.en if code.description else ''}".strip(),
        "",
    )
    rules = code.content["combinations"]
    patterns = [text(pattern["name"]).en for pattern in rules["ultimate"] if "name" in pattern]
    listed = (check for kind in code.kinds.values() for check in code.clauses[kind.checks].checks.values())
    checks = [check.id for check in listed if check.resistance or not isinstance(check.ratio.rule, Refuse)]
    facts = {
        "Extends": ", ".join(code.bases[:1]),
        "Safety format": safety.en if (safety := optional_text(code.content["safety"])) else "",
        "Checks": ", ".join(f"`{id}`" for id in dict.fromkeys(checks)),
        "Load combinations": "; ".join(patterns) or "None of its own",
        "Other limit states": ", ".join(text(one["name"]).en for _name, one in rules["states"].items()) or "None",
        "Factors that a job can set": ", ".join(f"`{name}`" for name in code.factors),
        "Readings": ", ".join(f"`{name}`" for name in code.readings),
        "Withdrawn": ", ".join(f"`{item.data}`" for item in code.content["withdrawn"]),
    }
    yield from (f"- **{name}:** {fact}" for name, fact in facts.items() if fact)
    results: list[CheckResult] = []
    for kind in SAMPLES:
        found = sampled(code, kind)
        yield from matrix(kind, found)
        results += [result for samples in found.values() for own in samples.values() for result in own]
    reasons = [result.reason.to("en") for result in results if result.reason and result.clause]
    reasons += [one for one in assumptions(code) if one not in common]
    yield from ("", "Not covered, and assumed:", "", *(f"- {reason}" for reason in dict.fromkeys(reasons)))
    rows = []
    for clause in sorted(code.clauses.values(), key=lambda clause: clause.id):
        own = list(provisions(clause.content))
        bases = [basis for basis in BASES if any(one.source.basis == basis for one in own)]
        # A supplement is no part of the standard.
        if bases and bases != ["derived"]:
            rows.append(
                [f"`{clause.id}`", clause.title.en, ", ".join(bases), str(sum(one.unverified for one in own) or "")]
            )
    yield from table(["Clause", "Title", "Bases", "Unverified"], rows)


def page() -> str:
    codes = [load(name) for name in built_in()]
    counts = ([f"[{code.name}](#{code.name})", code.title.en, str(len(unverified(code)))] for code in codes)
    lines = [*INTRODUCTION.splitlines(), *table(["Edition", "Title", "Unverified values and formulas"], counts)]
    common = [one for one in assumptions(codes[0]) if all(one in assumptions(code) for code in codes)]
    lines += ["", "Every edition assumes, as far as it checks the point:", "", *(f"- {one}" for one in common)]
    return "\n".join([*lines, *(line for code in codes for line in edition(code, common))]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
