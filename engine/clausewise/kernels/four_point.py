"""The four-point rule, in a form that runs both as plain Python and compiled."""

from __future__ import annotations

from typing import Any


def close_cycles(points: Any, stack: Any, firsts: Any, seconds: Any) -> tuple[int, int]:
    """Fill in the positions of each closed cycle's two reversals, and of the residue in `stack`.

    Returns the number of cycles and the residue's length. Levels are compared, never their rounded differences.
    """
    closed = top = 0
    for position in range(len(points)):
        new = points[position]
        while top >= 3:
            outer, first, second = points[stack[top - 3]], points[stack[top - 2]], points[stack[top - 1]]
            if (second < outer or new < first) if first > second else (second > outer or new > first):
                break
            firsts[closed], seconds[closed] = stack[top - 2], stack[top - 1]
            closed += 1
            top -= 2
        stack[top] = position
        top += 1
    return closed, top
