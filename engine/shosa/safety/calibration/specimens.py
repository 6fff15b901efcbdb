"""Sets a table of test results against what a clause predicts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

from shosa.edition.clause import Clause, Input, label_of
from shosa.edition.code import DesignCode, Entered
from shosa.errors import InputError, Place, Problems, error, unknown
from shosa.evaluation.bounds import breaches
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader, Supplied, SuppliedInput
from shosa.evaluation.value import Value
from shosa.files.tree import Cursor
from shosa.formula.units import ONE
from shosa.safety.calibration.recipes import Recipe, branch_of, recipes
from shosa.safety.unfactored import unfactored
from shosa.tables.cells import ColumnHeading, key_of, number
from shosa.tables.lookup import column, needed, tables_with
from shosa.tables.table import SheetTable, computed
from shosa.text import Text, _, joined

MOST_BYTES = 20_000_000
FEWEST_TESTS, MOST_TESTS = 3, 10_000
#: A result that is this many times off its prediction is in another unit.
MOST_MISS = 5
#: The inputs of a deriving clause that take what tests show.
BIAS, SCATTER, COUNT = "bias", "cov", "tests"
RESULT = ("test", "実験値", "result", "measured", "試験値", "実験結果")
LABEL = ("id", "試験体", "specimen", "name", "no", "no.", "供試体")
_SUMMARIES = frozenset(
    ("total", "sum", "mean", "average", "avg", "max", "min", "計", "合計", "平均", "平均値", "最大", "最小")
)


@dataclass(frozen=True)
class Specimen:
    label: str
    #: In base units.
    measured: float
    #: With every partial factor at 1.
    predicted: Value
    #: Its place along the clause's curve, if the clause has one.
    along: Value | None

    @property
    def ratio(self) -> float:
        return float(self.measured / self.predicted.data)


@dataclass(frozen=True, eq=False)
class Experiment:
    """The tests that fall under one factor."""

    recipe: Recipe
    specimens: tuple[Specimen, ...]
    place: Place
    #: The file's name, without its folder.
    table: str
    warnings: tuple[Text, ...]

    @property
    def bias(self) -> float:
        return fmean(specimen.ratio for specimen in self.specimens)

    @property
    def cov(self) -> float:
        return stdev(specimen.ratio for specimen in self.specimens) / self.bias

    @property
    def statistics(self) -> dict[str, str]:
        """Rounded as they are printed and stored, so that either gives the same factor again."""
        found = {BIAS: f"{self.bias:.4f}", SCATTER: f"{self.cov:.4f}", COUNT: str(len(self.specimens))}
        return {name: written for name, written in found.items() if name in self.recipe.by.inputs}

    @property
    def provisional(self) -> bool:
        return any(specimen.predicted.provisional for specimen in self.specimens)

    def as_dict(self) -> dict[str, object]:
        return {
            "clause": self.recipe.clause.id,
            "case": self.recipe.case or None,
            "count": len(self.specimens),
            "bias": self.bias,
            "cov": self.cov,
            "specimens": [
                {"id": one.label, "test": one.measured, "predicted": float(one.predicted.data), "ratio": one.ratio}
                for one in self.specimens
            ],
            "warnings": [str(warning) for warning in self.warnings],
        }


def compare_tests(code: DesignCode, clause_id: str, content: bytes, file: str, place: Place) -> list[Experiment]:
    """`place` is where the user named the clause."""
    testable = [recipe for recipe in recipes(code) if {BIAS, SCATTER} <= set(recipe.by.inputs) and _strength(recipe)]
    own = [recipe for recipe in testable if recipe.clause.id == clause_id]
    if not own:
        names = [recipe.clause.id for recipe in testable]
        raise error(unknown(_("clause whose factor tests can give"), clause_id, names), place)
    groups: dict[Recipe, list[Specimen]] = {}
    problems, ignored, count = Problems(), list[str](), 0
    for table in tables_with(content, file, [RESULT]):
        reader = _SpecimenReader(code, own, table)
        ignored += reader.ignored
        for row, cells in table.records():
            if (count := count + 1) > MOST_TESTS:
                raise error(_("more rows than the limit of {most}", most=f"{MOST_TESTS:,}"), table.place())
            with problems.collect(table.place(row)):
                recipe, specimen = reader.specimen(row, cells)
                groups.setdefault(recipe, []).append(specimen)
    problems.raise_any()
    for recipe, specimens in groups.items() or [(own[0], [])]:
        if len(specimens) < FEWEST_TESTS:
            message = _(
                "{name} has {count} tests here, and a scatter needs at least {fewest}",
                name=recipe.name,
                count=len(specimens),
                fewest=FEWEST_TESTS,
            )
            problems.add(Place(file), message)
    problems.raise_any()
    warnings = (_("these columns are not used: {names}", names=", ".join(dict.fromkeys(ignored))),) if ignored else ()
    name = file.replace("\\", "/").rpartition("/")[2]
    return [Experiment(one, tuple(groups[one]), Place(file), name, warnings) for one in own if one in groups]


def _strength(recipe: Recipe) -> str | None:
    """The step that a test measures."""
    clause = recipe.clause
    partners = (name for name in clause.calibrated_together if name != recipe.factor.name)
    return clause.curve.y if clause.curve else next(partners, None)


class _SpecimenReader:
    def __init__(self, code: DesignCode, own: Sequence[Recipe], table: SheetTable) -> None:
        self.code, self.bare, self.own, self.table = code, unfactored(code), own, table
        self.clause, self.strength = own[0].clause, str(_strength(own[0]))
        self.result, self.label = needed(table, RESULT), column(table, LABEL)
        self.inputs = _input_columns(self.clause, table)
        used = {self.result, self.label, *self.inputs.values()}
        self.ignored = [heading.text for heading in table.headings if heading.text and heading not in used]

    def specimen(self, row: int, cells: Sequence[str]) -> tuple[Recipe, Specimen]:
        if summary := next((cell for cell in cells if key_of(cell) in _SUMMARIES), None):
            raise error(_('"{text}" is a summary of the tests, not a specimen. Delete this row.', text=summary))
        problems, entries = Problems(), dict[str, SuppliedInput]()
        for name, heading in self.inputs.items():
            if cells[heading.column] or self.clause.inputs[name].required:
                with problems.collect(self.table.place(row, heading)):
                    entries[name] = self.entry(self.clause.inputs[name], heading, cells[heading.column])
        problems.raise_any()
        scope = Run(self.bare).start(self.clause, Supplied(entries))
        predicted = scope.value(self.strength)
        if predicted.refusal:
            raise error(predicted.refusal.message)
        place = self.table.place(row, self.result)
        wanted = _(
            'A test must give what clause {clause} predicts: {name}, under a heading such as "test ({unit})".',
            clause=self.clause.id,
            name=label_of(predicted.declaration),
            unit=self.code.practical(predicted.unit).text or "-",
        )
        try:
            measured = number(computed(cells[self.result.column]), self.table.scale(self.result, predicted.unit))
        except InputError as caught:
            (problem,) = caught.at(place).problems
            raise error(joined([problem.message, wanted]), problem.place) from None
        if not predicted.data / MOST_MISS < measured < predicted.data * MOST_MISS:
            message = _(
                "the result is {test}, where the clause predicts {predicted}. Check the units.",
                test=f"{measured / predicted.unit.factor:.4g} {predicted.unit.text}",
                predicted=f"{predicted.data / predicted.unit.factor:.4g} {predicted.unit.text}",
            )
            raise error(joined([message, wanted]), place)
        label = (cells[self.label.column] if self.label else "") or str(row)
        along = scope.value(self.clause.curve.x) if self.clause.curve else None
        return self.recipe(entries), Specimen(label, measured, predicted, along)

    def entry(self, declared: Input, heading: ColumnHeading, text: str) -> SuppliedInput:
        if declared.type != "number":
            return InputReader(self.code, Problems()).part(self.clause, declared, Cursor(text or None))
        value = number(computed(text), self.table.scale(heading, declared.unit or ONE))
        for message, _rows in breaches(declared, value):
            raise error(_("{message}, but is {value}", message=message, value=text))
        return Entered(value, written=text)

    def recipe(self, entries: Mapping[str, SuppliedInput]) -> Recipe:
        """The one whose factor the edition would apply to this specimen."""
        scope = Run(self.code).start(self.clause, Supplied(entries))
        for recipe in self.own:
            if branch_of(scope.value(recipe.factor.name)) == recipe.branch:
                return recipe
        raise error(_("the edition holds no statistics for the factor that applies to this specimen"))


def _input_columns(clause: Clause, table: SheetTable) -> dict[str, ColumnHeading]:
    found, problems = {}, Problems()
    for name, declared in clause.inputs.items():
        # Letter case is forgiven only where it does not tell two inputs apart.
        alike = sum(key_of(other) == key_of(name) for other in clause.inputs) > 1
        exact = next((heading for heading in table.headings if heading.name == name), None)
        with problems.collect():
            if heading := (exact if alike else column(table, (name,))):
                found[name] = heading
            elif declared.required:
                problems.add(table.place(table.row), _("the table has no column {names}", names=f'"{name}"'))
    problems.raise_any()
    return found
