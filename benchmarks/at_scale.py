"""Memory on a long history, and how time grows with the size of a job."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import clausewise
from benchmarks import workloads
from benchmarks.timing import Figure, medians, seconds

_CASE = """
check: en1993-1-9/fatigue
inputs:
  detail_category: 71
  assessment: safe life
  consequence: low
  period: 1 day
  history: {file: gauge.npy, unit: MPa}
"""

# A child's peak counts from its parent's size, so a small process stands between this one and the run.
_MEASURED = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(peak * (1 if sys.platform == "darwin" else 1024), file=sys.stderr)
"""


def _run_history(samples: int) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole process on white noise, whose damage is then checked in one piece."""
    with tempfile.TemporaryDirectory() as folder:
        history = 15 * workloads.noise(samples)
        np.save(Path(folder, "gauge.npy"), history)
        Path(folder, "case.yaml").write_text(_CASE)
        command = [sys.executable, "-c", _MEASURED, sys.executable, "-m", "clausewise", "run", "case.yaml", "--json"]
        began = time.perf_counter()
        done = subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True)
        taken = time.perf_counter() - began
    ranges, knee = clausewise.count_cycles(history, "repeat").ranges, 71 / 1.15 * 0.4 ** (1 / 3)
    ranges = ranges[ranges >= knee * 0.05**0.2] / knee
    damage = np.sum(np.where(ranges >= 1, ranges**3, ranges**5)) / 5e6
    np.testing.assert_allclose(json.loads(done.stdout)["results"]["damage"]["value"], damage, rtol=1e-9)
    return taken, int(done.stderr) / 1e6


def _tenfold(work: str, small: float, large: float) -> Figure:
    return Figure(
        work, seconds(large), f"a tenth: {seconds(small)}", f"{large / small:.1f}×", "at most 12×", large <= 12 * small
    )


def long_history() -> Iterator[Figure]:
    (short, _), (long, megabytes) = _run_history(10**7), _run_history(10**8)
    work = "Fatigue under a 1e8-sample history from disk"
    yield Figure(f"{work}: peak memory", seconds(long), "", f"{megabytes:.0f} MB", "under 500 MB", megabytes < 500)
    yield _tenfold(f"{work}: time", short, long)


def growth() -> Iterator[Figure]:
    jobs = (partial(workloads.check_details, workloads.details(count)) for count in (10**5, 10**6))
    yield _tenfold("`run_batch`, 1e6 details", *medians(*jobs))
    jobs = (partial(clausewise.count_cycles, workloads.noise(count)) for count in (10**7, 10**8))
    yield _tenfold("`count_cycles`, 1e8 samples", *medians(*jobs, repeats=5, warm_ups=2))
