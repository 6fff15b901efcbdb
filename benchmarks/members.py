"""50,000 different members from a table, as a whole process that writes the CSV, against a plain Python loop.

    python benchmarks/members.py [--members N] [--only NAME] [--quick] [--keep FOLDER]

The loop is plain_loop.py, also a whole process. Its rows must be Shosa's. --quick leaves out the tenfold runs.
"""

from __future__ import annotations

import argparse
import csv
import math
import random
from collections.abc import Callable
from itertools import chain, islice
from pathlib import Path

from bridge import Process, checking
from timing import best_times, report, run_in_folder

MEMBERS = 50_000
JOB = "axial: compression-positive\nfactors: {gamma_i: 1.1}\ntables: {members: members.csv}\n"
Row = dict[str, object]


def box(pick: random.Random) -> Row:
    H, B, tw, tf = (pick.randint(*span) for span in ((380, 700), (320, 520), (10, 22), (14, 34)))
    return {"shape": "welded-box", "H": H, "B": B, "tw": tw, "tf": tf}


def strut(pick: random.Random) -> Row:
    return {**box(pick), "N": f"{pick.uniform(100, 8000):.1f}"}


def beam_column(pick: random.Random) -> Row:
    forces = {"N": pick.uniform(-5000, 5000), "M": pick.uniform(-600, 600), "V": pick.uniform(-600, 600)}
    return box(pick) | {name: f"{math.copysign(max(abs(force), 1), force):.1f}" for name, force in forces.items()}


def any_shape(pick: random.Random) -> Row:
    size, t = pick.randint(120, 250), pick.randint(9, 20)
    plates = {"tw": pick.randint(8, 14), "tf": t}
    shapes: list[Row] = [
        box(pick),
        {"shape": "welded-i", "H": 3 * size, "B": 2 * size, **plates},
        {"shape": "pipe", "D": 3 * size, "t": t},
        {"shape": "tube", "H": 2 * size, "B": pick.randint(200, 400), "t": t},
        {"shape": "angle", "H": size, "B": size, "t": t},
        {"shape": "tee", "H": size, "B": pick.randint(150, 300), **plates},
        {"shape": "channel", "H": 2 * size, "B": pick.randint(90, 120), **plates},
    ]
    return {**pick.choice(shapes), "length": pick.randint(1500, 3500), "N": f"{pick.uniform(50, 900):.1f}"}


RUNS: dict[str, Callable[[random.Random], Row]] = {
    "box-struts": strut,
    "beam-columns": beam_column,
    "seven-shapes": any_shape,
}


def write_job(folder: Path, make: Callable[[random.Random], Row], count: int) -> None:
    pick, steels = random.Random(1), ("SM400", "SM490", "SM490Y", "SM570")
    rows = (
        {"id": f"M{number}", "steel": pick.choice(steels), "length": pick.randint(3000, 12000), **make(pick)}
        for number in range(1, count + 1)
    )
    first = list(islice(rows, 1000))
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "job.yaml").write_text(JOB, encoding="utf-8")
    with (folder / "members.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({key: None for row in first for key in row}))
        writer.writeheader()
        writer.writerows(chain(first, rows))


def assert_same(ours: Path, theirs: Path) -> None:
    with ours.open(encoding="utf-8-sig", newline="") as one, theirs.open(encoding="utf-8", newline="") as other:
        for row, plain in zip(csv.DictReader(one), csv.DictReader(other), strict=True):
            for key, cell in plain.items():
                assert cell == row[key] or math.isclose(float(cell), float(row[key]), rel_tol=1e-9), (row, plain)


def main(scratch: Path, count: int, only: str, quick: bool) -> bool:
    met = []
    for name, make in (run for run in RUNS.items() if only in run[0]):
        write_job(folder := scratch / name, make, count)
        files = (folder / "members.csv", folder / "plain.csv")
        ours, loop = (
            checking(folder / "results.csv", folder / "job.yaml"),
            Process(folder / "loop.txt", Path(__file__).with_name("plain_loop.py"), *files),
        )
        # Runs of under a second need many rounds, or only the shorter falls into a shared machine's quiet moments.
        times = best_times(ours, loop, rounds=15)
        assert_same(folder / "results.csv", folder / "plain.csv")
        met += [report(f"{count:,} {name}, against the plain loop", *times, 2), ours.gigabytes < 1]
        print(f"  the same results; memory {ours.gigabytes:.2f} GB (under 1 GB)")
        if not quick:
            write_job(larger := scratch / f"{name}-tenfold", make, 10 * count)
            tenfold = checking(larger / "results.csv", larger / "job.yaml")
            met.append(report(f"ten times the {name}", *best_times(tenfold, ours, rounds=1), 12))
            print(f"  memory {tenfold.gigabytes:.2f} GB")
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", dest="count", type=int, default=MEMBERS)
    parser.add_argument("--only", default="", metavar="NAME", help="the runs whose names hold this")
    parser.add_argument("--quick", action="store_true")
    run_in_folder(parser, main)
