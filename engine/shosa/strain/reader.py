"""Reads a strain job. The edition's clause says which keys a member has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from shosa.edition.code import DesignCode, Entered, MemberKind
from shosa.edition.loader import DEFAULT_EDITION
from shosa.errors import Place, Problems, error
from shosa.evaluation.supplied import InputReader
from shosa.files.encoding import read_bytes
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.formula.units import quantity
from shosa.job.batches import validate
from shosa.job.model import Member
from shosa.job.reader import COVER
from shosa.job.source import JobSource
from shosa.strain import curves
from shosa.strain.analysis.cases import read_input
from shosa.strain.histories import Average, Histories
from shosa.strain.rules import StrainRules, strain_rules
from shosa.tables import limits
from shosa.tables.cells import folded
from shosa.text import _

FORMAT = 1
_OWN_KEYS = ("id", "note", "elements", "curves", "limit", "strain_at", "analysis")
_CURVES = ("with_local_buckling", "without_local_buckling")


@dataclass(frozen=True, eq=False)
class Segment:
    member: Member
    #: Each element with its length, if the job gives lengths.
    elements: Mapping[str, float | None]
    averages: Sequence[Average]
    procedure: curves.Procedure | None
    #: Where the ultimate strain comes from: formula, curves, table or analysis.
    limit: str
    #: flange or axis, if the job says where the histories were read.
    strain_at: str | None
    #: The imperfections and meshes that the job sets for its analyses.
    options: Mapping[str, Entered]


@dataclass(frozen=True, eq=False)
class StrainJob:
    rules: StrainRules
    cover: Mapping[str, str]
    #: tension-positive or compression-positive.
    sign: str
    #: The names of the tables of histories, and the heading of their time column.
    tables: tuple[str, ...]
    clock: str
    segments: tuple[Segment, ...]


def named_files(source: JobSource) -> list[Path]:
    return [(source.folder or Path()) / name for name in source.files]


def read_strain_job(source: JobSource, edition: DesignCode | None = None, tables: Sequence[Path] = ()) -> StrainJob:
    """`edition` and `tables` take the place of those that the job names."""
    at, problems = source.content, Problems()
    problems.found += source.problems_under("strain", FORMAT)
    problems.raise_any()
    rules = strain_rules(edition or source.edition(str(at["edition"].data or DEFAULT_EDITION), at["edition"].place))
    if "strain" not in at:
        message = _(
            'the job does not say which sign of strain is compression. Add "strain: tension-positive" '
            'or "strain: compression-positive" at the top.'
        )
        problems.add(at.place, message)
    histories, names = None, [str(path) for path in tables] or [item.data for item in at["histories"]]
    with problems.collect():
        histories = _histories(source, names, from_job=not tables)
    segments: dict[str, Segment] = {}
    for item in at["members"]:
        with problems.collect(item.place):
            segment = _segment(source, rules, item, histories, problems)
            if (first := segments.setdefault(segment.member.id, segment)) is not segment:
                message = _(
                    'the id "{id}" is repeated (first at {place})',
                    id=first.member.id,
                    place=f"{first.member.place.file}:{first.member.place.line}",
                )
                raise item["id"].error(message)
    validate(rules.code, [segment.member for segment in segments.values()], problems)
    problems.raise_any()
    assert histories
    cover = {key: str(at[key].data) for key in COVER if at[key].data is not None}
    shown = tuple(PurePath(name).name for name in names)
    return StrainJob(rules, cover, at["strain"].data, shown, histories.clock, tuple(segments.values()))


def _histories(source: JobSource, names: Sequence[str], from_job: bool) -> Histories:
    wanted = {folded(name) for member in source.content["members"] for name, _item in _listed(member)}
    place, histories = source.content["histories"].place, Histories(wanted)
    if not names:
        raise error(_('name the table of strains under "histories", or with --histories'), place)
    stems = [PurePath(name).stem for name in names]
    for name, stem in zip(names, stems, strict=True):
        content = source.read(name, limits.MOST_BYTES, place) if from_job else read_bytes(Path(name), limits.MOST_BYTES)
        histories.read(content, name, "" if len(names) == 1 else stem if stems.count(stem) == 1 else name)
    return histories


def _segment(
    source: JobSource, rules: StrainRules, at: Cursor, histories: Histories | None, problems: Problems
) -> Segment:
    id = narrow(str(at["id"].data)).strip()
    inputs = InputReader(rules.code, problems, in_job=True).read(rules.member, at, _OWN_KEYS)
    kind = MemberKind("strain", rules.member.id, rules.check.id)
    member = Member(id=id, kind=kind, inputs=inputs, cases=(), place=at.place, note=str(at["note"].data or ""))
    elements, averages, procedure = dict[str, float | None](), list[Average](), None
    with problems.collect():
        elements = _elements(rules, at)
        if histories:
            weights = {name: length or 1.0 for name, length in elements.items()}
            averages = histories.averages(weights, at["elements"].place)
    with problems.collect():
        if "curves" in at:
            loads, strains = (
                (
                    source.read(at["curves"][key].data, curves.MOST_BYTES, at["curves"][key].place),
                    at["curves"][key].data,
                )
                for key in _CURVES
            )
            procedure = curves.ultimate_strain(
                rules, curves.read_loads(rules, *loads), curves.read_strains(rules, *strains)
            )
        elif at["limit"].data == "curves":
            raise at["limit"].error(missing_key("curves"))
    limit = at["limit"].data or ("curves" if "curves" in at else "formula")
    strain_at = at["strain_at"].data or source.content["strain_at"].data
    return Segment(member, elements, averages, procedure, limit, strain_at, _options(rules, at, problems))


def _options(rules: StrainRules, member: Cursor, problems: Problems) -> dict[str, Entered]:
    found = {}
    if "analysis" in member and member["limit"].data != "analysis":
        problems.add(member["analysis"].place, _('these settings hold only with "limit: analysis"'))
    for name, item in member["analysis"].items() if "analysis" in member else ():
        with problems.collect():
            found[name] = read_input(rules, "model", name, item)
    return found


def _listed(member: Cursor) -> list[tuple[str, Cursor]]:
    at = member["elements" if "elements" in member else "id"]
    return list(at.items()) if isinstance(at.data, Mapping) else [(str(item.data), item) for item in at]


def _elements(rules: StrainRules, member: Cursor) -> dict[str, float | None]:
    problems, found, at = Problems(), dict[str, float | None](), member["elements"]
    measured = isinstance(at.data, Mapping)
    for name, item in _listed(member):
        with problems.collect(item.place):
            length = quantity(item.data, rules.code.job_unit(rules.check.inputs["L_sum"])) if measured else None
            if length is not None and length <= 0:
                raise error(_("must be above {bound}", bound=0))
            if folded(name) in map(folded, found):
                raise error(_("this is given twice"), Place(item.place.file, item.place.line, at.place.field))
            found[name] = length
    problems.raise_any()
    return found
