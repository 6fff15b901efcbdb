"""The time of each fibre and shell analysis, and the gain from running cases on all cores. Needs shosa[analysis].

Usage: python benchmarks/analyses.py [--quick]    about 9 minutes on two cores, or 2 with --quick
"""

from __future__ import annotations

import os
import sys
import tempfile
import time
from itertools import product

from timing import report

from shosa.edition.code import Entered
from shosa.edition.loader import load
from shosa.job.threads import cores
from shosa.strain.analysis.running import Runner
from shosa.strain.analysis.study import Study, run_study
from shosa.strain.rules import strain_rules

QUICK = list(product((0.5, 0.7), (0.2, 0.275)))
FULL = list(product((0.3, 0.5, 0.7), (0.2, 0.5, 1.0)))
#: With two cores or more, the cases should take at most this share of their time on one.
MOST = 0.7


def main() -> bool:
    rules, pairs = strain_rules(load("jsce-draft")), QUICK if "--quick" in sys.argv else FULL
    boxes = [{"R": Entered(R), "lambda_bar": Entered(length)} for R, length in pairs]

    def timed(folder: str, processes: int) -> tuple[float, Study]:
        os.environ["SHOSA_CACHE"] = folder
        start = time.perf_counter()
        study = run_study(rules, boxes, {}, Runner(processes))
        assert study.complete
        return time.perf_counter() - start, study

    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        alone, study = timed(first, 1)
        for trial in study.trials:
            runs = trial.analysis.responses.items()
            times = ", ".join(f"{kind} {run.seconds:.1f} s ({len(run.load)} steps)" for kind, run in runs)
            print(f"R = {trial.R}, slenderness = {trial.slenderness}: {times}", flush=True)
        together, _study = timed(second, cores())
        kept, _study = timed(second, cores())
    print(f"The same cases again, from the runs that were kept: {kept:.2f} s")
    return report(f"{len(boxes)} cases on {cores()} cores / on one", together, alone, MOST if cores() > 1 else 1.1)


if __name__ == "__main__":
    sys.exit(not main())
