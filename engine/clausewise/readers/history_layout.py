"""Finds, from the first rows of a logger's file, where its samples start and which column holds them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

from clausewise.errors import Refusal, did_you_mean, listing, quoted
from clausewise.readers.cells import Grid, NumberStyle, Row, cell_text, is_gap, is_moment, is_number, unit_in_cells
from clausewise.readers.delimited import declared_separator, split_lines
from clausewise.readers.headings import Heading, chosen_heading, headings_of, is_units_row, name_key, unbracketed
from clausewise.readers.source import Directions, Source
from clausewise.readers.tables import Table, is_comment, is_rule
from clausewise.units import Unit, is_unit, parse_unit

_CLOCKS = re.compile(
    r"t|i|n|no|nr|id|(?:elapsed|rel|relative)?time.*|date.*|zeit.*|temps|tijd|sec|seconds|index|sample(?:no|number)?"
    r"|step|scan|record|row|point|unnamed\d*"
)
_COUNTS = re.compile(r"cycles|count|^ni?$")
_ELECTRICAL = re.compile(r"(?i)[mµuk]?(?:v|a|volts?|amps?|ohms?|Ω)|m?V/V")
_SIGNAL_WORDS = re.compile(r"(?i)stress|strain|sigma|spannung|dehnung|force|load|moment|displacement|[σε]")


def history_separator(source: Source, head: Sequence[str], directions: Directions) -> str:
    stated = directions.separator if directions.separator is not None else declared_separator("".join(head[:1]))
    if stated is not None:
        return stated
    lines = [line.strip("\n ") for line in head if re.search(r"\d", line) and not line.startswith("#")]
    lines = lines[len(lines) // 2 :]
    for separator in "\t;|":
        if 2 * sum(separator in line for line in lines) > len(lines):
            return separator
    alone = [line for line in lines if is_number(line.strip('"'))]
    if 2 * len(alone) <= len(lines):
        parted = sum(all(is_moment(c) or (_is_value(c) and " " not in c) for c in line.split(",")) for line in lines)
        spaced = sum(all(map(_is_value, row.cells)) for row in split_lines(source, lines, " "))
        by_commas = 2 * parted > len(lines) or any(", " in line for line in lines)
        return " " if 2 * spaced > len(lines) and not by_commas else ","
    if all(re.fullmatch(r"\S*\d \d\S*", line) for line in alone):
        raise source.refusal("the spaces may part columns or mark thousands. Say 'separator: space' or 'none'.")
    if not any("," in line and '"' not in line for line in alone):
        return ""
    return _comma_or_none(source, head, all("," in line for line in alone), directions)


def _comma_or_none(source: Source, head: Sequence[str], in_every_line: bool, directions: Directions) -> str:
    """'12,5' is one number under one heading, and two under two."""
    start = next(index for index, line in enumerate(head) if is_number(line.strip('"\n ')))
    names = [line for line in head[:start] if re.search(r"[^\W\d]", line)]
    names = [line for line in names if not line.startswith("#")] or names
    cells = [cell_text(cell) for cell in next(split_lines(source, names[-1:], ",")).cells] if names else []
    # In 'Stress, MPa' the comma comes before a unit. In 'Time,MPa' it parts two columns.
    before_unit = len(cells) == 2 and is_unit(unbracketed(cells[1])) and not is_unit(unbracketed(cells[0]))
    if len(cells) > 1 and (not before_unit or _is_clock(Heading(0, cells[0]))):
        return ","
    wholes = [line.partition(",")[0].strip() for line in head[start : start + 20]]
    counts_up = len(wholes) > 3 and all(a.isdecimal() and b == str(int(a) + 1) for a, b in pairwise(wholes))
    if cells and not counts_up and (len(cells) == 1 or _SIGNAL_WORDS.search(cells[0])):
        return ""
    if in_every_line and not directions.decimal:
        raise source.refusal("the commas may part two columns or mark decimals. Say 'separator: comma' or 'none'.")
    return "," if in_every_line and directions.decimal == "." else ""


def _is_clock(heading: Heading) -> bool:
    return bool(_CLOCKS.fullmatch(name_key(heading.literal[0])))


def _is_value(cell: str | float) -> bool:
    return is_number(cell) or is_moment(cell) or is_gap(cell)


def history_table(grid: Grid) -> Table:
    """The header is the last row of names before the first row that looks like the bulk of the file."""
    rows = [row for row in grid.rows if row.filled]
    numeric = [row for row in rows if any(map(is_number, row.cells)) and not is_comment(row)]
    if not numeric:
        raise grid.source.refusal("the file holds no samples: no column of numbers was found.")
    usual = Counter(map(_pattern, numeric[len(numeric) // 2 :][:200])).most_common(1)[0][0]
    start = next(index for index, row in enumerate(rows) if _pattern(row) == usual and not is_comment(row))
    # A faulty first sample belongs to the body, where it is refused, and is not passed over as a title.
    while start and _is_faulty_sample(rows[start - 1], usual, rows[: start - 1]):
        start -= 1
    above = rows[:start]
    plain = [row for row in above if not is_comment(row) and not is_rule(row)] or above
    wide = [row for row in plain[-4:] if len(row.filled) >= min(2, len(usual.strip())) or is_units_row(row)]
    wide = wide or [row for row in above[-1:] if len(row.filled) > 1]
    units = next((row for row in wide[1:] if is_units_row(row)), None)
    header = wide[wide.index(units) - 1] if units else next(reversed(wide or above), None)
    if header and not wide and len(header.cells) < len(usual):
        header = None
    headings = headings_of(header, units) if header else [Heading(index, "") for index in range(len(usual))]
    table = Table(grid, header.line if header else 0, headings, [r for r in grid.rows if r.line >= rows[start].line])
    if units:
        grid.how["units_line"] = units.line
    for row in above:
        if row is not header and row is not units:
            table.skip(row, "title")
    return table


def _pattern(row: Row) -> str:
    return "".join(
        " " if c == "" else "n" if is_number(c) else "t" if is_moment(c) else "w" for c in row.cells
    ).rstrip()


def _is_faulty_sample(row: Row, usual: str, above: Sequence[Row]) -> bool:
    if is_comment(row) or is_units_row(row) or is_rule(row):
        return False
    if any(kind in "nt" and kind == own for kind, own in zip(usual, _pattern(row), strict=False)):
        return _pattern(row)[0] == usual[0] or all(map(_is_value, row.filled))
    if len(usual) == 1 and above:
        # In one column, a word under a heading with a unit is a bad sample, not another heading.
        own, over = (written_unit(Heading(0, cell_text(line.filled[0])), []) for line in (row, above[-1]))
        if re.match(r"[-+.]?\d", cell_text(row.filled[0])) or (over and not own):
            return True
    return all(map(is_gap, row.filled))


def written_unit(heading: Heading, body: Sequence[Row]) -> str | None:
    """The unit in a heading, on the row below it, or in the column's first cell."""
    name, remarks = heading.literal
    if units := [text for text in remarks if is_unit(text) and text not in "-–"]:
        return units[-1]
    # A bare ending counts only if it is no single letter: 'gauge A' is not in amperes, nor 'gauge N' in newtons.
    if endings := [found[0] for head, found in heading.readings() if head != name and len(found[0]) > 1]:
        return endings[0]
    if len(name) > 1 and is_unit(name) and name_key(name) != "strain":
        return name
    return unit_in_cells(body, heading.index) or None


def sample_column(table: Table, signals: Mapping[str, Unit], directions: Directions) -> Heading:
    source, line = table.grid.source, table.header_line or None
    if directions.column is not None:
        fitting = chosen_heading(table.headings, directions.column)
        if not fitting:
            hint = did_you_mean(directions.column, map(str, table.headings))
            raise source.refusal(f"there is no column {quoted(directions.column)}.{hint}", line)
    else:
        if any(_COUNTS.search(name_key(h.text)) for h in table.headings) and any(
            re.search("range|amplitude", name_key(h.text)) for h in table.headings
        ):
            raise source.refusal("this looks like counted cycles, not samples. Give it as 'spectrum'.", line)
        fitting = _candidates(table, signals)
    if len(fitting) > 1:
        raise source.refusal(f"the columns {listing(fitting)} could each be the history. Choose with 'column'.", line)
    if not fitting:
        raise source.refusal(f"none of {listing(table.headings)} looks like samples. Choose with 'column'.", line)
    return fitting[0]


def _candidates(table: Table, signals: Mapping[str, Unit]) -> list[Heading]:
    sample = table.body[:200]
    numeric = [h for h in table.headings if any(is_number(row.cell(h.index)) for row in sample)]
    numeric = [h for h in numeric if not _is_clock(h)]
    units = {h: parse_unit(text) for h in numeric if (text := written_unit(h, sample)) and parse_unit(text).spelling}
    dimensions = [unit.dimension for unit in signals.values()]
    fitting = [h for h in numeric if h in units and units[h].dimension in dimensions]
    unmarked = [h for h in numeric if h not in units]
    if fitting:
        # An electrical channel beside the gauge has a unit, though none that a check could take.
        unmarked = [h for h in unmarked if not _ELECTRICAL.fullmatch(unbracketed(h.below) or "".join(h.literal[1]))]
    if len(fitting + unmarked) > 1:
        unmarked = [h for h in unmarked if not _rises(h, sample)]
    # A column with the right unit goes before one with none only if its name says what it is, and the other's does not.
    named = all(_SIGNAL_WORDS.search(h.text) for h in fitting)
    rivals = [h for h in unmarked if not named or _SIGNAL_WORDS.search(h.text)]
    others = [h for h in units if units[h].dimension != parse_unit("s").dimension]
    return sorted(fitting + rivals, key=lambda h: h.index) if fitting else unmarked or others


def _rises(heading: Heading, rows: Sequence[Row]) -> bool:
    """A first column that only rises is a clock or an index."""
    try:
        numbers = [NumberStyle().number(row.cell(0))[0] for row in rows if row.filled]
    except Refusal:
        return False
    return heading.index == 0 and len(numbers) > 2 and all(a < b for a, b in pairwise(numbers))
