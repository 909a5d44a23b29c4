"""Numbers as people write them, with a decimal point or a decimal comma and any thousands marks."""

from __future__ import annotations

import re

_SPACE = "[ \u00a0\u202f\u2009'’_]"
_SIGNS = str.maketrans("−–‒⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "---0123456789-")
_EXPONENT = r"(?:[eE][-+−]?\d+|\s*[x×*·]\s*10(?:(?:\^|\*\*)[-+−]?\d+|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+))"

# Anything that could be a number in either style; what follows it is a unit.
NUMERAL = re.compile(rf"[-+−–‒]?\s?(?:\d|[.,]\d)(?:[\d.,]|{_SPACE}(?=\d{{3}}(?![\d/])))*{_EXPONENT}?")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    mark, group = re.escape(decimal), re.escape(thousands)
    lakhs = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if thousands == "," else ""
    grouped = rf"[1-9]\d{{0,2}}(?:(?:{group}\d{{3}})+|(?:{_SPACE}\d{{3}})+){lakhs}"
    plain = rf"(?:\d+(?:{mark}\d*)?|{mark}\d+)(?:[eE][-+]?\d+)?"
    return re.compile(rf"[-+]?(?:{plain}|(?:{grouped})(?:{mark}\d*)?)", re.ASCII)


_STYLES = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def read_numeral(text: str, decimal: str) -> float | None:
    """The value of `text` if `decimal` is its decimal mark, or None if it cannot be read that way."""
    if not text.isascii() or "10^" in text or "10**" in text or " " in text:
        text = re.sub(r"^([-+])\s", r"\1", re.sub(r"\s*[x×*·]\s*10(?:\^|\*\*)?", "e", text.translate(_SIGNS)))
    if not _STYLES[decimal].fullmatch(text):
        return None
    digits = re.sub(_SPACE, "", text).replace("," if decimal == "." else ".", "")
    return float(digits.replace(",", "."))
