"""Auditable design checks from standards that are kept as data.

The names here are the whole public interface. Modules inside the package may change from one release to the next.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from clausewise.errors import Refusal
from clausewise.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from clausewise.api import Result, count_cycles, run, run_batch

__all__ = ["Refusal", "Result", "__version__", "count_cycles", "run", "run_batch"]


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'clausewise' has no attribute {name!r}")
    from clausewise import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
