"""Plain Monte Carlo, a block at a time, for any ratio that fails above 1."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from scipy import special

from shosa.evaluation.trace import collected
from shosa.formula.arrays import Floats
from shosa.job.verdicts import passes
from shosa.safety.reliability.distributions import index
from shosa.safety.reliability.form import Ratio

#: Large enough to hide the cost of walking the clauses, small enough for little memory.
BLOCK = 200_000
CONFIDENCE = 0.95
#: With fewer, the interval of the probability spans more than a factor of 2.5.
FEWEST_FAILURES = 20


@dataclass(frozen=True, eq=False)
class Sample:
    size: int
    seed: int
    failures: int
    #: Those of the failures for which a clause gave no answer.
    refused: int
    #: The sum of the failing points.
    pull: Floats

    @property
    def probability(self) -> float:
        return self.failures / self.size

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's, for the probability."""
        failed, passed, tail = self.failures, self.size - self.failures, (1 - CONFIDENCE) / 2
        low = special.betaincinv(failed, passed + 1, tail) if failed else 0.0
        return float(low), float(special.betaincinv(failed + 1, passed, 1 - tail) if passed else 1.0)

    @property
    def beta_interval(self) -> tuple[float, float]:
        return index(self.interval[1]), index(self.interval[0])

    @property
    def beta(self) -> float | None:
        """None if too few failed, or too few did not."""
        return index(self.probability) if FEWEST_FAILURES <= self.failures <= self.size - FEWEST_FAILURES else None

    @property
    def shares(self) -> Floats:
        """From the direction in which the failures lie."""
        shares: Floats = self.pull**2 / (self.pull @ self.pull)
        return shares


def simulate(ratio: Ratio, variables: int, size: int, seed: int, block: int = BLOCK) -> Sample:
    failures, refused, pull = 0, 0, np.zeros(variables)
    for u in _draws(variables, size, seed, block):
        with collected():
            ratios = ratio(u.T)
        failed = np.flatnonzero(~passes(ratios))
        failures += len(failed)
        refused += int(np.count_nonzero(~np.isfinite(ratios[failed])))
        pull += u[:, failed].sum(axis=1)
    return Sample(size, seed, failures, refused, pull)


def _draws(variables: int, size: int, seed: int, block: int) -> Iterator[Floats]:
    """Standard normal numbers with a row for each variable. Each block is drawn while the one before is in use."""
    # A stream for each variable, so that the result does not depend on the size of a block.
    streams = np.random.default_rng(seed).spawn(variables)

    def draw(done: int) -> Floats:
        u = np.empty((variables, max(min(block, size - done), 0)))
        for stream, row in zip(streams, u, strict=True):
            stream.standard_normal(out=row)
        return u

    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(draw, 0)
        for done in range(0, size, block):
            drawn, coming = coming, pool.submit(draw, done + block)
            yield drawn.result()
