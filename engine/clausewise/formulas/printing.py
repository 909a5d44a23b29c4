"""Tree to text. What is printed parses back to a formula of the same value."""

from __future__ import annotations

import re
from collections.abc import Callable

from clausewise.figures import EXACT, figure
from clausewise.formulas.tree import (
    ATOM,
    BINDING,
    COMPARISONS,
    NEGATION,
    Binary,
    Call,
    Constant,
    Name,
    Node,
    Number,
    Text,
    Unary,
)

SIGNS = {"*": "×", "<=": "≤", ">=": "≥", "!=": "≠", "==": "="}


def binding(node: Node) -> int:
    match node:
        case Binary(operator):
            return BINDING[operator]
        case Unary(operator):
            return BINDING["not"] if operator == "not" else NEGATION
        case Number(float(amount), unit) if amount < 0 or unit:
            return NEGATION
    return ATOM


def needs_brackets(parent: Binary | Unary, child: Node, *, on_right: bool) -> bool:
    outer, inner = binding(parent), binding(child)
    negative = (isinstance(child, Unary) and child.operator == "-") or (
        isinstance(child, Number) and (child.amount or 0) < 0
    )
    if parent.operator == "^":
        return inner <= outer and not (on_right and negative and isinstance(child, Number) and not child.unit)
    if on_right and negative and parent.operator in ("+", "-", "*", "/"):
        return True
    return inner < outer or (inner == outer and (on_right or parent.operator in COMPARISONS))


def printed(node: Node, symbol: Callable[[str], str] = str) -> str:
    """The formula on one line, with each name written as `symbol` gives it."""

    def part(parent: Binary | Unary, child: Node, *, on_right: bool) -> str:
        text = printed(child, symbol)
        return f"({text})" if needs_brackets(parent, child, on_right=on_right) else text

    match node:
        case Number(None, unit):
            return unit if unit in ("mm", "m", "MPa", "ksi", "psi", "K", "J") else f"[{unit}]"
        case Number(amount, unit):
            spelling = unit if re.fullmatch(r"[A-Za-z]*|°[CF]|%", unit) else f"[{unit}]"
            return f"{figure(amount or 0, EXACT)} {spelling}".rstrip()
        case Text(text):
            return f"'{text}'" if '"' in text else f'"{text}"'
        case Constant(name):
            return name
        case Name(name):
            return symbol(name)
        case Unary(operator, operand):
            return ("not " if operator == "not" else "-") + part(node, operand, on_right=True)
        case Binary(operator, left, right):
            sign = "^" if operator == "^" else f" {SIGNS.get(operator, operator)} "
            return part(node, left, on_right=False) + sign + part(node, right, on_right=True)
        case Call("given" | "overridden" as function, (Name(name),)):
            return f"{function}({name})"
        case Call("typed", (Name(name),)) if symbol is not str:
            return symbol(name)
        case Call(function, arguments):
            return f"{symbol(function)}({', '.join(printed(argument, symbol) for argument in arguments)})"


def substituted(node: Node, swap: Callable[[Node], Node | None]) -> Node:
    """The tree with every part for which `swap` has a replacement replaced, outermost first."""
    if (replacement := swap(node)) is not None:
        return replacement
    match node:
        case Unary(operator, operand):
            return Unary(operator, substituted(operand, swap))
        case Binary(operator, left, right):
            return Binary(operator, substituted(left, swap), substituted(right, swap))
        case Call(function, arguments):
            return Call(function, tuple(substituted(argument, swap) for argument in arguments))
    return node
