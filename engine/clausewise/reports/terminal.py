"""The calculation sheet as lines of text. Colour is added only for a terminal."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from clausewise.reports.phrases import Entry
from clausewise.reports.sheet import Item, RowTable, Sheet, Step
from clausewise.reports.step_lines import Line

_STYLES = {"bold": "1", "dim": "2", "fail": "1;31", "refused": "1;31", "pass": "1;32", "none": "1", "warn": "33"}


class Page:
    """Text that is wrapped to a width. Control characters from a user's text never reach the terminal."""

    def __init__(self, width: int = 110, colour: bool = False) -> None:
        self.width, self.colour = width, colour
        self.lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self.lines).strip("\n")

    def styled(self, text: str, style: str = "") -> str:
        text = re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e]", " ", text)
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self.colour and style and text else text

    def say(self, text: str = "", style: str = "", indent: int = 0, hang: int = 0) -> None:
        margins = {"initial_indent": " " * indent, "subsequent_indent": " " * (indent + hang)}
        wrapped = textwrap.wrap(text, self.width, break_long_words=False, break_on_hyphens=False, **margins)  # type: ignore[arg-type]
        self.lines += [self.styled(line, style) for line in wrapped or [""]]

    def heading(self, text: str) -> None:
        self.lines += ["", self.styled(text, "bold"), self.styled("─" * min(self.width, len(text)), "dim")]

    def bullets(self, heading: str, texts: Iterable[str], style: str = "") -> None:
        for number, text in enumerate(texts):
            if not number:
                self.heading(heading)
            self.say(f"- {text}", style, hang=2)

    def beside(self, left: str, right: str, style: str = "") -> None:
        """`right` at the right margin, on a line of its own if it must."""
        gap = self.width - len(left) - len(right)
        if gap >= 2 or not right:
            self.lines.append((self.styled(left, style) + " " * gap + self.styled(right, "dim")).rstrip())
        else:
            self.say(left, style)
            self.say(right, "dim", max(4, self.width - len(right)))

    def columns(
        self, rows: Sequence[Sequence[str]], indent: int = 0, numbers: bool = False, header: bool = False
    ) -> None:
        """Aligned columns. The last one wraps, unless they hold `numbers`."""
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for number, row in enumerate(rows):
            style = "bold" if header and not number else ""
            cells = [(c.rjust if numbers else c.ljust)(width) for c, width in zip(row, widths, strict=True)]
            start = " " * indent + "".join(f"{cell}  " for cell in cells[:-1])
            room = self.width - len(start)
            last = [cells[-1]] if numbers or room < 24 else textwrap.wrap(row[-1], room, break_on_hyphens=False) or [""]
            self.lines += [
                self.styled(((" " * len(start) if n else start) + t).rstrip(), style) for n, t in enumerate(last)
            ]


def write_sheet(page: Page, record: Entry) -> None:
    sheet = Sheet(record)
    page.say(sheet.title, "bold")
    for text in filter(None, (sheet.subtitle, *(f"{k}: {v}" for k, v in sheet.fields if v), record.get("notes"))):
        page.say(text)
    for heading, items in (("Inputs", sheet.inputs), ("Defaults taken", sheet.defaults)):
        if items:
            page.heading(heading)
            page.columns(
                [
                    [item.name, _stated(sheet, item), f"{item.title}. {item.remark}" if item.remark else item.title]
                    for item in items
                ]
            )
        for table in sheet.input_tables if heading == "Inputs" else ():
            _table(page, sheet, table)
    if sheet.steps:
        page.heading("Calculation")
    for before, step in zip([None, *sheet.steps], sheet.steps, strict=False):
        _step(page, sheet, step, spaced=bool(before and (before.lines or step.lines)))
    for table in sheet.result_tables:
        _table(page, sheet, table)
    page.bullets("Overrides", sheet.overrides, "warn")
    page.bullets("Assumptions to confirm", sheet.assumptions)
    page.bullets("Warnings", record["warnings"], "warn")
    write_verdict(page, sheet)


def write_verdict(page: Page, sheet: Sheet) -> None:
    page.heading("Result")
    page.columns([[item.title, item.value] for item in sheet.headline])
    for test in sheet.tests:
        page.beside(f"{test.title}: {sheet.plain(test.formula)}", test.clause)
        outcome = "holds" if test.holds else "FAILS"
        page.say(f"{test.numbers}, utilisation {test.utilisation}: {outcome}", "" if test.holds else "fail", 4)
    page.say()
    page.say(f"Verdict: {sheet.verdict}. {sheet.grounds}", sheet.record["verdict"])
    if sheet.solution:
        page.say(sheet.solution, "bold")


def _stated(sheet: Sheet, item: Item) -> str:
    return f"{sheet.plain(item.symbol)} = {item.value}" if item.name in sheet.symbols else item.value


def _table(page: Page, sheet: Sheet, table: RowTable) -> None:
    page.say()
    names = [
        sheet.plain(item.symbol).rpartition(".")[2] + f" [{item.remark}]" * bool(item.remark) for item in table.columns
    ]
    page.columns([["row", *names], *table.rows], indent=4, numbers=True, header=True)
    if table.left_out:
        page.say(f"and {table.left_out:,} more rows, which the record lists", "dim", 4)


def _step(page: Page, sheet: Sheet, step: Step, spaced: bool) -> None:
    if spaced:
        page.say()
    page.beside(
        f"{step.title}: {step.answer}" if step.answer else step.title, step.clause, "" if step.answer else "bold"
    )
    for line in step.lines:
        style = {"equation": "", "override": "warn"}.get(line.kind, "dim")
        for text, indent in _broken(sheet, line, page.width - 4):
            page.say(text, style, 4 + indent, 2)


def _broken(sheet: Sheet, line: Line, width: int) -> Iterator[tuple[str, int]]:
    """A long equation is broken before each equals sign."""
    terms = [sheet.plain(term) for term in line.terms]
    joined = (", that is " if line.kind == "condition" else " = ").join(terms)
    whole = " ".join(filter(None, (line.lead, joined, line.text)))
    if len(whole) <= width or line.kind != "equation" or len(terms) < 3:
        yield whole, 0
        return
    start = f"{line.lead} {terms[0]}".strip()
    yield f"{start} = {terms[1]}", 0
    for number, term in enumerate(terms[2:], 3):
        yield f"= {term} {line.text if number == len(terms) else ''}".strip(), len(start) + 1
