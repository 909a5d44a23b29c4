"""A record's values, table rows and files in words."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.figures import figure, with_unit
from clausewise.formulas.printing import printed, substituted
from clausewise.formulas.tree import Constant, Node, Number
from clausewise.formulas.typeset import greek
from clausewise.units.spelling import pretty

Entry = dict[str, Any]

_LISTED = 8


@dataclass(frozen=True)
class Phrases:
    significant: int

    def number(self, value: Any, rounds: str = "nearest") -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int | float):
            return figure(value, self.significant, rounds)
        return {None: "–", "inf": "∞", "-inf": "-∞"}.get(value, str(value))

    def unit(self, entry: Entry) -> str:
        return pretty(entry.get("unit", ""))

    def value(self, entry: Entry) -> str:
        value, unit, rounds = entry.get("value"), self.unit(entry), entry.get("rounds", "nearest")
        if isinstance(value, list) and len(value) <= _LISTED:
            return with_unit(", ".join(self.number(item, rounds) for item in value), unit) if value else "none"
        if isinstance(value, list):
            numbers = sorted(float(item) for item in value if isinstance(item, float) or item in ("inf", "-inf"))
            ends = {"smallest": numbers[0], "largest": numbers[-1]} if numbers else {}
            entry = {"summary": {"count": len(value), **ends}}
        if summary := entry.get("summary"):
            if summary.get("smallest") is None:
                return f"{summary['count']:,} values"
            low, high = (self.number(summary[end]).replace("inf", "∞") for end in ("smallest", "largest"))
            spread = f", all {low}" if low == high else f" from {low} to {high}"
            return with_unit(f"{summary['count']:,} values{spread}", unit)
        return with_unit(self.number(value, rounds), unit if value != "inf" else "")

    def result(self, entry: Entry) -> str:
        also = entry.get("also") and entry["value"] != "inf"
        return self.value(entry) + (f" ({self.value(entry['also'])})" if also else "")

    def node(self, entry: Entry) -> Node | None:
        """A single number as a formula's last term."""
        value = entry.get("value")
        if isinstance(value, bool) or not isinstance(value, int | float):
            return Constant("inf") if value == "inf" else None
        return Number(float(self.number(value, entry.get("rounds", "nearest"))), self.unit(entry))

    def displaced(self, own: Entry, whose: str) -> str:
        if own.get("refused"):
            return f"{whose} cannot be had: {own['refused']}"
        return f"{whose} is {self.value(own)}" + (f" [{own['clause']}]." if own.get("clause") else ".")


def cited(clause: str) -> str:
    """A reference that names a pack but no place in it is left to the list of data used."""
    return clause if "," in clause else ""


def shown_formula(node: Node, symbols: Mapping[str, str]) -> str:
    """A formula on one line, for reading only."""
    tidy = substituted(node, lambda n: Number(n.amount, pretty(n.unit)) if isinstance(n, Number) else None)
    text = printed(tidy, lambda name: greek(symbols[name]) if name in symbols else name)
    for word, sign in ((r"\bsum\(", "Σ("), (r"\bsqrt\(", "√("), (r"\bpi\b", "π"), (r"\binf\b", "∞"), (r"[\[\]]", "")):
        text = re.sub(word, sign, text)
    return text


def row_cells(cells: Mapping[str, str], units: Mapping[str, str]) -> str:
    signs = {name: cell.replace("<=", "≤").replace(">=", "≥") for name, cell in cells.items()}
    return "; ".join(
        with_unit(f"{name.replace('_', ' ')} {cell}", pretty(units.get(name, ""))) for name, cell in signs.items()
    )


def row_note(row: Entry) -> str:
    units = row.get("units", {})
    text = f"{row_cells(row['cells'], units)} ({row['confidence']}: {row['source']})."
    if row.get("note"):
        text += f" {row['note'].rstrip('.')}."
    if row.get("overlay"):
        base = row.get("replaces")
        changed = base and {name: cell for name, cell in base["cells"].items() if row["cells"].get(name) != cell}
        what = f", in place of the base row's {row_cells(changed or base['cells'], units)}" if base else ""
        text += f" From the overlay {row['overlay']}{what}."
    return text


def file_note(how: Entry) -> str:
    """How a file was read."""
    kind = [how[key] for key in ("format", "encoding") if how.get(key)]
    kind += [f"{key} {how[key]}" for key in ("sheet", "separator") if how.get(key)]
    kind += [f"decimal {how['decimal']}"] * (how["format"] == "text")
    columns = [
        f"{name} from '{column['heading']}'" + (f" in {column['unit']}" if column["unit"] else "")
        for name, column in how["columns"].items()
    ]
    text = f"Read from {how['file']} ({', '.join(kind)}): {', '.join(columns)}."
    if how["skipped"]:
        lines = ", ".join(f"{entry['line']} ({entry['as']})" for entry in how["skipped"][:6])
        text += f" Lines set aside: {lines}{', ...' * (how['skipped_count'] > 6)}."
    return text
