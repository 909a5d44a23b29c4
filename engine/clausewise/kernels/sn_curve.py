"""An S-N curve of two straight lines on log scales, with a cut-off."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# The same in the rule language, as calculation sheets print it. A test holds the two together.
DEFINITION = (
    ("stress <= 0 or stress < cut_off", "inf"),
    ("stress >= knee_stress", "at_cycles * (strength / stress) ^ slope"),
    ("true", "knee_cycles * (knee_stress / stress) ^ second_slope"),
)
ON_THE_EDGE = 1 - 1e-12


def endurance(
    stress: Floats,
    strength: Floats,
    at_cycles: Floats,
    slope: Floats,
    knee_stress: Floats,
    knee_cycles: Floats,
    second_slope: Floats,
    cut_off: Floats,
) -> Floats:
    """Cycles to failure at each stress, and NaN where the curve is not a falling one through positive points."""
    sound = (strength > 0) & (at_cycles > 0) & (slope > 0) & (knee_cycles > 0) & (second_slope > 0)
    sound = sound & (knee_stress >= 0) & (cut_off >= 0)
    with np.errstate(all="ignore"):
        upper = stress >= knee_stress * ON_THE_EDGE
        ratio = np.where(upper, strength, knee_stress) / stress
        cycles: Floats = np.where(upper, at_cycles, knee_cycles) * ratio ** np.where(upper, slope, second_slope)
    cycles = np.where((stress <= 0) | (stress < cut_off * ON_THE_EDGE), np.inf, cycles)
    return cycles if sound.all() else np.where(sound, cycles, np.nan)
