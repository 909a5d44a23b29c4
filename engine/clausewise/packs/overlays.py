"""Lays an overlay's rows over a table, keeping each row that it replaces beside the new one."""

from __future__ import annotations

from clausewise.packs.models import LoadedTable, TableRow
from clausewise.words import fold


def row_key(table: LoadedTable, row: TableRow) -> tuple[str, ...]:
    """What makes two rows the same row."""
    keys = table.definition.keys
    return tuple((fold if key.match == "exact" else str)(row.cells.get(key.name, "")) for key in keys)


def overlaid_table(base: LoadedTable, overlay: LoadedTable, designation: str) -> LoadedTable:
    rows = list(base.rows)
    positions = {row_key(base, row): position for position, row in enumerate(rows)}
    for row in overlay.rows:
        marked = row.model_copy(update={"overlay": overlay.origin.pack, "clause": row.clause or designation})
        # A second row with the same keys is added, and is then refused as a duplicate.
        position = positions.pop(row_key(base, row), None)
        if position is None:
            rows.append(marked)
        else:
            rows[position] = marked.model_copy(update={"replaces": rows[position]})
    return base.model_copy(update={"rows": rows, "overlays": base.overlays | {overlay.origin.pack: overlay.origin}})
