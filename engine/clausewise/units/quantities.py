"""A typed quantity, such as '35 mm', '1 1/2 in' or '2e6 cycles'."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from numbers import Real
from typing import Any
from unicodedata import normalize

import numpy as np

from clausewise.errors import Refusal, quoted
from clausewise.units.numerals import NUMERAL, read_numeral
from clausewise.units.unit import Unit, unit_for

_FRACTION = re.compile(r"([-+]?)(?:(\d{1,9})[ -])?(\d{1,9})/([1-9]\d{0,8})(?![\d.,])")
_INFINITE = re.compile(r"([-+]?)(?:\.?inf(?:inity|inite)?\b|∞)", re.IGNORECASE)


def split_quantity(typed: Any) -> tuple[float, str]:
    """The number and the unit's text of a string, a number or a pint quantity."""
    if hasattr(typed, "magnitude") and hasattr(typed, "units"):
        return split_quantity(typed.magnitude)[0], pint_spelling(typed)
    if isinstance(typed, Real) and not isinstance(typed, bool | np.timedelta64):  # Both pass for integers.
        try:
            return float(typed), ""
        except OverflowError:
            raise Refusal("the number is too large.") from None
    if not isinstance(typed, str):
        raise Refusal(f"{quoted(typed)} is not a number.")
    return _split_text(typed)


@lru_cache(maxsize=4096)
def _split_text(typed: str) -> tuple[float, str]:
    text = re.sub(
        r"^(\d*) ?([¼½¾⅛⅜⅝⅞])", lambda m: f"{m[1] or 0} {normalize('NFKC', m[2])}".replace("⁄", "/"), typed.strip()
    )
    if found := _FRACTION.match(text):
        number = int(found[2] or 0) + int(found[3]) / int(found[4])
        number = -number if found[1] == "-" else number
    elif found := _INFINITE.match(text):
        number = float(found[1] + "inf")
    elif found := NUMERAL.match(text):
        number = _read(found[0])
    else:
        raise Refusal(f"{quoted(typed)} is not a number.")
    unit = text[found.end() :].strip()
    if re.match(r"[-+^*]|\d(?!/\D)", unit) and unit != "-":
        raise Refusal(f"{quoted(typed)} is not one number and its unit. Write a power of ten as in 2e6.")
    return number, unit


def pint_spelling(quantity: Any) -> str:
    """The unit of a quantity from any pint registry."""
    spelling = "*".join(name if power == 1 else f"{name}^{float(power):g}" for name, power in quantity.unit_items())
    return spelling.replace("degree_Celsius", "degC").replace("degree_Fahrenheit", "degF")


def _read(numeral: str) -> float:
    point, comma = read_numeral(numeral, "."), read_numeral(numeral, ",")
    if point is not None and comma is not None and "," in numeral:
        raise Refusal(
            f"{quoted(numeral)} is ambiguous: the comma may mark thousands or decimals. "
            f"Write {numeral.replace(',', '')} or {numeral.replace(',', '.')}."
        )
    number = comma if point is None else point
    if number is None:
        raise Refusal(f"{quoted(numeral)} is not a number.")
    return number


def parse_quantity(typed: Any, due: Unit, *, bare: bool = False, infinite: bool = False) -> tuple[float, Unit]:
    """The value in base units, and the unit it was typed in. With `bare`, a number alone is in the unit due."""
    number, spelling = split_quantity(typed)
    if math.isnan(number) or (math.isinf(number) and not infinite):
        raise Refusal(f"{quoted(typed)} is not a finite number.")
    unit = due if bare and not spelling else unit_for(spelling, due)
    value = unit.to_base(number)
    if math.isinf(value) and not math.isinf(number):
        raise Refusal(f"{quoted(typed)} is too large to calculate with.")
    if due.offset and value < 0:
        raise Refusal(f"{quoted(typed)} is below absolute zero.")
    return value, unit


def parse_value(typed: Any, due: Unit) -> float:
    """A value written in a pack, where a bare number is in the declared unit."""
    return parse_quantity(typed, due, bare=True, infinite=True)[0]
