"""Evaluates a check's steps on demand, for one case or for many at once."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from clausewise.formulas.columns import (
    EVERYWHERE,
    NOWHERE,
    UNKNOWN,
    Column,
    Mask,
    Vocabulary,
    anywhere,
    chosen,
    everywhere,
    in_any_row,
    shared_rows,
    single,
)
from clausewise.formulas.evaluate import evaluate, narrowed, reduced
from clausewise.formulas.parser import parse
from clausewise.formulas.tree import Call, Node
from clausewise.packs.check import WHOLE_ROW, Check
from clausewise.packs.lookup import Match, find_rows
from clausewise.packs.models import Branch, Notices, Rule, Step
from clausewise.runs import messages
from clausewise.runs.given import Given, single_value
from clausewise.runs.kernel_calls import call_kernel
from clausewise.runs.loads import rows_given
from clausewise.runs.pieces import Piece
from clausewise.runs.traces import Event, EventKind, Read, Taken, Trace

Parts = dict[str, Column]  # a plain value is the part ''


@dataclass
class Evaluation:
    check: Check
    givens: dict[str, Given]
    vocabulary: Vocabulary
    system: str = "si"
    cases: int = 1
    piece: Piece | None = None  # set while a long history is worked through in blocks
    recorded: dict[str, Column] = field(default_factory=dict)  # stand-ins for steps that a replay cannot repeat
    traces: dict[str, Trace] = field(default_factory=dict)
    considered: dict[str, int] = field(default_factory=dict)  # the rows of each table that a replay needs

    def trace(self, name: str) -> Trace:
        if name not in self.traces:
            trace = self._given(name) if name in self.givens else self._own(name)
            if name in self.recorded and np.isnan(trace.value.array).any():
                trace.origin, trace.value = "recorded", self.recorded[name]
            self.traces[name] = trace
        return self.traces[name]

    def release(self) -> None:
        """Free the columns now. Events refer back to their steps, so they would wait for the garbage collector."""
        for trace in self.traces.values():
            trace.events.clear()
        self.traces.clear()

    def scope(self, name: str = "") -> Scope:
        """A scope whose trace is its own. Nothing evaluated in it matters unless that trace is made a root."""
        return Scope(self, Trace(name))

    def _given(self, name: str) -> Trace:
        given = self.givens[name]
        trace = Trace(name, "given", given.value, given.parts, given.present)
        if given.reason is None:
            return trace
        # What it displaces may itself read the override, by way of `typed`.
        self.traces[name] = trace
        trace.origin, trace.displaced = "override", self._own(name)
        own, length = trace.displaced.value, given.value.array.shape[0]
        if given.value.rows and (not own.rows or length != own.array.shape[0]):
            trace.value = UNKNOWN
            Scope(self, trace).note("refusal", EVERYWHERE, partial(messages.misfit_override, self, name, own))
        elif own.rows:
            shape = own.array.shape[0], given.value.array.shape[1]
            trace.value = Column(np.broadcast_to(given.value.array, shape), own.rows)
        return trace

    def _own(self, name: str) -> Trace:
        """The value that the check itself has for a name."""
        if name in self.check.rules.steps:
            return self._step(name, self.check.rules.steps[name])
        entry = self.check.rules.inputs[name]
        if entry.default is None:
            scope = Scope(self, Trace(name, "missing"))
            scope.note("refusal", EVERYWHERE, partial(messages.missing_input, self, name))
            return scope.trace
        if entry.type == "rows":
            empty = rows_given(name, entry, [], {}, 0)
            return Trace(name, "default", parts=empty.parts, present=empty.present)
        if entry.type == "list":
            return Trace(name, "default", Column(np.empty((0, 1)), name))
        default = entry.model_copy(update={"designation": True})
        return Trace(name, "default", single(single_value(default, entry.default, self.vocabulary)[0]))

    def _step(self, name: str, step: Step) -> Trace:
        scope = self.scope(name)
        parts = scope.apply(name, step, EVERYWHERE)
        scope.trace.value, scope.trace.parts = parts.pop("", UNKNOWN), parts
        if step.replaces:
            scope.trace.displaced = self._step(name, step.replaces)
        return scope.trace


@dataclass
class Scope:
    """What one step's formulas see, and where their reads and faults are noted."""

    evaluation: Evaluation
    trace: Trace
    local: dict[str, Column] = field(default_factory=dict)
    whole: bool = False
    templates: dict[str, messages.Template] = field(default_factory=dict, init=False)

    def formula(self, text: str, active: Mask = EVERYWHERE) -> Column:
        return evaluate(parse(text), self, active)

    def aside(self) -> Scope:
        return replace(self, trace=Trace(self.trace.name))

    def probe(self, node: Node) -> Column:
        """A value for a message or a sheet, which adds nothing to what the step depends on."""
        return evaluate(node, self.aside(), EVERYWHERE)

    def note(self, kind: EventKind, where: Mask, describe: Any, clause: str = "") -> None:
        if anywhere(where):
            self.trace.events.append(Event(kind, where, self.whole, describe, clause))

    def depend(self, name: str, active: Mask, part: str = "") -> Trace:
        trace = self.evaluation.trace(name)
        self.trace.reads.append(Read(name, active, self.whole, part))
        return trace

    def read(self, name: str, active: Mask) -> Column:
        if name in self.local:
            return self.local[name]
        head, _, part = name.partition(".")
        trace = self.depend(head, active, part)
        if part in trace.present:
            self.note("refusal", active & ~trace.present[part], partial(messages.empty_cell, self, trace, part))
        return trace.parts.get(part, UNKNOWN) if part else trace.value

    def given(self, name: str, active: Mask) -> Column:
        head, _, part = name.partition(".")
        if not part:
            self.trace.asked.add(name)
            return single(name in self.evaluation.givens)
        trace = self.depend(head, active)
        present = trace.present.get(part, EVERYWHERE if trace.parts else None)
        if present is None:
            return UNKNOWN
        if (somewhere := anywhere(present)) == everywhere(present) or not present.size:
            return single(somewhere)
        return Column(present.astype(np.float64), trace.rows)

    def overridden(self, name: str) -> bool:
        return name in self.evaluation.givens and self.evaluation.givens[name].reason is not None

    def typed(self, name: str, active: Mask) -> Column:
        # The step that an override displaces has no typed value of its own name.
        if name not in self.evaluation.givens or name == self.trace.name:
            self.note("refusal", active, partial(messages.missing_input, self.evaluation, name))
            return UNKNOWN
        return self.read(name, active)

    def text(self, text: str) -> Column:
        return single(self.evaluation.vocabulary.number(text))

    def fault(self, node: Node, where: Mask, cause: str) -> None:
        self.note("fault", where, partial(messages.arithmetic_fault, self, node, cause))

    def over_rows(self, node: Call, active: Mask) -> Column:
        value, rows = reduced(node, replace(self, whole=True), active)
        piece = self.evaluation.piece
        return piece.over_all_pieces(node, value) if piece and rows == piece.rows else value

    def call(self, function: str, arguments: list[Column], active: Mask) -> Column:
        step = self.evaluation.check.rules.steps[function]
        inner = replace(self, local=dict(zip(step.of, arguments, strict=True)))
        return inner.apply(function, step, active).get("", UNKNOWN)

    def notices(self, holder: Notices, active: Mask) -> Mask:
        """Note the limits, warnings and assumptions that apply. Returns where a limit is broken."""
        broken = NOWHERE
        for limit in holder.limits:
            applies = self.formula(limit.when, active)
            where = narrowed(active, applies.array == 1)
            if anywhere(where):
                holds = self.formula(limit.require, where)
                where = where & (holds.array == 0)
                describe = partial(messages.broken_limit, self, limit, shared_rows(applies, holds))
                self.note("refusal", where, describe, limit.clause)
                broken = broken | where
        kinds: tuple[EventKind, EventKind] = "warning", "assumption"
        for kind, notices in zip(kinds, (holder.warnings, holder.assumptions), strict=True):
            for notice in notices:
                applies = self.formula(notice.when, active)
                describe = partial(messages.notice, self, notice, applies.rows)
                self.note(kind, active & (applies.array == 1), describe, notice.clause)
        return broken

    def apply(self, name: str, step: Step, active: Mask) -> Parts:
        for key, text in step.where.items():
            self.local[key] = self.formula(text, active)
        broken = self.notices(step, active)
        left = ~broken if anywhere(broken) else EVERYWHERE  # where no branch has been taken yet
        conditions: list[Column] = []
        branches: list[tuple[Mask, Parts]] = []
        for number, rule in enumerate(step.rules):
            here = left
            if not anywhere(narrowed(active, left)) and active.size and left.size:
                break
            if isinstance(rule, Branch) and rule.when != "true":
                conditions.append(self.formula(rule.when, narrowed(active, left)))
                here, left = narrowed(left, conditions[-1].array == 1), narrowed(left, conditions[-1].array == 0)
            else:
                left = NOWHERE
            if anywhere(where := narrowed(active, here)) or not where.size:
                rows = shared_rows(*conditions)
                branches.append((here, self._rule(Taken(name, step, number, where), rule, rows)))
        self.note("refusal", narrowed(active, left), partial(messages.no_branch, self, name, step))
        if broken.shape[0] > 1:
            conditions.append(Column(broken.astype(np.float64), next((p[""].rows for _, p in branches if p), None)))
        names = dict.fromkeys(part for _, parts in branches for part in parts) or {"": None}
        return {n: chosen(conditions, [(mask, parts[n]) for mask, parts in branches if n in parts]) for n in names}

    def _rule(self, taken: Taken, rule: Rule, rows: str | None) -> Parts:
        where, parts = taken.where, {}
        if rule.refuse is not None:
            self.note("refusal", where, partial(messages.refusing_branch, self, taken, rows), messages.clause_of(taken))
        elif rule.formula is not None:
            parts = {"": self.formula(rule.formula, where)}
        elif rule.kernel is not None:
            parts = call_kernel(self, taken, where)
        else:
            match = self._find(taken, rule, where)
            taken, parts = taken._replace(match=match), self._take(taken, rule, match)
        if (rule.confidence or taken.step.confidence) == "unconfirmed" and rule.refuse is None:
            self.note("warning", in_any_row(where), partial(messages.unconfirmed_rule, taken))
        self.trace.taken.append(taken)
        return parts

    def _find(self, taken: Taken, rule: Rule, where: Mask) -> Match:
        evaluation, by = self.evaluation, dict(rule.by) if isinstance(rule.by, dict) else {}
        table = evaluation.check.tables[rule.lookup or ""]
        formulas = [by[index.key.name] for index in table.keys]
        match = find_rows(table, lambda key, wanted: self.formula(formulas[key], wanted), where, evaluation.vocabulary)
        evaluation.considered[table.name] = evaluation.considered.get(table.name, 0) | match.considered
        for miss in () if rule.optional else match.misses:
            describe = partial(messages.no_row, self, taken, match, miss, formulas)
            self.note("refusal", miss.where, describe, table.definition.clause)
        return match

    def _take(self, taken: Taken, rule: Rule, match: Match) -> Parts:
        table, rows = match.table, shared_rows(*match.values.values())
        length = next((value.array.shape[0] for value in match.values.values() if value.rows), 1)
        unconfirmed = np.array([*(row.confidence == "unconfirmed" for row in table.rows), False])
        for found in match.rows() if unconfirmed.any() else ():
            for number in np.unique(found[unconfirmed[found]]).tolist():
                describe = partial(messages.unconfirmed_row, table, number)
                self.note("warning", taken.where & (found == number), describe)
        parts = {}
        for name in table.columns if rule.column == WHOLE_ROW else [rule.column]:
            array = match.column(name, self.evaluation.vocabulary)
            parts[name] = Column(np.broadcast_to(array, (length, array.shape[1])) if rows else array, rows)
            if rule.column == WHOLE_ROW:
                self.trace.present[name] = match.is_filled(name, without_row=not rule.optional)
            else:
                describe = partial(messages.no_value, self, taken.owner, match, name)
                self.note("refusal", taken.where & ~match.is_filled(name), describe, table.definition.clause)
        return parts if rule.column == WHOLE_ROW else {"": parts[rule.column]}
