"""Lines of text to cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator

from clausewise.readers.cells import CLOCK, DATE, Row
from clausewise.readers.source import Source

SEPARATORS = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "|", " ": "space", "": "none"}

# Between spaces, a quoted name, a date with its time, and a name with its bracketed unit each stay in one piece.
_FIELD = re.compile(rf'"([^"]*)"|({DATE} +{CLOCK}|[\[(][^\])]*[\])]|[^ \t]+(?: [\[(][^\])]*[\])])?)')


def declared_separator(first_line: str) -> str | None:
    """Excel's `sep=;` line."""
    found = re.fullmatch(r'(?i)"?sep=([\t;,|])"?[,;]*', first_line.rstrip("\n"))
    return found[1] if found else None


def split_lines(source: Source, lines: Iterable[str], separator: str, first: int = 1) -> Iterator[Row]:
    if separator in ("", " "):
        for number, line in enumerate(lines, first):
            yield Row(
                number, _spaced(line.strip()) if separator else [line.strip().replace('""', "null").strip('"').strip()]
            )
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = first
    try:
        for cells in reader:
            if first + reader.line_num - number > 1 and any(_holds_rows(cell, separator) for cell in cells):
                raise source.refusal("a quotation mark opens here and swallows the rows below. Close it.", number)
            yield Row(number, [cell.strip() for cell in cells])
            number = first + reader.line_num
    except csv.Error as error:
        raise source.refusal(f"the line cannot be read as a table row: {error}.", number) from None


def _holds_rows(cell: str, separator: str) -> bool:
    return any(re.search(rf"\d{re.escape(separator)}|{re.escape(separator)}\d", line) for line in cell.split("\n")[1:])


def _spaced(line: str) -> list[str]:
    """Names may hold single spaces where wider gaps part the columns. Numbers may not."""
    if "  " in line and not re.search(r"(?:^|\s)[-+.]?\d[\d.,]* [-+.]?\d", line) and '"' not in line:
        return re.split(r"\s{2,}", line)
    return [quoted or plain for quoted, plain in _FIELD.findall(line)]
