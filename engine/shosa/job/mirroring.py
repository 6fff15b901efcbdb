"""A moment that may have either sign is checked with both, but for the many members that resist both alike."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from shosa.formula.arrays import Bools
from shosa.job.batches import Batch
from shosa.job.design_rows import Workload
from shosa.job.rows import check_rows
from shosa.tables.vocabulary import vocabulary

#: In base units: a small and a large moment, each with the other forces at zero and with either sign.
_MOMENTS, _OTHERS = (1e6, 1e9), (0.0, 1e4, -1e4)


def without_needless_mirrors(batch: Batch, loads: Iterable[Workload]) -> Iterator[Workload]:
    for load in loads:
        if not load.mirrored:
            yield load
        elif spans := _where(load, _is_lopsided(batch, load).tolist()):
            yield replace(load, spans=spans)


def _where(load: Workload, members: list[bool]) -> list[tuple[int, int, int]]:
    return [span for span in load.spans if members[span[0]]]


def _is_lopsided(batch: Batch, load: Workload) -> Bools:
    """For each member, whether any check comes out differently under a moment and under its reverse."""
    moments, others = np.array(list(itertools.product(_MOMENTS, _OTHERS))).T
    forces = dict.fromkeys(load.source.forces, np.tile(others, 2)[:, None])
    forces[vocabulary().moment] = np.concatenate([moments, -moments])[:, None]
    lopsided = np.zeros(len(batch.members), dtype=bool)
    for check in check_rows(batch, np.arange(len(batch.members)), forces, load.source.state):
        for outcome in (check.ratio, check.applies):
            one_way, other_way = np.split(outcome.astype(float), 2)
            lopsided |= ~np.isclose(one_way, other_way, rtol=1e-9, atol=0, equal_nan=True).all(axis=0)
    return lopsided
