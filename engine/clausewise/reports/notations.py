"""Mathematics, and the escaping of plain text, in HTML, Typst and Markdown."""

from __future__ import annotations

import html
import re

from clausewise.formulas.typeset import Notation

_LATEX_ESCAPES = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "<": r"\lt ", ">": r"\gt ", "|": r"\vert "}


def typst_string(text: object) -> str:
    """A string literal. Typst never reads markup inside one."""
    escaped = re.sub(r'["\\]', lambda found: "\\" + found[0], str(text))
    return '"' + re.sub(r"[\x00-\x1f\x7f]", lambda found: "\\n" if found[0] == "\n" else " ", escaped) + '"'


def markdown_text(text: object) -> str:
    line = " ".join(str(text).split())
    line = re.sub(r"[\\`*\[\]|$~#!]|(?<![^\W_])_|_(?![^\W_])|(?<=:)/(?=/)|^[-+=]", lambda found: "\\" + found[0], line)
    return html.escape(line, quote=False)


def _latex(command: str, text: str) -> str:
    parts = re.split(r"([\\^~<>|%#&_${}`])", text)
    marks = (_LATEX_ESCAPES.get(part, "\\" + part.replace("`", "prime ")) for part in parts[1::2])
    words = (f"\\{command}{{{part}}}" if part else "" for part in parts[0::2])
    return "".join(word + mark for word, mark in zip(words, [*marks, ""], strict=True))


HTML = Notation(
    upright=html.escape,
    italic=lambda text: f"<i>{html.escape(text)}</i>",
    sign=lambda text: f'<span class="sign">{html.escape(text)}</span>',
    subscript="%s<sub>%s</sub>",
    power='<span class="power"><span>%s</span><sup>%s</sup></span>',
    fraction='<span class="fraction"><span>%s</span><span>%s</span></span>',
    root='<span class="root"><span>%s</span></span>',
    brackets="(%s)",
    tall_brackets='<span class="tall"><span>%s</span></span>',
    space="&nbsp;",
)

TYPST = Notation(
    upright=lambda text: f"upright({typst_string(text)})",
    italic=lambda text: f"italic({typst_string(text)})",
    sign=lambda text: f" med upright({typst_string(text)}) med ",
    subscript="attach(%s, br: %s)",
    power="attach(%s, tr: %s)",
    fraction="frac(%s, %s)",
    root="sqrt(%s)",
    brackets="lr((%s))",
    tall_brackets="lr((%s))",
    space=" thin ",
)

LATEX = Notation(
    upright=lambda text: text if re.fullmatch(r"[\d.]+", text) else _latex("text", text),
    italic=lambda text: text if text.isalpha() else _latex("mathit", text),
    sign=lambda text: rf"\ {_latex('text', text)}\ ",
    subscript="{%s}_{%s}",
    power="{%s}^{%s}",
    fraction=r"\frac{%s}{%s}",
    root=r"\sqrt{%s}",
    brackets="(%s)",
    tall_brackets=r"\left(%s\right)",
    space=r"\ ",
    joint=" ",
)
