"""Finds checks, tables and the rows behind a choice (details, materials) by words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from clausewise.packs.library import Library, Selection
from clausewise.packs.tables import Table, alternatives
from clausewise.words import fold

# A table whose first key has one of these names is a catalogue: people look for its entries by name.
_CATALOGUES = ("detail", "material")


class Listed(NamedTuple):
    kind: str
    name: str
    title: str
    pack: str
    more: str = ""  # further words to find it by


def _stems(text: str) -> list[str]:
    return [re.sub(r"(?<=\w{3})(?:ed|ing|s)$", "", word) for word in re.findall(r"[^\W_]+(?:\.\d+)*", fold(text))]


def matching(items: Sequence[Listed], words: str) -> list[Listed]:
    """Those that hold every word. The ones with the words together, in their name or title, come first."""
    wanted = _stems(words)

    def holds(text: str) -> bool:
        own = _stems(text)
        return all(any(word == w or (word.startswith(w) and not w[0].isdigit()) for word in own) for w in wanted)

    found = [item for item in items if holds(" ".join(item))]
    return sorted(found, key=lambda item: (fold(words) not in fold(f"{item.name} {item.title}"), not holds(item.title)))


def entries_of(table: Table, key: str) -> list[Listed]:
    """Each value of a key, with its row's description."""
    found: dict[str, Listed] = {}
    for row in table.rows:
        texts = [row.cells.get(name, "") for name in ("description", "family", "conditions")]
        for name in alternatives(row.cells.get(key, "")):
            found.setdefault(name, Listed(key, name, texts[0] or texts[1], table.name.partition("/")[0], texts[2]))
    return list(found.values())


def is_catalogue(table: Table) -> bool:
    keys = table.definition.keys
    return bool(keys) and keys[0].name in _CATALOGUES and table.name.endswith(f"/{keys[0].name}s")


def checks_in(library: Library) -> Iterator[Listed]:
    for name in library.check_names():
        id, _, short = name.partition("/")
        content = library.pack(id).rules("checks", short).content
        about = content if isinstance(content, dict) else {}
        yield Listed("check", name, str(about.get("title", "")), id, str(about.get("summary", "")))


def tables_in(selection: Selection) -> Iterator[Table]:
    for pack in map(selection.pack, sorted(selection.library.packs)):
        if not pack.about.overlay:
            yield from (selection.table(f"{pack.id}/{name}") for name in pack.names("tables"))


def everything(library: Library) -> list[Listed]:
    tables = list(tables_in(Selection(library)))
    listed = [
        Listed("table", t.name, t.definition.title, t.name.partition("/")[0], t.definition.clause) for t in tables
    ]
    entries = [entry for t in tables if is_catalogue(t) for entry in entries_of(t, t.definition.keys[0].name)]
    return [*checks_in(library), *listed, *entries]
