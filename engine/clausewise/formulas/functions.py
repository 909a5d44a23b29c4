"""The constants and functions that every formula may use."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

CONSTANTS = {"pi": math.pi, "inf": math.inf, "true": 1.0, "false": 0.0}

# Units that may stand alone, as in `25 * mm` or `(diameter / mm) ^ -0.097`. No step can take these names.
BARE_UNITS = frozenset(
    ("mm", "m", "inch", "MPa", "ksi", "psi", "N", "kN", "J", "K", "degC", "degF", "deg", "year", "day", "hour")
)


def _normal_quantile(probability: Any) -> Any:
    from statistics import NormalDist

    inside = (probability > 0) & (probability < 1)
    quantiles = np.vectorize(NormalDist().inv_cdf, otypes=[float])(np.where(inside, probability, 0.5))
    # The root of a negative number signals the fault, as other functions do outside their domain.
    return quantiles + np.sqrt(np.where(inside | np.isnan(probability), probability * 0, -1.0))


OF_PLAIN_NUMBERS: dict[str, Callable[..., Any]] = {
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "normal_quantile": _normal_quantile,
}
OF_ANGLES: dict[str, Callable[..., Any]] = {"sin": np.sin, "cos": np.cos, "tan": np.tan}
OF_SEVERAL: dict[str, Callable[..., Any]] = {"min": np.minimum, "max": np.maximum}

# Each turns a list into one value. Flags are 0 and 1, so `any` is their largest.
OVER_ROWS: dict[str, np.ufunc] = {
    "sum": np.add,
    "count": np.add,
    "largest": np.maximum,
    "smallest": np.minimum,
    "any": np.maximum,
    "all": np.minimum,
}

# Each takes a name and never runs its step. `typed` is the user's own value, which must then be there.
OF_NAMES = ("given", "overridden", "typed")

# The least and the greatest number of arguments.
ARITY = {
    **dict.fromkeys((*OF_PLAIN_NUMBERS, *OF_ANGLES, *OVER_ROWS, "sqrt", "abs", *OF_NAMES), (1, 1)),
    **dict.fromkeys((*OF_SEVERAL, "one_of"), (2, 30)),
    "if": (3, 3),
    "item": (2, 2),
}

RESERVED = frozenset((*CONSTANTS, *BARE_UNITS, "and", "or", "not", "if"))
