"""The sheets of xlsx, xlsm, xlsb, xls and ods workbooks."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from html import unescape
from typing import Any

from clausewise import limits
from clausewise.errors import Refusal, did_you_mean, quoted
from clausewise.readers.cells import Cell, Grid, Row
from clausewise.readers.source import Source
from clausewise.readers.text import cleaned
from clausewise.words import fold

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

_Faults = dict[tuple[int, int], str]
_REFERENCE = rb"""r=["']([A-Z]{1,3})(\d+)["']"""


def read_sheets(source: Source, wanted: str | None) -> list[Grid]:
    """The chosen sheet, or every sheet that holds something."""
    from python_calamine import CalamineWorkbook

    content = source.content(limits.WORKBOOK_BYTES)
    try:
        faults = _inspect(source, content) if content.startswith(SIGNATURES[0]) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = book.sheet_names if wanted is None else [_sheet_name(source, wanted, book.sheet_names)]
        sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in names}
    except (Refusal, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in the Rust reader is no Exception
        raise source.refusal(f"the workbook is damaged, locked by a password, or no workbook ({error}).") from None
    grids = [
        Grid(source, _rows(cells, faults.get(name, {})), {"format": "workbook", "sheet": name})
        for name, cells in sheets.items()
    ]
    return [grid for grid in grids if any(row.filled for row in grid.rows)]


def _sheet_name(source: Source, wanted: str, names: list[str]) -> str:
    if matches := [name for name in names if name == wanted] or [name for name in names if fold(name) == fold(wanted)]:
        return matches[0]
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise source.refusal(f"the workbook has no sheet {quoted(wanted)}.{did_you_mean(wanted, names)}")


def _rows(sheet: list[list[Any]], faults: _Faults) -> list[Row]:
    cells = [[typed_cell(value) for value in row] for row in sheet]
    for (row, column), text in faults.items():
        cells.extend([] for _ in range(row + 1 - len(cells)))
        cells[row].extend([""] * (column + 1 - len(cells[row])))
        cells[row][column] = text
    return [Row(number, row) for number, row in enumerate(cells, 1)]


def typed_cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value)
    return "" if value is None else cleaned(str(value)).strip()


def _inspect(source: Source, content: bytes) -> dict[str, _Faults]:
    """Hold a zipped workbook to the limits, and find the cells that the reader would show as merely empty."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_BYTES:
            size = limits.WORKBOOK_BYTES // limits.MEGABYTE
            raise source.refusal(f"the workbook unpacks to more than the limit of {size} MB. Save the table as CSV.")
        # Reading a part whole also proves that its stated size is true.
        parts = {item.filename: archive.open(item).read(item.file_size + 1) for item in archive.infolist()}
    sheets = {name: parts[path] for name, path in _sheet_paths(parts) if path in parts}
    extents = [_xlsx_extent(sheet) for sheet in sheets.values()] + [_ods_extent(parts.get("content.xml", b""))]
    if sum(extents) > limits.WORKBOOK_CELLS:
        raise source.refusal(
            f"the workbook's sheets span more than the limit of {limits.WORKBOOK_CELLS:,} cells. "
            "Delete stray cells far from the table, or save it as CSV."
        )
    # A program that writes formulas without working them out stores 0, and asks for a calculation on opening.
    stale = b"fullCalcOnLoad" in parts.get("xl/workbook.xml", b"")
    return {name: dict(_faulty_cells(sheet, stale)) for name, sheet in sheets.items()}


def _attributes(tag: bytes) -> dict[str, str]:
    pairs = re.findall(r"""(\w+)=(["'])(.*?)\2""", tag.decode(errors="replace"))
    return {key: unescape(value) for key, _, value in pairs}


def _sheet_paths(parts: dict[str, bytes]) -> Iterator[tuple[str, str]]:
    links = map(_attributes, re.findall(rb"<Relationship [^>]*>", parts.get("xl/_rels/workbook.xml.rels", b"")))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in map(_attributes, re.findall(rb"<(?:\w+:)?sheet [^>]*>", parts.get("xl/workbook.xml", b""))):
        target = targets.get(sheet.get("id"), "")
        yield sheet.get("name", ""), target[1:] if target.startswith("/") else f"xl/{target}"


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _xlsx_extent(sheet: bytes) -> int:
    filled = re.findall(_REFERENCE + rb"[^>/]*>", sheet)
    columns = max(map(_column_number, {letters for letters, _ in filled}), default=0)
    return columns * max((int(row) for _, row in filled), default=0)


def _ods_extent(content: bytes) -> int:
    total = 0
    for sheet in content.split(b"<table:table ")[1:]:
        rows = height = width = 0
        for row in sheet.split(b"<table:table-row")[1:]:
            rows += _repeats(row.partition(b">")[0])
            columns = 0
            for tag in re.findall(rb"<table:(?:covered-)?table-cell[^>]*>", row):
                columns += _repeats(tag)
                if b"value-type" in tag:
                    height, width = rows, max(width, columns)
        total += height * width
    return total


def _repeats(tag: bytes) -> int:
    return int(found[1]) if (found := re.search(rb"""-repeated=["'](\d+)""", tag)) else 1


def _faulty_cells(sheet: bytes, stale: bool) -> Iterator[tuple[tuple[int, int], str]]:
    if b"<f" not in sheet and b't="e"' not in sheet:
        return
    for letters, row, tag, inside in re.findall(rb"<c " + _REFERENCE + rb"([^>/]*)>(.*?)</c>", sheet, re.DOTALL):
        value = re.search(rb"<v>([^<]+)</v>", inside)
        position = int(row) - 1, _column_number(letters) - 1
        if b't="e"' in tag:
            yield position, value[1].decode(errors="replace") if value else "#ERROR!"
        elif inside.startswith(b"<f") and (not value or (stale and value[1] == b"0")) and b't="str"' not in tag:
            yield position, "a formula with no stored result; recalculate and save it"
