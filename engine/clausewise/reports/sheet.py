"""What a calculation sheet says, in its order. Every format prints this one arrangement of a record."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from clausewise.figures import SIGNIFICANT
from clausewise.formulas.parser import parse
from clausewise.formulas.printing import SIGNS
from clausewise.formulas.tree import OPPOSITE, Name, Node
from clausewise.reports.phrases import Entry, Phrases, cited, file_note, shown_formula
from clausewise.reports.step_lines import Line, step_lines

_TABLE_ROWS = 60
_FIELDS = ("project", "author", "checker", "date")

VERDICT_WORDS = {"pass": "PASS", "fail": "FAIL", "none": "NO VERDICT", "refused": "REFUSED"}


@dataclass(frozen=True)
class Item:
    """A named value: an input, a default or a result."""

    name: str
    title: str
    value: str
    remark: str = ""

    @property
    def symbol(self) -> Node:
        return Name(self.name)


@dataclass(frozen=True)
class Test:
    """A criterion with both of its sides."""

    title: str
    formula: Node
    numbers: str
    utilisation: str
    holds: bool
    clause: str


@dataclass(frozen=True)
class Step:
    name: str
    title: str
    clause: str
    lines: list[Line]
    answer: str = ""  # for a step that is only a yes, a no or a word


@dataclass(frozen=True)
class RowTable:
    title: str
    columns: list[Item]  # each with its unit as `remark`
    rows: list[list[str]]
    left_out: int = 0


@dataclass(frozen=True)
class Sheet:
    record: Entry
    phrases: Phrases = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "phrases", Phrases(self.record.get("significant", SIGNIFICANT)))

    def get(self, key: str) -> Any:
        return self.record.get(key) or []

    @property
    def title(self) -> str:
        return str(self.get("title") or self.get("check_title") or self.get("check") or "Calculation")

    @property
    def subtitle(self) -> str:
        named = self.get("check_title") if self.get("title") else ""
        annexes = "".join(f", annex {annex}" for annex in self.get("annex"))
        return f"{named} ({self.record['check']}{annexes})" if named else f"{self.record['check'] or ''}{annexes}"

    @property
    def fields(self) -> list[tuple[str, str]]:
        return [(name.capitalize(), self.record.get(name, "")) for name in _FIELDS]

    @property
    def verdict(self) -> str:
        return VERDICT_WORDS[self.record["verdict"]]

    @property
    def grounds(self) -> str:
        """One sentence on what the verdict rests on."""
        if self.record["verdict"] == "refused":
            return "No result is given."
        governing = next((c for c in self.get("criteria") if c["name"] == self.record["governing"]), None)
        if self.record["verdict"] == "none":
            declared = self.record["rules"].get("criteria", {}).values()
            mains = [criterion["title"] for criterion in declared if criterion.get("main")]
            return (
                f"The inputs do not ask for the main criterion: {mains[0]}." if mains else "This check only calculates."
            )
        assert governing
        return f"Utilisation {self.phrases.number(governing['utilisation'])}, governed by: {governing['title']}."

    @property
    def solution(self) -> str:
        found = self.get("solution")
        if not found:
            return ""
        exact = Phrases(12)
        others = ", ".join(Phrases(6).value({"value": turn, "unit": found["unit"]}) for turn in found["other_turns"])
        again = f" The verdict also turns at {others}." if others else ""
        return f"The {found['side']} {found['input']} that passes is {exact.value(found)}. {found['beyond']}{again}"

    @property
    def problems(self) -> list[str]:
        return list(self.record["error"]["message"].split("\n")) if self.get("error") else []

    def _named(self, name: str) -> Entry:
        steps = {step["name"]: step for step in self.get("steps")}
        return steps.get(name) or self.record["inputs"].get(name) or {"title": name}

    @property
    def headline(self) -> list[Item]:
        entries = {name: self._named(name) | self.record["results"][name] for name in self.get("headline")}
        return [Item(name, entry["title"], self.phrases.result(entry)) for name, entry in entries.items()]

    @property
    def tests(self) -> list[Test]:
        tests = []
        for entry in self.get("criteria"):
            # A failed comparison is printed as what is true, so that no line reads "1.2 ≤ 1".
            true = entry["operator"] if entry["holds"] else OPPOSITE[entry["operator"]]
            numbers = (
                f"{self.phrases.value(entry['left'])} {SIGNS.get(true, true)} {self.phrases.value(entry['right'])}"
            )
            ratio = self.phrases.number(entry["utilisation"])
            tests.append(Test(entry["title"], parse(entry["formula"]), numbers, ratio, entry["holds"], entry["clause"]))
        return tests

    @property
    def overrides(self) -> list[str]:
        return [
            f"{step['title']} ({step['name']}) is set to {self.phrases.value(step)}. "
            f"Reason: {step['reason'].rstrip('.')}. "
            + self.phrases.displaced(step["displaced"], "The check's own value")
            for step in self.get("steps")
            if step["kind"] == "override"
        ]

    @property
    def assumptions(self) -> list[str]:
        return [
            entry["text"] + f" [{entry['clause']}]" * bool(cited(entry["clause"])) for entry in self.get("assumptions")
        ]

    @property
    def inputs(self) -> list[Item]:
        return [self._input(name, entry) for name, entry in self.record.get("inputs", {}).items()]

    def _input(self, name: str, entry: Entry) -> Item:
        remarks = [] if entry["used"] else ["Not used."]
        if "samples" in entry:
            value = f"{entry['samples']:,} samples"
        elif "columns" in entry:
            first: Entry = next(iter(entry["columns"].values()), {"value": []})
            count = first["summary"]["count"] if "summary" in first else len(first["value"])
            value = f"{count:,} row{'s' * (count != 1)}"
        else:
            value = Phrases(6).value(entry)
            typed = ", ".join(map(str, entry["typed"])) if isinstance(entry["typed"], list) else entry["typed"]
            if entry["unit"] and str(typed).replace("deg", "°").replace(" ", "") not in value.replace(" ", ""):
                remarks.append(f"Typed as {str(typed)[:200]}.")
        files = entry.get("files", [])
        remarks += [*map(file_note, files[:5]), *([f"And {len(files) - 5} more files."] if len(files) > 5 else [])]
        return Item(name, entry["title"], value, " ".join(remarks))

    @property
    def defaults(self) -> list[Item]:
        taken = [step for step in self.get("steps") if step["kind"] == "default"]
        return [Item(s["name"], s["title"], self.phrases.value(s), cited(s["clause"])) for s in taken]

    @property
    def steps(self) -> list[Step]:
        steps = []
        for entry in self.get("steps"):
            if entry["kind"] not in ("default", "given"):
                is_word = isinstance(entry["value"], bool | str) and entry["value"] not in ("inf", "-inf")
                brief = is_word and entry["kind"] == "formula" and not entry.get("overlay")
                lines = [] if brief else list(step_lines(entry, self.phrases))
                steps.append(
                    Step(
                        entry["name"], entry["title"], cited(entry["clause"]), lines, self.phrases.value(entry) * brief
                    )
                )
        return steps

    @property
    def input_tables(self) -> Iterator[RowTable]:
        for name, entry in self.record.get("inputs", {}).items():
            if entry.get("columns") and entry.get("samples", 0) <= _TABLE_ROWS:
                title = "reversals" * ("samples" in entry)
                columns = {f"{name}.{n}": value | {"title": title or n} for n, value in entry["columns"].items()}
                yield from self._table(entry["title"], columns, Phrases(7))

    @property
    def result_tables(self) -> Iterator[RowTable]:
        lists: dict[str, dict[str, Entry]] = {}
        for step in self.get("steps"):
            if step.get("tabulate") and step.get("rows"):
                lists.setdefault(step["rows"], {})[step["name"]] = step
        for columns in lists.values():
            if len(columns) > 1:
                yield from self._table("", columns, self.phrases)

    def _table(self, title: str, columns: dict[str, Entry], phrases: Phrases) -> Iterator[RowTable]:
        if all(isinstance(entry["value"], list) and entry["value"] for entry in columns.values()):
            items = [Item(name, entry["title"], "", phrases.unit(entry)) for name, entry in columns.items()]
            rows = list(zip(*(entry["value"] for entry in columns.values()), strict=False))
            # The largest ranges and the last years stand at the end, so a long table loses its middle.
            left_out, half = max(0, len(rows) - _TABLE_ROWS), _TABLE_ROWS // 2
            kept = (n for n in range(len(rows)) if not half <= n < half + left_out)
            shown = [[str(n + 1), *map(phrases.number, rows[n])] for n in kept]
            if left_out:
                shown.insert(half, ["…"] * len(shown[0]))
            yield RowTable(title, items, shown, left_out)

    @property
    def data(self) -> list[list[str]]:
        """Each pack, table and file that was used: what it is, its edition, its confidence and its hash."""
        rows = []
        for pack in self.get("packs"):
            origin = "" if pack["built_in"] else f", from {pack['folder']}"
            edition = f"{pack['edition']}, revision {pack['revision']}"
            rows.append([f"Rules of {pack['id']}{origin}", edition, "", pack["hash"]])
        tables: dict[tuple[str, ...], list[str]] = {}
        for row in (row for step in self.get("steps") for row in step.get("table_rows", [])):
            key = f"{row['title']}: {row['file']}", f"{row['edition']}, revision {row['revision']}", row["hash"]
            tables.setdefault(key, []).append(row["confidence"])
        rows += [
            [what, edition, ", ".join(sorted(set(levels))), hash] for (what, edition, hash), levels in tables.items()
        ]
        files = (file for entry in self.record.get("inputs", {}).values() for file in entry.get("files", []))
        return rows + [[f"File {file['file']}", "", "", file["sha256"]] for file in files]

    @property
    def sources(self) -> list[str]:
        known = {key: text for pack in self.get("packs") for key, text in pack.get("sources", {}).items()}
        entries = (entry for s in self.get("steps") for entry in (*s.get("table_rows", []), *s.get("working", [])))
        used = {key.strip() for entry in entries for key in entry.get("source", "").split(";")}
        return [f"{key}: {known[key]}" for key in sorted(used & known.keys())]

    @property
    def symbols(self) -> dict[str, str]:
        return dict(self.record.get("symbols", {}))

    def plain(self, node: Node) -> str:
        return shown_formula(node, self.symbols)
