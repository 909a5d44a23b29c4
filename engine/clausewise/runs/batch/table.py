"""Runs a batch and gathers its answers beside the user's rows."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from clausewise.errors import listing
from clausewise.runs.batch.answers import REFUSED, Answer
from clausewise.runs.batch.job import Job
from clausewise.runs.batch.workers import answers_here, answers_on_cluster
from clausewise.runs.judgement import VERDICTS


def run_job(job: Job, scheduler: str | None = None, progress: Callable[[int], object] = id) -> pd.DataFrame:
    """`progress` hears how many more rows are done. Notes on the whole batch are in the frame's `attrs["notes"]`."""
    return results_frame(job, gather(job, scheduler, progress))


def gather(job: Job, scheduler: str | None, progress: Callable[[int], object]) -> list[Answer]:
    answers = []
    for answer in answers_on_cluster(job.tasks(), scheduler) if scheduler else answers_here(job.tasks()):
        answers.append(answer)
        progress(len(answer.numbers))
    return sorted(answers, key=lambda answer: answer.numbers[0])


def spread(count: int, answers: Sequence[Answer], values: Callable[[Answer], Any], empty: Any = np.nan) -> NDArray[Any]:
    """One column for the whole batch, from each answer's part of it."""
    parts = [(answer.numbers, values(answer)) for answer in answers]
    in_order = all(numbers[-1] - numbers[0] == len(numbers) - 1 and part is not None for numbers, part in parts)
    if parts and in_order:
        return np.concatenate([part for _, part in parts])
    column = np.full(count, empty)
    for numbers, part in parts:
        if part is not None:
            column[numbers] = part
    return column


def _texts(codes: NDArray[Any], words: Sequence[str]) -> Any:
    return pd.array(pa.array(words, pa.large_string()).take(codes), dtype=pd.StringDtype("pyarrow", np.nan))


def _sparse_texts(count: int, texts: dict[int, str]) -> Any:
    codes = np.zeros(count, dtype=np.int32)
    codes[list(texts)] = range(1, len(texts) + 1)
    return _texts(codes, ["", *texts.values()])


def results_frame(job: Job, answers: Sequence[Answer]) -> pd.DataFrame:
    frame, faults = job.rows.frame, job.rows.faults
    count = len(frame)
    refusals = {row: text for answer in answers for row, text in answer.refusals.items()}
    # A refused cell leaves results unknown, which needs no words of its own.
    for row, texts in faults.items():
        others = refusals.get(row, "")
        refusals[row] = " ".join([*texts, others] if "has no value for these inputs" not in others else texts).strip()
    verdicts = spread(count, answers, lambda answer: answer.verdicts, REFUSED)
    verdicts[list(faults)] = REFUSED
    columns: dict[str, Any] = {"verdict": _texts(verdicts, VERDICTS)}
    order = list(dict.fromkeys([*job.check.rules.headline, *job.check.rules.results]))
    for key in sorted({key for answer in answers for key in answer.results}, key=lambda k: (order.index(k[0]), k[1])):
        is_number = job.check.kinds[key[0]].type == "number"
        values = spread(count, answers, lambda answer: answer.results.get(key), np.nan if is_number else None)  # noqa: B023
        values[list(faults)] = np.nan if is_number else None
        if (
            key[0] not in job.rows.inputs
            or key[0] in job.blank
            or (key[0] not in frame.columns and f"{key[0]} [{key[1]}]" not in frame.columns)
        ):
            columns[key[0] + f" [{key[1]}]" * bool(key[1])] = values
    warnings: dict[int, str] = {}
    for rows, text in (warning for answer in answers for warning in answer.warnings):
        warnings |= {
            row: f"{warnings[row]} {text}" if row in warnings else text for row in rows.tolist() if row not in faults
        }
    columns |= {"refusal": _sparse_texts(count, refusals), "warnings": _sparse_texts(count, warnings)}
    own = frame.rename(columns={name: f"{name} (given)" for name in frame.columns if name in columns})
    table = pd.concat([own, pd.DataFrame(columns, index=frame.index, copy=False)], axis=1)
    table.attrs["notes"] = _notes(job, answers)
    return table


def _notes(job: Job, answers: Sequence[Answer]) -> list[str]:
    notes = [*job.rows.notes, *dict.fromkeys(note for answer in answers for note in answer.notes)]
    used = set().union(*(answer.used for answer in answers))
    given = dict.fromkeys((*job.case.inputs, *(job.case.file.overrides or {}), *job.rows.inputs))
    if used and (unused := [name for name in given if name not in used]):
        notes.append(f"No row used {listing(unused)}.")
    positions = {column.position for column in job.rows.inputs.values()}
    if carried := [name for position, name in enumerate(job.rows.frame.columns) if position not in positions]:
        notes.append(f"Not inputs, and only carried over: {listing(carried)}.")
    notes += [f"Every row overrides {name}: {o.reason}" for name, o in (job.case.file.overrides or {}).items()]
    packs = ", ".join(
        f"{pack['id']} {pack['edition']}" + f" from {pack.get('folder')}" * (not pack["built_in"])
        for pack in job.check.packs
    )
    return [*notes, f"Packs: {packs}."]
