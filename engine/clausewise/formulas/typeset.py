"""Tree to typeset mathematics. A `Notation` supplies the markup; the layout is the same for all of them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from clausewise.figures import EXACT, figure
from clausewise.formulas.printing import SIGNS, binding, needs_brackets
from clausewise.formulas.tree import ATOM, Binary, Call, Constant, Name, Node, Number, Text, Unary, walk
from clausewise.units.spelling import pretty

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_CONSTANTS = {"pi": "π", "inf": "∞"}


def greek(symbol: str) -> str:
    """'Delta sigma_C' as 'Δσ_C'."""
    return re.sub(r"([A-Za-z]+) ?", lambda word: _GREEK.get(word[1], word[0]), symbol)


@dataclass(frozen=True)
class Notation:
    """Each of `upright`, `italic` and `sign` takes plain text and must escape it. The others join markup."""

    upright: Callable[[str], str]
    italic: Callable[[str], str]
    sign: Callable[[str], str]
    subscript: str
    power: str
    fraction: str
    root: str
    brackets: str
    tall_brackets: str
    space: str
    joint: str = ""


@dataclass(frozen=True)
class Typesetter:
    notation: Notation
    symbols: Mapping[str, str]

    def pieces(self, node: Node) -> list[str]:
        """The formula in parts, between which a line may break."""
        notation = self.notation
        if isinstance(node, Binary) and node.operator != "^" and not _is_fraction(node):
            sign = notation.sign("−" if node.operator == "-" else SIGNS.get(node.operator, node.operator))
            left, right = self._operand(node, node.left, False), self._operand(node, node.right, True)
            return [*left, sign + notation.joint + right[0], *right[1:]]
        if isinstance(node, Call) and node.function not in ("sqrt", "abs", "typed") and _size(node) > 24:
            # Too long to keep within one pair of stretched brackets.
            listed = [self.pieces(argument) for argument in node.arguments]
            for pieces, mark in zip(listed, [*(", " for _ in listed[1:]), ")"], strict=True):
                pieces[-1] += notation.joint + notation.upright(mark)
            opening = self._function(node.function) + notation.joint + notation.upright("(")
            return [opening, *(piece for pieces in listed for piece in pieces)]
        return [self._whole(node)]

    def whole(self, node: Node) -> str:
        return self.notation.joint.join(self.pieces(node))

    def _operand(self, parent: Binary | Unary, child: Node, on_right: bool) -> list[str]:
        stands_alone = _is_fraction(child) and parent.operator != "^"
        if needs_brackets(parent, child, on_right=on_right) and not stands_alone:
            return [self._bracketed(self.whole(child), child)]
        return self.pieces(child)

    def _bracketed(self, markup: str, *inside: Node) -> str:
        tall = any(_is_fraction(part) for node in inside for part in walk(node))
        return (self.notation.tall_brackets if tall else self.notation.brackets) % markup

    def _whole(self, node: Node) -> str:
        notation, joint = self.notation, self.notation.joint
        match node:
            case Number(amount, unit):
                name, root, rooted = pretty(unit).partition("√")
                parts = [] if amount is None else [self._number(amount)]
                parts += [notation.upright(name) + (notation.root % notation.upright(rooted)) * bool(root)] * bool(unit)
                return notation.space.join(parts)
            case Text(text):
                return notation.upright(f"“{text}”")
            case Constant(name):
                return notation.upright(_CONSTANTS.get(name, name))
            case Name(name) | Call("typed", (Name(name),)):
                return self.name(name)
            case Unary(operator, operand):
                sign = notation.upright("not") + notation.space if operator == "not" else notation.upright("−")
                return joint.join([sign, *self._operand(node, operand, True)])
            case Binary("^", base, exponent):
                plain = binding(base) == ATOM and not (isinstance(base, Number) and "e" in figure(base.amount or 1, 17))
                raised = self.whole(base) if plain else self._bracketed(self.whole(base), base)
                return notation.power % (raised, self._slashed(exponent))
            case Binary(_, above, below):
                return notation.fraction % (self.whole(above), self.whole(below))
            case Call("sqrt", (argument,)):
                return notation.root % self.whole(argument)
            case Call("abs", (argument,)):
                return joint.join([notation.upright("|"), self.whole(argument), notation.upright("|")])
            case Call(function, arguments):
                listed = (joint + notation.upright(",") + notation.space).join(map(self.whole, arguments))
                return self._function(function) + joint + self._bracketed(listed, *arguments)

    def _slashed(self, node: Node) -> str:
        """An exponent's fraction stays on one line."""
        if not isinstance(node, Binary) or node.operator != "/":
            return self.whole(node)
        sides = (
            self._operand(node, node.left, False),
            [self.notation.upright("/")],
            self._operand(node, node.right, True),
        )
        return self.notation.joint.join(piece for side in sides for piece in side)

    def _function(self, name: str) -> str:
        return self.name(name) if name in self.symbols else self.notation.upright("Σ" if name == "sum" else name)

    def _number(self, amount: float) -> str:
        mantissa, _, exponent = figure(amount, EXACT).replace("-", "−").partition("e")
        if not exponent:
            return self.notation.upright(mantissa)
        return self.notation.power % (self.notation.upright(f"{mantissa}·10"), self.notation.upright(exponent))

    def name(self, name: str) -> str:
        if name not in self.symbols and not re.fullmatch(r"[A-Za-z](_\w{1,3})?|phi", name):
            return self.notation.upright(name.rpartition(".")[2].replace("_", " "))
        return self.symbol(self.symbols.get(name, name))

    def symbol(self, symbol: str) -> str:
        above, slash, below = greek(symbol).partition("/")
        if slash:
            return self.notation.joint.join([self.symbol(above), self.notation.upright("/"), self.symbol(below)])
        base, _, subscript = above.partition("_")
        letters = (self.notation.upright if len(base) > 2 else self.notation.italic)(base)
        return self.notation.subscript % (letters, self.notation.upright(subscript)) if subscript else letters


def _size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def _is_fraction(node: Node) -> bool:
    return isinstance(node, Binary) and node.operator == "/"
