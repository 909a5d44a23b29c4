"""The one place that asks pint. It is imported on first need, because pint is slow to start."""

from __future__ import annotations

from functools import cache
from typing import Any

import pint

from clausewise.units.spelling import standard_spelling


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    """Stock pint, which also takes the engineers' spellings in `quantity.to("kNm")`."""

    def parse_units_as_container(self, input_string: str, *options: Any, **named: Any) -> Any:
        try:
            input_string = standard_spelling(input_string)
        except ValueError:
            if input_string.strip() in ("mPa", "ton"):
                raise
        return super().parse_units_as_container(input_string, *options, **named)


@cache
def registry() -> Any:
    return _Registry()


def measure(spelling: str) -> list[float] | None:
    """Scale, offset and dimension powers in the engine's base units; None if it is no mechanical unit."""
    quantity = registry().Quantity
    try:
        unit = pint.UnitRegistry.parse_units_as_container(registry(), spelling)
        zero = quantity(0.0, unit).to_root_units()
        step = (quantity(1.0, unit) - quantity(0.0, unit)).to_root_units()
    except Exception:  # pint's parser raises many kinds of error
        return None
    roots = {name: float(power) for name, power in step.unit_items()}
    mass, length, time, kelvin, angle = (roots.pop(n, 0.0) for n in ("gram", "meter", "second", "kelvin", "radian"))
    if roots or (zero.magnitude and not kelvin):
        return None
    # The mass unit that goes with newtons and millimetres is the tonne.
    scale = step.magnitude * 1e-6**mass * 1e3**length
    rounded = [float(f"{number:.15g}") for number in (scale, zero.magnitude)]
    return [*rounded, mass, length - mass, time + 2 * mass, kelvin, angle]
