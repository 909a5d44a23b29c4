"""Places many values among a few sorted ones."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray


def count_below(ascending: NDArray[np.float64], limits: NDArray[np.float64]) -> NDArray[np.integer]:
    """How many of the values are under each limit."""
    if len(ascending) > 100 or limits.size < 1000:
        return np.searchsorted(ascending, limits)
    # For a short list, plain comparisons beat a search, whose branches cannot be predicted.
    count = np.zeros(limits.shape, dtype=np.int8)
    least = limits.min()
    first, last = (0, len(ascending)) if np.isnan(least) else np.searchsorted(ascending, (least, limits.max()))
    for value in ascending[first:last]:
        count += (value < limits).view(np.int8)
    return count + np.int8(first)
