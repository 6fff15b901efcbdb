"""Formulas that are broken to fit keep their value, and the widths that they are broken by are Typst's."""

import json
import random
from dataclasses import replace

import pytest
import typst

from shosa.job.checking import check_job
from shosa.job.reader import read_job
from shosa.job.source import from_path
from shosa_renderers.document.maths import Digits, Fence, Fraction, Root, Script, Sign, plain, row
from shosa_renderers.document.model import Calculation, Column, Table
from shosa_renderers.job_files import JobFiles
from shosa_renderers.page.breaking import lines
from shosa_renderers.page.layout import table_layout
from shosa_renderers.page.widths import maths_width, text_width
from shosa_renderers.pdf import writer as pdf
from shosa_renderers.pdf.code import SURE_TO_FIT, Recurring
from shosa_renderers.pdf.maths import formula
from shosa_renderers.pdf.source import typst_source
from support import EXAMPLES


def random_formula(rng, depth):
    """Mathematics, and its value."""
    if not depth:
        value = rng.randint(101, 999) / 100
        return Digits(str(value)), value
    (a, x), (b, y) = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    return rng.choice(
        [
            (row(a, Sign("+"), b), x + y),
            (row(Fence(a), Sign("×"), Fence(b)), x * y),
            (Fraction(a, b), x / y),
            (row(Fraction(a, b), Sign("×"), Digits("3")), x / y * 3),
            (Root(row(a, Sign("+"), b)), (x + y) ** 0.5),
            (Script(Fence(a), sup=Digits("2")), x**2),
        ]
    )


@pytest.mark.parametrize("seed", range(40))
def test_a_broken_formula_fits_and_keeps_its_value(seed):
    rng = random.Random(seed)
    maths, value = random_formula(rng, 6)
    room = rng.uniform(8, 30)
    broken = lines(maths, room)
    assert max(map(maths_width, broken)) <= room + 1e-9
    source = "".join(map(plain, broken)).translate(str.maketrans({"×": "*", "^": "**", "[": "(", "]": ")", "√": "R"}))
    assert eval(source, {"R": lambda x: x**0.5}) == pytest.approx(value)


def test_no_formula_is_wider_in_typst_than_was_expected():
    document = JobFiles(check_job(read_job(from_path(EXAMPLES / "overloaded.yaml"))), detail="all").document
    steps = [block for block in document.blocks if isinstance(block, Calculation)]
    forms = list(dict.fromkeys(row(step.symbol, Sign("="), form) for step in steps for form in step.forms))
    shared = Recurring()
    measures = ",".join(f"measure(${formula(shared, form)}$).width / 9.5pt" for form in forms)
    main = f'#import "setup.typ": *\n#show: report\n{shared.definitions()}\n#context [#metadata(({measures})) <widths>]'
    files = {**typst_source(replace(document, blocks=())).files, "main.typ": main.encode()}
    compiler = typst.Compiler(files, font_paths=pdf._bundled_fonts())
    measured = json.loads(compiler.query("<widths>", field="value", one=True))
    shares = [width / maths_width(form) for width, form in zip(measured, forms, strict=True) if width > 10]
    assert len(shares) > 50
    assert min(shares) > 0.75 and max(shares) < 1 / SURE_TO_FIT


def test_a_narrow_column_widens_rather_than_split_a_number():
    number = "-1234567.89"
    grid = table_layout(Table("", (Column((), weight=0.01), Column(())), (((number,), ("長い説明．" * 50,)),)))
    assert grid.rooms[0] >= text_width(number) and sum(grid.shares) == pytest.approx(1)
