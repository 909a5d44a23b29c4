"""One step of a record as the lines of a calculation: symbols, numbers put in, result, and the rows used."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from clausewise.errors import Refusal
from clausewise.formulas.parser import parse
from clausewise.formulas.tree import Call, Name, Node, Number
from clausewise.reports.phrases import Entry, Phrases, row_note

_ROWS_SHOWN = 6


@dataclass(frozen=True)
class Line:
    """`lead` comes first, then the `terms` joined by equals signs, then `text`."""

    kind: Literal["equation", "condition", "row", "note", "override"]
    lead: str = ""
    terms: list[Node] = field(default_factory=list)
    text: str = ""
    row: Entry | None = None  # the table row that the line quotes


def _parsed(*formulas: str | None) -> list[Node]:
    nodes = []
    for formula in filter(None, formulas):
        try:
            nodes.append(parse(formula))
        except Refusal:
            continue  # With its numbers put in, a formula can pass the limits on size.
    return nodes


def _equation(symbol: Node, terms: list[Node], result: Entry, phrases: Phrases, lead: str = "") -> Line:
    last = phrases.node(result)
    if len(terms) == 2 and (isinstance(terms[0], Name) or isinstance(terms[1], Number)):
        terms = terms[:1]  # The numbers would only repeat the result.
    if terms and isinstance(terms[0], Name) and "." in terms[0].name:
        terms = []
    chain = list(dict.fromkeys([symbol, *terms, *([last] if last else [])]))
    also = phrases.result(result).removeprefix(phrases.value(result)).strip()
    return Line("equation", lead, chain, also if last else f"= {phrases.value(result)}")


def _conditions(working: Entry) -> Iterator[Line]:
    """Comparisons of numbers are shown. A choice between words shows in the inputs and in the formula taken."""
    grounds = working.get("when", {}).get("grounds", [])
    if "when" not in working:
        grounds = [ground for other in working.get("ruled_out", []) for ground in other.get("grounds", [])]
    # That a value is neither zero nor infinite can be seen from the value.
    telling = [g for g in grounds if not re.search(r" (?:[>≠] 0|[<≠] inf)$", g["formula"])]
    for ground in telling[-3:]:
        yield Line("condition", "since", _parsed(ground["formula"], ground["substituted"]))


def _remarks(working: Entry, phrases: Phrases) -> Iterator[Line]:
    if working.get("method"):
        arguments = [f"{name.replace('_', ' ')} {phrases.value(v)}" for name, v in working.get("arguments", {}).items()]
        yield Line("note", text=f"{working['method']}{': ' * bool(arguments)}{'; '.join(arguments)}.")
    if working.get("interpolation"):
        at = ", ".join(f"{name.replace('_', ' ')} {phrases.value(key)}" for name, key in working["keys"].items())
        yield Line("note", text=f"Interpolated at {at}: {working['interpolation']}.")
    credit = f"({working['confidence']}: {working.get('source', 'no source')})" if working.get("confidence") else ""
    if working.get("note") or credit:
        yield Line("note", text=f"{working['note'].rstrip('.') + '. ' if working.get('note') else ''}{credit}".strip())


def _function_lines(step: Entry, phrases: Phrases) -> Iterator[Line]:
    call = Call(step["name"], tuple(map(Name, step["of"])))
    for working in step.get("working", []):
        if working.get("formula"):
            yield Line("equation", "", [call, *_parsed(working["formula"])])
        if working.get("when"):
            yield Line("condition", "for", _parsed(working["when"]["formula"]))
    for name, formula in step.get("where", {}).items():
        yield Line("equation", "where", [Name(name), *_parsed(formula)])
    remarks = [line for working in step.get("working", []) for line in _remarks(working, phrases)]
    yield from {line.text: line for line in remarks}.values()


def _value_lines(step: Entry, phrases: Phrases) -> Iterator[Line]:
    symbol, workings = Name(step["name"]), step.get("working", [])
    has_value = step["value"] is not None or "summary" in step
    length = len(step["value"]) if isinstance(step["value"], list) else 0
    shown = False
    for working in workings:
        terms = _parsed(working.get("formula"), working.get("substituted"))
        if "row" not in working or length == 1:
            if has_value:
                yield _equation(symbol, terms, step | working.get("result", {}), phrases)
            shown = True
        elif terms and not isinstance(terms[0], Name):
            lead = f"row {working['row']}:" if working.get("rows") else "one cycle:"
            yield _equation(symbol, terms, working["result"], phrases, lead)
        yield from _conditions(working)
        yield from _remarks(working, phrases)
    if has_value and not shown:
        yield _equation(symbol, [], step, phrases)


def step_lines(step: Entry, phrases: Phrases) -> Iterator[Line]:
    yield from (_function_lines if step["kind"] == "function" else _value_lines)(step, phrases)
    rows = step.get("table_rows", [])
    if step["kind"] == "override":
        yield Line("override", "Override:", text=f"{step['reason'].rstrip('.')}.")
        yield Line("override", text=phrases.displaced(step["displaced"], "The check's own value"))
        rows = step["displaced"].get("table_rows", [])
    elif step["kind"] == "recorded":
        yield Line("note", text="As recorded.")
    elif step.get("overlay"):
        base = phrases.displaced(step["displaced"], "The base rule's value") if step.get("displaced") else ""
        yield Line("override", "Overlay:", text=f"this rule is from {step['overlay']}. {base}".strip())
    for row in rows[:_ROWS_SHOWN]:
        yield Line("row", f"{row['file'].rpartition('/')[2]}, line {row['line']}:", text=row_note(row), row=row)
    if len(rows) > _ROWS_SHOWN:
        yield Line("note", text=f"And {len(rows) - _ROWS_SHOWN} more rows of the table, which the record lists.")
