"""Units at the edges. Inside, every value is a plain float64 in newtons, millimetres, seconds, kelvins and radians."""

from clausewise.units.dimension import ANGLE, PLAIN, TEMPERATURE, Dimension
from clausewise.units.quantities import parse_quantity, parse_value, split_quantity
from clausewise.units.unit import SYSTEMS, Unit, is_unit, parse_unit, shown_in, unit_for

__all__ = [
    "ANGLE",
    "PLAIN",
    "SYSTEMS",
    "TEMPERATURE",
    "Dimension",
    "Unit",
    "is_unit",
    "parse_quantity",
    "parse_unit",
    "parse_value",
    "shown_in",
    "split_quantity",
    "unit_for",
]
