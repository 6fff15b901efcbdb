"""What a table holds, for leading the user through it before it joins the job."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict

from shosa.edition.code import DesignCode, Entered
from shosa.errors import InputError, Problems
from shosa.files.tree import Cursor
from shosa.job.loads.reader import read_loads
from shosa.job.loads.rules import read_rules
from shosa.job.members import MemberReader
from shosa.job.tables.options import TableOptions
from shosa.job.tables.survey import survey_forces
from shosa.job.tables.table_loads import TableLoad
from shosa.job.tables.use import ColumnUse, TableUse
from shosa.tables.cells import ColumnHeading, folded, looks_numeric
from shosa.tables.finding import Wanted, find_tables
from shosa.tables.grid_sheet import is_workbook
from shosa.tables.load_names import COMBINATION, MODE, SINGLE, UNSIGNED, default_kind
from shosa.tables.workbook import workbook_sheets
from shosa_app.workbench.exchange import listed
from shosa_app.workbench.jobs.member_tables import member_tables, read_table, table_reader
from shosa_app.workbench.jobs.open_job import BLANK, OpenJob
from shosa_app.workbench.jobs.opening import force_tables

_PASTED = "pasted.tsv"


def survey_view(job: OpenJob, holds: str, entry: Mapping[str, object]) -> dict[str, object]:
    files, code, options = job.draft.files | job.offered, job.code, TableOptions(Cursor(entry))
    content = files.get(name := str(options.file.data), b"")
    found: dict[str, object] = {"problems": [], "columns": [], "sheets": [], "headings": []}
    try:
        if is_workbook(content):
            found["sheets"] = [sheet.name for sheet in workbook_sheets(content, name, "")]
        found["headings"] = _headings(files, code, options, holds)
        if holds == "members":
            return found | _read_as(read_table(files, entry, code).uses)
        survey = survey_forces(files, entry, code)
    except InputError as caught:
        return found | {"problems": listed(caught.problems)}
    return {
        **found,
        **_read_as(survey.tables),
        "program": next((use.program for use in survey.tables if use.program), ""),
        "hasAxial": any(use.axial for use in survey.tables),
        "axial": survey.axial,
        "moment": next((use.moment for use in survey.tables if use.moment), None),
        "loads": _loads(code, survey.loads),
        "gaps": [str(gap) for gap in survey.gaps],
        "elements": survey.elements,
        "matches": _matches(job, survey.elements),
    }


def _read_as(uses: Sequence[TableUse]) -> dict[str, object]:
    columns = [asdict(one) for use in uses for one in use.columns]
    return {"rows": sum(use.rows for use in uses), "columns": columns}


def _headings(files: Mapping[str, bytes], code: DesignCode, options: TableOptions, holds: str) -> list[str]:
    """Those that the reader finds, or else of the first row that has several words and no number."""

    def is_header(row: Sequence[ColumnHeading]) -> bool:
        return sum(bool(at.text) for at in row) > 1 and not any(looks_numeric(at.text) for at in row)

    name, sheet = str(options.file.data), options.at["sheet"].data
    tables = (member_tables if holds == "members" else force_tables)(files, code, options)
    tables = tables or find_tables(files[name], name, Wanted(is_header), None if sheet is None else str(sheet))[0]
    return list(dict.fromkeys(at.text for table in tables for at in table.headings if at.text))


def _loads(code: DesignCode, loads: Iterable[TableLoad]) -> list[dict[str, object]]:
    """Each with the keys that its name suggests: by the edition's own symbols, or else by common usage."""
    rules, found = read_rules(code), {}
    for load in (load for load in loads if load.name and load.type != MODE):
        read, _listed = read_loads(code, rules, Cursor({"loads": {load.name: {}}}), Problems(), Problems())
        keys = {key: str(one.data) for key, one in read[0].inputs.entries.items() if isinstance(one, Entered)}
        kind = load.kind or (default_kind(UNSIGNED) if load.type == UNSIGNED else "")
        for key, declared in rules.keys.items() if rules and not keys else ():
            keys |= {key: kind} if kind in declared.choices else {}
        found[load.name] = {
            "name": load.name,
            "keys": keys,
            "combination": load.type == COMBINATION,
            "single": load.type in (SINGLE, UNSIGNED),
            "unsigned": load.type == UNSIGNED,
        }
    return list(found.values())


def _matches(job: OpenJob, elements: Sequence[str]) -> list[dict[str, object]]:
    """For each member, which of the table's elements it names. The check itself has the last word."""
    known, found = {_loose(name): name for name in elements}, []
    reader = MemberReader(job.code, None, None, (), False, Problems(), Problems())
    for row in (row for row in job.review.rows.values() if row.data != BLANK):
        names = []
        with suppress(InputError):
            names = list(reader.elements(Cursor(row.data)["elements"]))
        names += [] if names and row.id.isdigit() else [row.id]
        found.append({"key": row.key, "elements": [known[name] for name in map(_loose, names) if name in known]})
    return found


def _loose(name: str) -> str:
    return folded(name).lstrip("0")


def headings_view(code: DesignCode, text: str) -> dict[str, object]:
    """What the top of a pasted block holds, if it has headings; for members, the key and unit of each column."""
    files, options = {_PASTED: text.encode()}, TableOptions(Cursor(_PASTED))
    if tables := member_tables(files, code, options):
        (reader := table_reader(files, code)).read(options)
        read = {one.heading: one for use in reader.uses for one in use.columns}
        columns = [asdict(read.get(at.text) or ColumnUse(at.text, "")) for at in tables[0].headings]
        return {"holds": "members", "above": tables[0].skipped, "columns": columns}
    return {"holds": "forces" if force_tables(files, code, options) else None}
