"""What a force table holds, for leading a user through it before there is a job."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from shosa.edition.code import DesignCode
from shosa.errors import Problems
from shosa.files.tree import Cursor
from shosa.job.loads.force_rows import ELEMENT
from shosa.job.loads.rules import forces_of, read_rules
from shosa.job.source import JobSource
from shosa.job.tables.forces import ForceTables
from shosa.job.tables.options import TableOptions
from shosa.job.tables.signs import TENSION_POSITIVE
from shosa.job.tables.single_loads import SingleLoads
from shosa.job.tables.table_loads import TableLoad
from shosa.job.tables.use import TableUse
from shosa.text import Text


@dataclass(frozen=True, eq=False)
class Survey:
    #: Each table of the file, with its dialect (`program`) and its columns.
    tables: tuple[TableUse, ...]
    #: The sign of axial force, if the dialect or the options settle it. With None, the user must be asked.
    axial: str | None
    loads: tuple[TableLoad, ...]
    elements: tuple[str, ...]
    #: None unless the rows are of single loads, and the job needs `loads`.
    single_loads: SingleLoads | None
    #: What would keep members from passing, such as missing units.
    gaps: tuple[Text, ...]


def survey_forces(files: Mapping[str, bytes], entry: str | Mapping[str, object], code: DesignCode) -> Survey:
    """`entry` is as under a job's `tables.forces`: the name of one of `files`, or `file` with options.

    Raises if the table cannot be read.
    """
    problems, options, forces = Problems(), TableOptions(Cursor(entry)), forces_of(code, read_rules(code))
    source = JobSource(Cursor({}), None, dict(files))
    reader = ForceTables(source, code, forces, TENSION_POSITIVE, (), (), problems, Problems())
    reader.read(options)
    singles = [problem for problem in problems.found if isinstance(problem, SingleLoads)]
    problems.found = [problem for problem in problems.found if problem not in singles]
    problems.raise_any()
    signs = {use.axial if use.axial_known else None for use in reader.uses if use.axial}
    return Survey(
        tuple(reader.uses),
        signs.pop() if len(signs) == 1 else None,
        tuple(dict.fromkeys(load for use in reader.uses for load in use.loads)),
        tuple(dict.fromkeys(name for part in reader.parts for name in part.labels[ELEMENT].texts if name)),
        singles[0] if singles else None,
        tuple(dict.fromkeys(gap for part in reader.parts for gap in part.gaps)),
    )
