"""Proves that no values can match two rows of a table, and that its bands leave no undeclared gap."""

from __future__ import annotations

from itertools import pairwise

from clausewise.errors import Place, Problem, Problems
from clausewise.figures import figure, with_unit
from clausewise.packs.bands import Band, parse_band
from clausewise.packs.tables import KeyIndex, Table, alternatives, members
from clausewise.units import parse_value
from clausewise.words import fold


def check_coverage(table: Table) -> None:
    problems = Problems()
    states = {table.all_rows}
    for number, index in enumerate(table.keys):
        for rows in sorted(states):
            if index.key.match == "band":
                problems += _gaps(table, index, rows, number)
        if index.key.scale == "log" and index.edges and index.edges[0] <= 0:
            problems.append(_problem(table, 0, number, f"{index.key.name} must be positive on a log scale."))
        states = {rows & allowed for rows in states for allowed in index.slots} - {0}
    for rows in sorted(states):
        first, *others = members(rows)
        for other in others:
            earlier, later = table.rows[first], table.rows[other]
            fault = "duplicate key" if table.label(earlier) == table.label(later) else "overlapping rows"
            message = (
                f"{fault}: this row ({table.label(later)}) and the one on line {earlier.line} "
                f"of {table.origin_of(earlier).file} ({table.label(earlier)}) can both match."
            )
            problems.append(_problem(table, other, 0, message))
    problems.raise_any()


def _problem(table: Table, row: int, key: int, message: str) -> Problem:
    return Problem(message, Place(table.origin_of(table.rows[row]).file, table.rows[row].line, key + 1))


def _gaps(table: Table, index: KeyIndex, rows: int, number: int) -> list[Problem]:
    problems, runs = [], index.covered(rows)
    if all(first == last and first % 2 for first, last in runs):
        return []  # single values, not bands
    for (_, before), (after, _) in pairwise(runs):
        gap, row = index.band(before + 1, after - 1), next(members(index.slots[after] & rows))
        if not gap_reason(table, index, gap, row):
            shown = gap.text(lambda edge: with_unit(figure(index.unit.from_base(edge), 9), str(index.unit)))
            message = f"undeclared gap: no row has {index.key.name} {shown}. Close it, or list it under 'gaps'."
            problems.append(_problem(table, row, number, message))
    return problems


def gap_reason(table: Table, index: KeyIndex, gap: Band, row: int) -> str:
    cells = table.rows[row].cells
    for declared in table.definition.gaps:
        applies = all(fold(text) in map(fold, alternatives(cells.get(k, ""))) for k, text in declared.where.items())
        if (
            declared.key == index.key.name
            and applies
            and parse_band(declared.band, lambda text: parse_value(text, index.unit)) == gap
        ):
            return declared.reason
    return ""
