"""Columns of numbers, such as a spectrum's, from a table that a user brings."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import Place, Problem, Problems, Refusal, did_you_mean, listing, quoted
from clausewise.readers.cells import (
    NumberStyle,
    decimal_note,
    is_number,
    number_styles,
    unit_in_cells,
)
from clausewise.readers.headings import MULTIPLIER, Heading, chosen_heading, column_unit, name_key
from clausewise.readers.source import Directions, Source
from clausewise.readers.summaries import set_aside_summaries
from clausewise.readers.tables import Table, read_table
from clausewise.units import PLAIN, Unit, is_unit, parse_unit

_LABELS = frozenset(("", "no", "nr", "id", "i", "index", "row", "block", "level", "class", "bin", "case", "loadcase"))
_MOST_PROBLEMS = 20


@dataclass(frozen=True)
class Wanted:
    name: str
    unit: Unit
    spellings: tuple[str, ...] = ()
    counts: bool = False  # the column that a totals row adds up

    def remarks_in(self, heading: Heading) -> tuple[str, ...] | None:
        """What the heading says besides this column's name, or None if it does not name it."""
        keys = {name_key(spelling) for spelling in (self.name, *self.spellings)}
        name, remarks = heading.literal
        # In 'Range (MPa)' the name stands outside the brackets, in 'Stress (max) [MPa]' partly inside.
        if remarks and name_key(remarks[0]) and name_key(f"{name} {remarks[0]}") in keys:
            return remarks[1:]
        for _, remarks in heading.readings(lambda found: name_key(found) in keys):
            return tuple(remark for remark in remarks if name_key(remark) not in keys)
        return None


@dataclass
class ReadColumns:
    """Values are in base units. `cells` says in which column of the file each one stands."""

    values: dict[str, NDArray[np.float64]]
    units: dict[str, Unit]
    lines: list[int]
    cells: dict[str, int]
    how: dict[str, Any]
    warnings: list[str] = field(default_factory=list)


def read_columns(
    source: Source, wanted: Sequence[Wanted], directions: Directions, unclear: Mapping[str, str]
) -> ReadColumns:
    """`unclear` holds headings that must not be guessed at, each with the question to ask."""
    by_name = {column.name: column for column in wanted}
    mapping = _mapping(directions, by_name)
    vague = {Wanted(name, parse_unit("")): question for name, question in unclear.items()}

    def recognises(heading: Heading) -> bool:
        named = any(column.remarks_in(heading) is not None for column in (*wanted, *vague))
        return named or any(heading.is_called(name) for name in mapping.values())

    table = read_table(source, recognises, directions)
    _number_if_headless(table, mapping)
    found = _find_columns(table, wanted, mapping)
    others = [h for h in table.headings if h not in found.values() and any(r.cell(h.index) != "" for r in table.body)]
    for column, question in vague.items():
        for heading in others:
            if column.remarks_in(heading) is not None and all(c.counts or c.unit.offset for c in found):
                raise source.refusal(f"the column {quoted(heading)} is unclear: {question}", *_at(table, heading))
    if not found:
        raise source.refusal(
            f"no header row names any of the columns {listing(by_name, 'or')}. Add one, or map the file's own with "
            f"'columns: {{{wanted[0].name}: HEADING OR NUMBER}}'.",
            table.header_line,
        )
    styles = number_styles(table.grid, table.body, {h.index: c.counts for c, h in found.items()}, directions.decimal)
    warnings = set_aside_summaries(table, styles, next((h.index for c, h in found.items() if c.counts), None))
    if not table.body:
        raise source.refusal("the table has a header but no rows.", table.header_line)
    units = _units(table, found, directions)
    values = _values(table, found, units, styles)
    unread = [
        h for h in others if name_key(h.text) not in _LABELS and any(is_number(row.cell(h.index)) for row in table.body)
    ]
    if unread:
        warnings.append(f"{source.name}: not read: {listing(unread)}. If one matters, name it under 'columns'.")
    for heading in (h for c, h in found.items() if c.counts and re.search(r"(?i)\bper\b|/", h.text)):
        warnings.append(
            f"{source.name}: {quoted(heading)} is taken as the count in one 'period'. Check that they agree."
        )
    how = table.how() | {
        "decimal": decimal_note(styles.values()),
        "rows": len(table.body),
        "columns": {c.name: {"heading": str(h), "unit": str(units[c] or "")} for c, h in found.items()},
        "ignored_columns": [str(heading) for heading in others],
    }
    return ReadColumns(
        values,
        {column.name: unit or column.unit for column, unit in units.items()},
        [row.line for row in table.body],
        {column.name: heading.index + 1 for column, heading in found.items()},
        how,
        warnings,
    )


def _at(table: Table, heading: Heading) -> tuple[int, int]:
    return table.header_line, heading.index + 1


def _mapping(directions: Directions, known: Mapping[str, Wanted]) -> dict[str, str]:
    mapping = dict(directions.columns)
    if mapping and not mapping.keys() & known.keys() and set(mapping.values()) <= known.keys():
        mapping = {name: heading for heading, name in mapping.items()}
    for name in (*mapping, *directions.units):
        if name not in known:
            raise Refusal(f"{quoted(name)} is not a column of this input.{did_you_mean(name, known)}")
    return mapping


def _number_if_headless(table: Table, mapping: Mapping[str, str]) -> None:
    """Where the first row holds numbers and the columns are mapped by position, that row is data."""
    first = next(row for row in table.grid.rows if row.line == table.header_line)
    if any(name.isdecimal() and is_number(first.cell(int(name) - 1)) for name in mapping.values()):
        table.body = [row for row in table.grid.rows if row.line >= first.line and row.filled]
        table.headings = [Heading(index, "") for index in range(len(first.cells))]
        table.skipped = [entry for entry in table.skipped if entry["as"] == "title"]


def _find_columns(table: Table, wanted: Sequence[Wanted], mapping: Mapping[str, str]) -> dict[Wanted, Heading]:
    source, found = table.grid.source, dict[Wanted, Heading]()
    mapped = {name: chosen_heading(table.headings, heading) for name, heading in mapping.items()}
    free = [heading for heading in table.headings if not any(heading in taken for taken in mapped.values())]
    for column in wanted:
        fitting = mapped.get(column.name, [heading for heading in free if column.remarks_in(heading) is not None])
        if column.name in mapped and not fitting:
            hint = did_you_mean(mapping[column.name], map(str, table.headings))
            raise source.refusal(f"there is no column {quoted(mapping[column.name])}.{hint}", table.header_line)
        if len(fitting) > 1:
            raise source.refusal(
                f"the columns {listing(fitting)} could each be {column.name}. "
                f"Choose one with 'columns: {{{column.name}: HEADING OR NUMBER}}'.",
                *_at(table, fitting[1]),
            )
        if fitting and fitting[0] in found.values():
            raise source.refusal(f"the column {quoted(fitting[0])} is taken twice.", *_at(table, fitting[0]))
        if fitting:
            found[column] = fitting[0]
    return found


def _units(table: Table, found: Mapping[Wanted, Heading], directions: Directions) -> dict[Wanted, Unit | None]:
    problems, units = Problems(), {}
    common = parse_unit(directions.unit) if directions.unit else None
    for column, heading in found.items():
        remarks = column.remarks_in(heading)
        if remarks is None or (column.counts and directions.columns):
            # The user has said what this column is, so only a unit or a multiplier in its heading still matters.
            name, remarks = heading.literal
            if not column.counts and not any(map(is_unit, remarks)):
                remarks = next((found for head, found in heading.readings() if head != name and found[0][1:]), remarks)
            remarks = tuple(
                r for r in remarks if (is_unit(r) and not column.counts) or MULTIPLIER.search(r) or r in "%kM"
            )
        fits = common and common.dimension == column.unit.dimension and not column.counts
        stated = directions.units.get(column.name, directions.unit if fits else None)
        with problems.gather(Place(table.grid.source.name, *_at(table, heading)), f"column {quoted(heading)}: "):
            unit = units[column] = column_unit(remarks, stated, column.unit)
            if MULTIPLIER.search(heading.literal[0]) or (column.counts and unit and unit.scale != 1):
                raise Refusal("the heading scales the numbers. Write them out in full.")
            if not unit and column.unit.dimension != PLAIN and not unit_in_cells(table.body, heading.index):
                raise Refusal(
                    f"the unit is missing. Write it in the header, as in '{column.name} [{column.unit}]', "
                    f"or say 'units: {{{column.name}: {column.unit}}}' beside 'file'."
                )
    problems.raise_any()
    return units


def _values(
    table: Table,
    found: Mapping[Wanted, Heading],
    units: Mapping[Wanted, Unit | None],
    styles: Mapping[int, NumberStyle],
) -> dict[str, NDArray[np.float64]]:
    problems = Problems()
    values = {column.name: np.empty(len(table.body)) for column in found}
    for number, row in enumerate(table.body):
        if any(heading.text for heading in table.headings) or len(row.filled) > len(table.headings):
            table.require_fitting(row)
        for column, heading in found.items():
            try:
                cell = row.cell(heading.index)
                values[column.name][number] = styles[heading.index].value(cell, units[column], column.unit)
            except Refusal as refusal:
                place = Place(table.grid.source.name, row.line, heading.index + 1)
                problems.append(Problem(f"{column.name} on line {row.line}: {refusal}", place))
        if len(problems) >= _MOST_PROBLEMS:
            break
    problems.raise_any()
    return values
