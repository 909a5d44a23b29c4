"""When two pieces of typed text name the same choice."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from clausewise.errors import Refusal, quoted

_FLAGS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Letter case is ignored, and space, hyphen and underscore count alike."""
    return re.sub(r"[\s_\-\u2010-\u2015\u2212]+", " ", unicodedata.normalize("NFKC", text).casefold()).strip()


def tokens(text: str, ignoring: Iterable[str] = ()) -> tuple[str, ...]:
    """The runs of letters and of digits in a name: 'SA516 Gr. 70' gives sa, 516, gr, 70."""
    skipped = {fold(word) for word in ignoring}
    return tuple(token for token in re.findall(r"[^\W\d_]+|\d+", fold(text)) if token not in skipped)


def parse_flag(typed: object) -> bool:
    try:
        return _FLAGS[fold(str(typed))]
    except KeyError:
        raise Refusal(f"{quoted(typed)} is neither true nor false.") from None


def natural_order(text: str) -> list[tuple[int, str]]:
    """A sort key that puts 8.2 before 8.10."""
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in re.findall(r"\d+|\D+", text)]
