"""How everything here is timed."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable
from typing import NamedTuple

WARM_UPS = 3


class Figure(NamedTuple):
    work: str
    ours: str
    against: str
    found: str
    aim: str
    met: bool


def medians(*jobs: Callable[[], object], repeats: int = 9, warm_ups: int = WARM_UPS) -> list[float]:
    """The median seconds of each job. They take turns, so that a busy spell of the machine falls on all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(warm_ups + repeats):
        for job, taken in zip(jobs, times, strict=True):
            began = time.perf_counter()
            job()
            taken.append(time.perf_counter() - began)
    return [statistics.median(taken[warm_ups:]) for taken in times]


def seconds(value: float) -> str:
    return f"{value:.2f} s" if value >= 1 else f"{value * 1000:.3g} ms"


def race(
    work: str, peer: str, aim: float, ours: Callable[[], object], theirs: Callable[[], object], **how: int
) -> Figure:
    own, other = medians(ours, theirs, **how)
    return Figure(
        work, seconds(own), f"{peer}: {seconds(other)}", f"{other / own:.1f}×", f"{aim:g}×", other / own >= aim
    )
