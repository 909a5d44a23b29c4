"""Load histories, read a block at a time so that their length is no limit."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, TextIO

import numpy as np
from numpy.typing import NDArray

from clausewise import limits
from clausewise.errors import Place, Refusal, located, quoted
from clausewise.readers.arrays import array_blocks
from clausewise.readers.cells import (
    STATISTIC,
    TOTAL,
    Grid,
    NumberStyle,
    Row,
    cell_text,
    decimal_note,
    is_gap,
    is_moment,
    is_number,
    number_styles,
)
from clausewise.readers.delimited import SEPARATORS, split_lines
from clausewise.readers.headings import MULTIPLIER, Heading, column_unit, name_key
from clausewise.readers.history_layout import history_separator, history_table, sample_column, written_unit
from clausewise.readers.source import Directions, Source
from clausewise.readers.tables import Table, binary_grids, is_comment, only_sheet
from clausewise.readers.text import cleaned, encoding_of, open_text
from clausewise.units import PLAIN, Unit, is_unit, parse_unit

Samples = NDArray[np.float64]

_HEAD = 1000
_BLOCK_CHARACTERS = 1 << 22
_LIKE_A_NUMBER = re.compile(r"[-+−.]?\d")
# What sends a block to the careful reader: a line that starts unlike a time, or a word that may mark a footer.
_ODD_START = re.compile(r"\n *[^-+.\d \n]")
_WORDS = re.compile(r"[#/]|[A-DF-Za-df-z]{2}")
_SWAP_MARKS = str.maketrans(",.", ".,")


def signal_of(unit: Unit, signals: Mapping[str, Unit]) -> str:
    """Which of the signals that an input takes is measured in `unit`."""
    for name, due in signals.items():
        if due.dimension == unit.dimension:
            return name
    raise Refusal(f"{quoted(unit)} measures {unit.dimension}, but a history of {' or '.join(signals)} is due.")


@dataclass
class HistoryFile:
    table: Table
    heading: Heading
    signal: str
    unit: Unit
    style: NumberStyle
    samples: int = 0
    _blank: int | None = field(default=None, repr=False)
    _note: Row | None = field(default=None, repr=False)

    def how(self) -> dict[str, Any]:
        column = {"heading": str(self.heading), "unit": str(self.unit)}
        return self.table.how() | {
            "decimal": decimal_note([self.style]),
            "rows": self.samples,
            "columns": {self.signal: column},
            "ignored_columns": [str(heading) for heading in self.table.headings if heading != self.heading],
        }

    def blocks(self) -> Iterator[Samples]:
        """The samples in base units."""
        self.samples, self._blank, self._note = 0, None, None
        self.table.skipped = [entry for entry in self.table.skipped if entry["as"] == "title"]
        kind = self.table.grid.how["format"]
        if kind == "workbook":
            blocks: Iterable[Samples] = [self._careful(self.table.body)]
        else:
            blocks = self._text_blocks() if kind == "text" else self._array_blocks()
        for block in blocks:
            self.samples += len(block)
            yield block

    def _array_blocks(self) -> Iterator[Samples]:
        source = self.table.grid.source
        for block in array_blocks(source, self.heading.index):
            samples = np.asarray(block, dtype=np.float64)
            if not np.isfinite(samples).all():
                position = self.samples + int(np.argmin(np.isfinite(samples))) + 1
                raise source.refusal(f"the history has a gap at sample {position}. Fill it, or cut the record there.")
            yield self.unit.to_base(samples)

    def _text_blocks(self) -> Iterator[Samples]:
        grid, number = self.table.grid, self.table.body[0].line
        with open_text(grid.source, grid.how["encoding"]) as stream:
            for _ in range(number - 1):
                stream.readline()
            while text := cleaned(stream.read(_BLOCK_CHARACTERS) + _line(grid.source, stream)):
                lines = text.removesuffix("\n").split("\n")
                quick = None if self._blank or self._note else self._quick(text, lines)
                rows = split_lines(grid.source, (line + "\n" for line in lines), grid.separator or "", number)
                yield self._careful(list(rows)) if quick is None else self.unit.to_base(quick)
                number += len(lines)

    def _quick(self, text: str, lines: list[str]) -> Samples | None:
        """NumPy's parser, for a block of plain, complete rows. None sends the block to the careful reader."""
        separator, width = self.table.grid.separator or "", len(self.table.headings)
        if '"' in text or (self.style.decimal is None and not self.style.point_is_likely):
            return None
        if separator.strip(" ") and text.count(separator) != len(lines) * (width - 1):
            return None
        if (_ODD_START if self._starts_with_clock else _WORDS).search("\n" + text):
            return None
        if self.style.decimal == ",":
            lines = text.translate(_SWAP_MARKS).removesuffix("\n").split("\n")
        only = None if separator == " " else [self.heading.index]
        try:
            with warnings.catch_warnings(action="ignore"):
                delimiter = None if separator == " " else separator or "\0"
                block = np.loadtxt(lines, delimiter=delimiter, usecols=only, comments=None, ndmin=2)
        except ValueError:
            return None
        if block.shape != (len(lines), 1 if only else width) or not np.isfinite(block).all():
            return None
        return np.ascontiguousarray(block[:, 0 if only else self.heading.index])

    def _careful(self, rows: list[Row]) -> Samples:
        table, index, samples = self.table, self.heading.index, list[float]()
        source, names = table.grid.source, [heading.text for heading in table.headings]
        if self.style.decimal is None:
            self.style = number_styles(table.grid, rows, {index: False}, None)[index]
        for row in rows:
            cell = row.cell(index)
            if not row.filled:
                self._blank = self._blank or row.line
            elif is_comment(row, table.grid.separator):
                table.skip(row, "comment")
            elif list(row.cells) in (names, [heading.below for heading in table.headings]):
                table.skip(row, "repeated header")
            elif self._is_footer(row):
                self._note = self._note or row
                table.skip(row, "note")
            elif self._note:
                raise self._gap(self._note, len(samples), f"{quoted(self._note)} is not a sample")
            elif cell == "" or is_gap(cell):
                raise self._gap(row, len(samples), f"{quoted(cell)} is no value" if cell else "the cell is empty")
            else:
                if self._blank and len(names) == 1:
                    table.skip(Row(self._blank, []), "empty line")
                self._blank = None
                if any(names) or len(row.cells) > len(names):
                    table.require_fitting(row)
                try:
                    samples.append(self.style.value(cell, self.unit, self.unit))
                except Refusal as refusal:
                    raise source.refusal(f"line {row.line}: {refusal}", row.line, index + 1) from None
        return np.array(samples, dtype=np.float64)

    @cached_property
    def _starts_with_clock(self) -> bool:
        firsts = [row.cell(0) for row in self.table.body[:2] if row.filled]
        return self.heading.index > 0 and all(is_number(first) or is_moment(first) for first in firsts)

    def _is_footer(self, row: Row) -> bool:
        """A note or a total under the samples. If more samples follow it, it is refused as a gap."""
        first = cell_text(row.filled[0])
        if any(TOTAL.match(cell) or STATISTIC.match(cell) for cell in row.cells if isinstance(cell, str)):
            return True
        if self._starts_with_clock and not _LIKE_A_NUMBER.match(cell_text(row.cell(0))):
            return True
        if is_gap(first) or re.search(r"^[-+−.]?\d|\d[.,]\d|stored result", str(row)) or any(map(is_number, row.cells)):
            return False
        return bool(self._blank or self._note or len(self.table.headings) > 1 or " " in first)

    def warnings(self) -> list[str]:
        """What the last reading set aside that might have been a sample."""
        name, skipped = self.table.grid.source.name, self.table.skipped
        empty = [entry["line"] for entry in skipped if entry["as"] == "empty line"]
        told = [
            f"{name}:{entry['line']}: {quoted(entry['text'])} is taken as a note, not a sample."
            for entry in skipped
            if entry["as"] == "note"
        ]
        if empty:
            told.append(
                f"{name}:{empty[0]}: {len(empty)} empty line(s) among the samples are passed over. "
                "In a file of one column, that is also how a lost sample looks."
            )
        return told[-3:]

    def _gap(self, row: Row, done: int, cause: str) -> Refusal:
        return self.table.grid.source.refusal(
            f"the history has a gap on line {row.line}, at sample {self.samples + done + 1}: {cause}. "
            "Fill it in, or delete the line if no sample is missing.",
            row.line,
            self.heading.index + 1,
        )


def _line(source: Source, stream: TextIO) -> str:
    line = stream.readline(limits.LINE_CHARACTERS)
    if len(line) >= limits.LINE_CHARACTERS:
        raise source.refusal(f"a line is longer than the limit of {limits.LINE_CHARACTERS:,} characters.")
    return line


def open_history(source: Source, signals: Mapping[str, Unit], directions: Directions) -> HistoryFile:
    """Settle how the file is to be read, from its first rows."""
    grids = binary_grids(source, directions, _HEAD)
    if grids is None:
        grids = [_text_head(source, directions)]
    numeric = [grid for grid in grids if sum(any(map(is_number, row.cells)) for row in grid.rows[:_HEAD]) > 1]
    if not grids:
        raise source.refusal("the file holds no samples: it is empty.")
    grid = only_sheet(source, numeric or grids[:1])
    table = history_table(Grid(source, grid.rows[:_HEAD], grid.how, grid.separator))
    heading = sample_column(table, signals, directions)
    with located(Place(source.name, table.header_line or None, heading.index + 1), f"column {quoted(heading)}: "):
        signal, unit = _signal(table, heading, signals, directions.unit)
    columns = {h.index: False for h in table.headings if h == heading or is_number(table.body[0].cell(h.index))}
    style = number_styles(grid, table.body, columns, directions.decimal)[heading.index]
    table.body += grid.rows[_HEAD:]
    return HistoryFile(table, heading, signal, unit, style)


def _text_head(source: Source, directions: Directions) -> Grid:
    encoding = encoding_of(source, directions.encoding)
    with open_text(source, encoding) as stream:
        head = [cleaned(line) for line in islice(iter(lambda: _line(source, stream), ""), _HEAD)]
    separator = history_separator(source, head, directions)
    how = {"format": "text", "encoding": encoding, "separator": SEPARATORS[separator]}
    return Grid(source, list(split_lines(source, head, separator)), how, separator)


def _signal(table: Table, heading: Heading, signals: Mapping[str, Unit], stated: str | None) -> tuple[str, Unit]:
    written, remarks = written_unit(heading, table.body), heading.literal[1]
    plain = [name for name, unit in signals.items() if unit.dimension == PLAIN]
    if written is not None and not parse_unit(written).spelling and written.lower() != "strain":
        written = None
    if (scale := MULTIPLIER.search(heading.text.replace(written or "\0", ""))) and (written or not stated):
        raise Refusal(
            f"{quoted(scale[0])} may scale the numbers. Put the scale into the unit, or into 'stress_factor'."
        )
    if written is None and stated is None:
        unknown = [text for text in remarks if not is_unit(text)]
        if plain and not unknown and (len(signals) == 1 or (remarks and plain[0] in name_key(heading.text))):
            return plain[0], Unit("")
        cause = f"{quoted(unknown[-1])} is not a unit that Clausewise knows" if unknown else "the unit is missing"
        raise Refusal(f"{cause}. Write it in the header, or say 'unit: {next(iter(signals.values()))}' beside 'file'.")
    signal = signal_of(parse_unit(stated or written or ""), signals)
    return signal, column_unit([written or ""], stated, signals[signal]) or Unit("")
