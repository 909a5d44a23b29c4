"""Grows a crack that has two dimensions, such as depth and length, each driven by its own stress intensity."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from clausewise.errors import Refusal
from clausewise.kernels.crack_growth import Floats, Growth, GrowthLaw, standing

OfSizes = Callable[[Floats, Floats], Floats]

_PATCH, _POWERS, _PATCH_ERROR = 0.1, np.arange(7), 1e-8
_STRIDE, _FURTHEST, _MOST_CALLS = 0.1, 100.0, 400_000


class _Patches:
    """The intensities as polynomials on small patches of log size and log shape.

    A pack's formula is slow one point at a time, and every row that passes the threshold costs the integrator many
    points. Each patch is tested against the formula, which is used directly where the test fails.
    """

    def __init__(self, intensities: OfSizes) -> None:
        self.intensities = intensities
        self.fits: dict[tuple[int, int], Floats | None] = {}

    def __call__(self, log_first: float, log_second: float) -> Floats:
        u, v = log_first / _PATCH, (log_first - log_second) / _PATCH
        corner = math.floor(u), math.ceil(v) - 1
        if corner not in self.fits:
            self.fits[corner] = self._fit(*corner)
        if (fit := self.fits[corner]) is None:
            return self.intensities(np.exp([log_first]), np.exp([log_second]))[:, 0]
        value: Floats = fit @ (v - corner[1]) ** _POWERS @ (u - corner[0]) ** _POWERS
        return value

    def _fit(self, left: int, bottom: int) -> Floats | None:
        nodes = (1 - np.cos(np.pi * (_POWERS + 0.5) / len(_POWERS))) / 2
        points = np.append(nodes, (0.001, 0.4, 0.999))
        u, v = (axis.ravel() * _PATCH for axis in np.meshgrid(left + points, bottom + points, indexing="ij"))
        values = self.intensities(np.exp(u), np.exp(u - v)).reshape(2, len(points), len(points))
        basis = points[:, np.newaxis] ** _POWERS
        inverse = np.linalg.inv(basis[: len(nodes)])
        fit: Floats = inverse @ values[:, : len(nodes), : len(nodes)] @ inverse.T
        return fit if np.abs(basis @ fit @ basis.T - values).max() <= _PATCH_ERROR * np.abs(values).max() else None


def grow_two_ways(intensities: OfSizes, margin: OfSizes, law: GrowthLaw, initial: tuple[float, float]) -> Growth:
    """Until `margin` falls to zero. The path is followed by the log of the area, which rises while one size rests."""
    from scipy.integrate import solve_ivp

    patches, calls = _Patches(intensities), 0

    def rates(state: Floats) -> Floats:
        nonlocal calls
        if (calls := calls + 1) > _MOST_CALLS:
            raise Refusal("the crack hovers at the threshold, and its growth does not converge. Try a lower threshold.")
        return law.rate(patches(state[0], state[1])) / np.exp(state[:2])

    def advance(_: float, state: Floats) -> Floats:
        first, second = rates(state).tolist()
        return np.array([first, second, pace]) / (first + second) if first + second else np.array([0.5, 0.5, 0.0])

    def moving(_: float, state: Floats) -> float:
        return 1.0 if rates(state).any() else -1.0

    state = np.array([*np.log(initial), 0.0])
    if margin(*np.exp(state[:2, np.newaxis]))[0] < -1e-12:
        return standing(0.0, *initial)
    if not (pace := float(rates(state).sum())):
        return standing(math.inf, *initial)
    moving.terminal = True  # type: ignore[attr-defined]
    path = []
    for start in np.arange(0, _FURTHEST, _STRIDE):
        stride = solve_ivp(
            advance, (start, start + _STRIDE), state, rtol=1e-12, atol=1e-8, events=moving, dense_output=True
        )
        if stride.status < 0:
            break
        end = _last_alive(stride.sol, margin, start, stride.t[-1])
        path.append(stride.sol(np.linspace(start, stride.t[-1] if end is None else end, 300)))
        state = path[-1][:, -1]
        if end is not None or stride.status == 1:
            return _followed(np.hstack(path) / [[1], [1], [pace]], arrested=end is None)
    raise Refusal("the crack reaches no end. Give a final size.")


def _followed(path: Floats, arrested: bool) -> Growth:
    *log_sizes, times = path
    last = float(times[-1])
    return Growth(
        math.inf if arrested else last,
        last,
        lambda passes: np.exp([np.interp(passes, times, sizes) for sizes in log_sizes]),
    )


def _last_alive(states: Callable[[Floats], Floats], margin: OfSizes, start: float, end: float) -> float | None:
    """Where in a stride the margin is first used up, or None if it is not."""
    for refinement in range(7):
        probes = np.linspace(start, end, 41)
        spent = margin(*np.exp(states(probes[1:])[:2])) <= 0
        if not (spent.any() or refinement):
            return None
        first = int(np.argmax(spent)) if spent.any() else 39
        start, end = probes[first], probes[first + 1]
    return start
