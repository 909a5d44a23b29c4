"""Solves f(x) = target for whole arrays at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

_TOLERANCE = 1e-13
_MOST_STEPS = 200


def root(function: Callable[[Floats], Floats], target: Floats, lower: Floats, upper: Floats) -> Floats:
    """The x between two positive bounds at which a positive function meets its target, or NaN if it does not.

    Chandrupatla's bracketing method on log scales, where power laws are nearly straight. SciPy's version drops
    finished elements from its arrays, which a function of other columns cannot follow.
    """

    def miss(log_x: Floats) -> Floats:
        return np.log(np.maximum(function(np.exp(log_x)) / target, 1e-300))

    with np.errstate(all="ignore"):
        a, b = np.log(lower), np.log(upper)
        a, b, fa, fb = np.broadcast_arrays(a, b, miss(a), miss(b))
        bracketed = (fa * fb <= 0) | (np.minimum(np.abs(fa), np.abs(fb)) < _TOLERANCE * 10)
        answer = np.where(np.abs(fa) < np.abs(fb), a, b)
        open_ = fa * fb < 0
        share = np.full(a.shape, 0.5)
        for _ in range(_MOST_STEPS):
            if not open_.any():
                break
            x = np.where(open_, a + share * (b - a), answer)
            fx = miss(x)
            same_side = np.sign(fx) == np.sign(fa)
            c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
            a, fa, b, fb = x, fx, np.where(same_side, b, a), np.where(same_side, fb, fa)
            answer = np.where(open_, np.where(np.isnan(fx), np.nan, np.where(np.abs(fa) < np.abs(fb), a, b)), answer)
            least = _TOLERANCE / np.abs(b - a)
            open_ = open_ & (least < 0.5) & (np.abs(fx) > 1e-16)
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            share = np.clip(np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), parabola, 0.5), least, 1 - least)
        return np.where(bracketed & ~open_, np.exp(answer), np.nan)
