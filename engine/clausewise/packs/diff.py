"""What differs between two packs: tables cell by cell, and rules entry by entry."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from clausewise.errors import Refusal, quoted
from clausewise.packs.library import Library, Selection, pack_folders
from clausewise.packs.models import LoadedTable, TableRow
from clausewise.packs.overlays import row_key
from clausewise.packs.pack import RULE_FOLDERS, Pack
from clausewise.packs.table_files import said
from clausewise.packs.tables import Table
from clausewise.packs.validation import validated

Pair = tuple[Pack | None, Pack | None]


class Difference(NamedTuple):
    """`before` or `after` is None where the thing is not there."""

    file: str
    what: str
    before: str | None
    after: str | None


def named_packs(library: Library, name: str) -> list[Pack]:
    """A pack's folder, a folder of packs, or PACK@EDITION from the library."""
    path = Path(name)
    if (path / "pack.json").exists():
        return [Pack(path if len(path.parts) > 1 and ".." not in path.parts[-2:] else path.resolve())]
    if path.is_dir():
        return [Pack(folder) for folder in (sorted(p.parent for p in path.glob("*/pack.json")) or pack_folders(path))]
    id, _, edition = name.replace("@", "/").replace(":", "/").replace("=", "/").partition("/")
    if id not in library.packs:
        raise Refusal(f"{quoted(name)} is neither a folder nor a pack. Name a pack as PACK@EDITION.")
    return [library.pack(id, edition or None)]


def paired(before: list[Pack], after: list[Pack]) -> list[Pair]:
    if len(before) == len(after) == 1:
        return [(before[0], after[0])]
    old, new = ({(pack.id, pack.edition): pack for pack in packs} for packs in (before, after))
    return [(old.get(key), new.get(key)) for key in sorted(old.keys() | new.keys())]


def differences(library: Library, before: Pack, after: Pack) -> Iterator[Difference]:
    yield from _entries("pack.json", "", before.about.compact(), after.about.compact())
    for kind in ("tables", *RULE_FOLDERS):
        for name in sorted({*before.names(kind), *after.names(kind)}):
            file, has = f"{kind}/{name}", [name in pack.names(kind) for pack in (before, after)]
            if not all(has):
                yield Difference(file, "the whole file", *("present" if there else None for there in has))
            elif kind == "tables":
                yield from _cells(file, _table(library, before, name), _table(library, after, name))
            else:
                yield from _entries(file, "", *(validated(pack.rules(kind, name), "check") for pack in (before, after)))


def _table(library: Library, pack: Pack, name: str) -> LoadedTable:
    """With the pack's designation left out of its clauses, since a new edition changes it everywhere."""
    on = pack.about.overlay
    own = on is None or (pack.folder / "tables" / f"{name}.json").exists()
    table = pack.table(name, None if own or not on else Selection(library).table(f"{on.pack}/{name}").definition)

    def bare(entry: Any) -> Any:
        return entry.model_copy(update={"clause": entry.clause.removeprefix(f"{pack.about.designation}, ")})

    return table.model_copy(update={"definition": bare(table.definition), "rows": [bare(row) for row in table.rows]})


def _entries(file: str, path: str, before: Any, after: Any) -> Iterator[Difference]:
    if isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        before, after = ({str(number): item for number, item in enumerate(items, 1)} for items in (before, after))
    if isinstance(before, dict) and isinstance(after, dict):
        for key in dict.fromkeys((*before, *after)):
            yield from _entries(file, f"{path}.{key}".lstrip("."), before.get(key), after.get(key))
    elif before != after:
        yield Difference(file, path, *(None if side is None else str(side) for side in (before, after)))


def _cells(file: str, before: LoadedTable, after: LoadedTable) -> Iterator[Difference]:
    yield from _entries(file, "definition", before.definition.compact(), after.definition.compact())
    old, new = ({row_key(table, row): row for row in table.rows} for table in (before, after))
    keys = {key.name for key in (*before.definition.keys, *after.definition.keys)}
    units = {column.name: column.unit for column in after.definition.columns}

    def values(table: LoadedTable, row: TableRow | None) -> dict[str, str]:
        if row is None:
            return {}
        cells = {
            name: f"{cell} {units.get(name, '')}".strip()
            for name, cell in said(row, table.definition).items()
            if name not in keys
        }
        return cells | {
            name: getattr(row, name) for name in ("source", "confidence", "clause", "note") if getattr(row, name)
        }

    for key in dict.fromkeys((*old, *new)):
        label = Table(file, after if key in new else before).label(new.get(key) or old[key])
        was, now = values(before, old.get(key)), values(after, new.get(key))
        if not (was and now):
            whole = (
                ", ".join(f"{n} {cell}" for n, cell in side.items() if n in units) if side else None
                for side in (was, now)
            )
            yield Difference(file, label, *whole)
        for name in dict.fromkeys((*was, *now)) if was and now else ():
            if was.get(name) != now.get(name):
                yield Difference(file, f"{label}: {name}", was.get(name, "empty"), now.get(name, "empty"))
