"""The seeded inputs of the benchmarks."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

import clausewise

RANGES, CYCLES = np.linspace(10, 120, 20), np.geomspace(1e7, 100, 20).round()
SPECTRUM = [{"stress_range": f"{r} MPa", "cycles": n} for r, n in zip(RANGES, CYCLES, strict=True)]
EXAMPLE = Path(__file__).parents[1] / "examples" / "linkspan" / "linkspan.yaml"


def noise(samples: int, seed: int = 1) -> NDArray[np.float64]:
    return np.random.default_rng(seed).standard_normal(samples)


def details(count: int) -> pd.DataFrame:
    """Five details, two of which choose their category by length, and two of which have a size effect."""
    random = np.random.default_rng(2)
    return pd.DataFrame(
        {
            "detail": random.choice(["8.2-5", "8.3-6", "8.3-11", "8.4-1", "8.4-6"], count),
            "thickness [mm]": random.uniform(8, 60, count),
            "attachment_length [mm]": random.uniform(20, 80, count),
            "stress_factor": random.uniform(0.7, 2, count),
        }
    )


def check_details(rows: pd.DataFrame) -> pd.DataFrame:
    return clausewise.run_batch(
        "en1993-1-9/fatigue", rows, assessment="safe life", consequence="low", spectrum=SPECTRUM
    )
