"""Bands as they stand in a table's cells: `<= 50`, `> 50 and <= 80`, or one number."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

from clausewise.errors import Refusal, quoted

_BOUND = re.compile(r"(<=|>=|<|>)?\s*([^\s<>]+)")


@dataclass(frozen=True)
class Band:
    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = False
    includes_high: bool = False

    def holds(self, number: float) -> bool:
        above = number > self.low or (self.includes_low and number == self.low)
        return above and (number < self.high or (self.includes_high and number == self.high))

    def text(self, show: Callable[[float], str]) -> str:
        if self.low == self.high:
            return show(self.low)
        low = f"{'>=' if self.includes_low else '>'} {show(self.low)}" if math.isfinite(self.low) else ""
        high = f"{'<=' if self.includes_high else '<'} {show(self.high)}" if math.isfinite(self.high) else ""
        return " and ".join(filter(None, (low, high)))


def parse_band(text: str, read: Callable[[str], float]) -> Band:
    """`read` turns one edge's text into its number."""
    parts = re.split(r"\s+and\s+", text.replace("≤", "<=").replace("≥", ">=").strip())
    bounds = [(found[1] or "", read(found[2])) for part in parts if (found := _BOUND.fullmatch(part))]
    signs = "".join(sorted(sign[:1] or "=" for sign, _ in bounds))
    if len(bounds) < len(parts) or signs not in ("=", "<", ">", "<>"):
        raise Refusal(f"{quoted(text)} is not a band. Write '<= 50', '> 50 and <= 80' or one number.")
    if signs == "=":
        return Band(bounds[0][1], bounds[0][1], includes_low=True, includes_high=True)
    low = next(((edge, sign == ">=") for sign, edge in bounds if sign[0] == ">"), (-math.inf, False))
    high = next(((edge, sign == "<=") for sign, edge in bounds if sign[0] == "<"), (math.inf, False))
    if low[0] >= high[0]:
        raise Refusal(f"the band {quoted(text)} is empty.")
    return Band(low[0], high[0], low[1], high[1])
