"""The words of refusals and warnings. Each function's last two arguments are the row and the case concerned."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations, pairwise
from typing import TYPE_CHECKING

from clausewise.errors import Problem, listing
from clausewise.figures import figure, figures_apart, with_unit
from clausewise.formulas.columns import Column, element
from clausewise.formulas.dimensions import NUMBER, Kind, infer, kind_of_unit
from clausewise.formulas.parser import parse, parse_template
from clausewise.formulas.printing import printed
from clausewise.formulas.tree import Name, Node, Number, names_in, walk
from clausewise.kernels.catalogue import Kernel
from clausewise.packs.check import Check
from clausewise.packs.coverage import gap_reason
from clausewise.packs.lookup import Match, Miss
from clausewise.packs.models import Branch, Limit, Notice, Step
from clausewise.packs.tables import Table, members
from clausewise.runs.traces import Event, Taken, Trace
from clausewise.units import Unit, parse_unit, shown_in

if TYPE_CHECKING:
    from clausewise.runs.evaluation import Evaluation, Scope

_DIGITS = 5


def clause_of(taken: Taken) -> str:
    return taken.step.rules[taken.branch].clause or taken.step.clause


def kind_and_unit(check: Check, node: Node, step: Step | None = None) -> tuple[Kind, Unit]:
    """What a formula gives, and the unit to show it in: that of the first like quantity in it."""
    local = {name: kind_of_unit(parse_unit(unit)) for name, unit in (step.of if step else {}).items()}

    def kind_of(name: str) -> Kind:
        return local.get(name) or check.kinds.get(name.lstrip("?!"), NUMBER)

    for name, text in (step.where if step else {}).items():
        local[name] = infer(parse(text), kind_of)
    kind = infer(node, kind_of)
    for part in walk(node):
        if isinstance(part, Number) or (isinstance(part, Name) and part.name in check.kinds):
            unit = parse_unit(part.unit) if isinstance(part, Number) else check.unit(part.name)
            if kind_of_unit(unit) == kind:
                return kind, unit
    known = (check.unit(name) for name in check.kinds if kind.dimension and kind.base_unit)
    return kind, next((unit for unit in known if kind_of_unit(unit) == kind), parse_unit(kind.base_unit))


def _behind(evaluation: Evaluation, names: Iterable[str]) -> Iterator[str]:
    """The inputs that the user gave and that these names depend on, the nearest first."""
    queue = list(dict.fromkeys(name.partition(".")[0] for name in names))
    for name in queue:
        if name in evaluation.givens:
            yield name
        elif name in evaluation.traces:
            queue += [read.name for read in evaluation.traces[name].reads if read.name not in queue]


def _units(evaluation: Evaluation, unit: Unit, names: Sequence[str], *, as_declared: bool = False) -> list[Unit]:
    """The unit to show a value in, then the one that the user typed such a value in if that is another."""
    typed = (u for name in _behind(evaluation, names) for u in evaluation.givens[name].units.values())
    like = next((u for u in typed if kind_of_unit(u) == kind_of_unit(unit) and u.spelling and unit.spelling), None)
    shown = shown_in(unit, evaluation.system)
    units = [unit, like or shown] if as_declared else [shown, like or shown]
    return units[:1] if (units[0].scale, units[0].offset) == (units[1].scale, units[1].offset) else units


def _amount(value: float, units: Sequence[Unit], digits: int = _DIGITS) -> str:
    first, *others = (with_unit(figure(unit.from_base(value), digits), str(unit)) for unit in units)
    return f"{first} ({others[0]})" if others else first


def _word(evaluation: Evaluation, kind: str, value: float) -> str:
    if math.isnan(value):
        return "unknown"
    return evaluation.vocabulary.texts[int(value)] if kind == "text" else "true" if value else "false"


class Template:
    """A message with the columns of its values, ready to be filled in for any row and case."""

    def __init__(self, scope: Scope, text: str, step: Step | None) -> None:
        self.evaluation, self.parts = scope.evaluation, parse_template(text)
        nodes = [part for part in self.parts if not isinstance(part, str)]
        self.names = [name for node in nodes for name in names_in(node)]
        self.columns = [scope.probe(node) for node in nodes]
        shapes = [kind_and_unit(self.evaluation.check, node, step) for node in nodes]
        self.kinds = [kind for kind, _ in shapes]
        self.units = [
            _units(self.evaluation, unit, [*names_in(node), *self.names])
            for node, (_, unit) in zip(nodes, shapes, strict=True)
        ]
        self._texts: dict[tuple[float, ...], str] = {}

    def at(self, row: int, case: int) -> str:
        values = tuple(column.at(row, case) for column in self.columns)
        if values not in self._texts:
            self._texts[values] = self._written(values)
        return self._texts[values]

    def _written(self, values: tuple[float, ...]) -> str:
        alike = [
            (self.units[a][0], values[a], values[b])
            for a, b in combinations(range(len(values)), 2)
            if self.kinds[a] == self.kinds[b]
        ]
        apart = [figures_apart(unit.from_base(a), unit.from_base(b), _DIGITS) for unit, a, b in alike]
        digits = max((count for count in apart if count < 15), default=_DIGITS)
        shown = iter(
            _amount(value, units, digits)
            if kind.type == "number" and not math.isnan(value)
            else _word(self.evaluation, kind.type, value)
            for value, kind, units in zip(values, self.kinds, self.units, strict=True)
        )
        text = "".join(part if isinstance(part, str) else next(shown) for part in self.parts)
        return " ".join(text.replace("`", "'").split())


def _template(scope: Scope, text: str, step: Step | None = None) -> Template:
    if text not in scope.templates:
        scope.templates[text] = Template(scope, text, step)
    return scope.templates[text]


def _filled(scope: Scope, text: str, row: int, case: int, step: Step | None = None) -> tuple[str, list[str]]:
    """The message with its values in it, and the names that it mentions."""
    template = _template(scope, text, step)
    return template.at(row, case), template.names


def is_alike_for_all(warning: Event) -> bool:
    """Whether a warning reads the same for every case of a batch."""
    if not isinstance(warning.describe, partial) or warning.describe.func is not notice:
        return True
    scope, entry, _ = warning.describe.args
    columns = _template(scope, entry.text, _owner(scope)).columns
    return all(column.array.shape[1] == 1 for column in columns) and (not columns or 1 in warning.where.shape)


def _problem(scope: Scope, message: str, names: Iterable[str], rows: str | None, row: int) -> Problem:
    """The message, at the row or the input that is most likely to need correcting."""
    givens = scope.evaluation.givens
    if rows in givens and givens[rows].reason is None:
        return Problem(f"{rows}: row {row + 1}: {message}", givens[rows].place(row), rows)
    blamed = next(_behind(scope.evaluation, names), None)
    return Problem(message, givens[blamed].place(None) if blamed else None, blamed)


def with_clause(message: str, clause: str) -> str:
    return f"{message} [{clause}]" if "," in clause else message


def _owner(scope: Scope) -> Step | None:
    """The function whose own names the scope holds."""
    steps = scope.evaluation.check.rules.steps.values() if scope.local else ()
    return next((step for step in steps if {*step.of, *step.where} == scope.local.keys()), None)


def missing_input(evaluation: Evaluation, name: str, row: int, case: int) -> Problem:
    entry = evaluation.check.rules.inputs[name]
    unit = parse_unit(entry.unit)
    if entry.type == "choice":
        how = f"Choose from {listing(entry.choices, 'or')}." if len(entry.choices) <= 16 else ""
    elif entry.type in ("number", "list") and unit.spelling and not entry.designation:
        how = f"Give it with its unit, such as {shown_in(unit, evaluation.system)}."
    else:
        how = "Give true or false." if entry.type == "flag" else ""
    message = " ".join(filter(None, (f"{name} is missing ({entry.title}).", how, entry.help.replace("`", "'"))))
    return Problem(message, input=name, missing=True)


def misfit_override(evaluation: Evaluation, name: str, own: Column, row: int, case: int) -> Problem:
    due = f"one value, or a list of {own.array.shape[0]}" if own.rows else "one value, not a list"
    return Problem(f"override of {name}: give {due}.", evaluation.givens[name].place(None), name)


def broken_limit(scope: Scope, limit: Limit, rows: str | None, row: int, case: int) -> Problem:
    text, names = _filled(scope, limit.message, row, case, _owner(scope))
    suspects = [limit.input, *names_in(parse(limit.require)), *names, *names_in(parse(limit.when))]
    return _problem(scope, with_clause(text, limit.clause), suspects, rows, row)


def notice(scope: Scope, entry: Notice, rows: str | None, row: int, case: int) -> Problem:
    text = _filled(scope, entry.text, row, case, _owner(scope))[0]
    return Problem(f"From row {row + 1}: {text}" if rows in scope.evaluation.givens and "{" in entry.text else text)


def refusing_branch(scope: Scope, taken: Taken, rows: str | None, row: int, case: int) -> Problem:
    rule = taken.step.rules[taken.branch]
    text, names = _filled(scope, rule.refuse or "", row, case, taken.step)
    conditions = [branch.when for branch in taken.step.cases[taken.branch :: -1]]
    suspects = [*names, *(name for when in conditions for name in names_in(parse(when)))]
    return _problem(scope, with_clause(text, clause_of(taken)), suspects, rows, row)


def no_branch(scope: Scope, name: str, step: Step, row: int, case: int) -> Problem:
    conditions = [printed(parse(rule.when)) for rule in step.rules if isinstance(rule, Branch)]
    message = f"{name} ({step.title}) is defined only for {listing(conditions, 'or')}, and none of these holds."
    return _problem(scope, with_clause(message, step.clause), [read.name for read in scope.trace.reads], None, row)


def arithmetic_fault(scope: Scope, node: Node, cause: str, row: int, case: int) -> Problem:
    names = [name for name in names_in(node) if name not in scope.local]
    values = _filled(scope, ", ".join(f"{name} = {{{name}}}" for name in names), row, case)[0]
    message = f"{scope.trace.name}: {printed(node)} {cause}{', with ' if values else ''}{values}."
    return _problem(scope, message, names, next((scope.probe(Name(name)).rows for name in names), None), row)


def kernel_failure(scope: Scope, taken: Taken, kernel: Kernel, rows: str | None, row: int, case: int) -> Problem:
    arguments = {k: v for k, v in taken.step.rules[taken.branch].with_.items() if isinstance(kernel.takes[k], str)}
    values, names = _filled(scope, ", ".join(f"{key} = {{{text}}}" for key, text in arguments.items()), row, case)
    return _problem(
        scope, with_clause(f"{taken.owner} {kernel.failure}: {values}.", clause_of(taken)), names, rows, row
    )


def kernel_refusal(scope: Scope, taken: Taken, problem: Problem, row: int, case: int) -> Problem:
    blamed = _problem(scope, problem.message, [read.name for read in scope.trace.reads], None, row)
    return Problem(problem.message, problem.place or blamed.place, blamed.input)


def empty_cell(scope: Scope, trace: Trace, part: str, row: int, case: int) -> Problem:
    if matches := [taken.match for taken in trace.taken if taken.match]:
        return no_value(scope, scope.trace.name, matches[0], part, row, case)
    given = scope.evaluation.givens[trace.name]
    if trace.present[part].any():
        return Problem(f"{trace.name}: row {row + 1} has no {part}.", given.place(row), trace.name)
    ignored = (given.how or {}).get("ignored_columns")
    way_out = f" If it is one of {listing(ignored, 'or')}, say 'columns: {{{part}: HEADING}}'." if ignored else ""
    return Problem(f"{trace.name}: the column {part} is missing.{way_out}", given.place(None), trace.name)


def no_value(scope: Scope, name: str, match: Match, column: str, row: int, case: int) -> Problem:
    table = match.table
    rows = [table.rows[int(element(found, row, case))] for found in match.rows()]
    empty = next(entry for entry in rows if not entry.cells.get(column))
    message = f"{table.definition.title}: there is no {column} for {table.label(empty)}. {empty.note}".strip()
    message += f" To use your own judgement, override '{name}' with a value and a reason."
    names = [read.name for read in scope.trace.reads]
    return _problem(scope, with_clause(message, empty.clause or table.definition.clause), names, None, row)


def no_row(scope: Scope, taken: Taken, match: Match, miss: Miss, by: Sequence[str], row: int, case: int) -> Problem:
    evaluation, table = scope.evaluation, match.table
    index, names = table.keys[miss.key], names_in(parse(by[miss.key]))
    candidates = miss.before.sets[int(element(miss.before.which, row, case))]
    value = match.values[miss.key].at(row, case)
    apart = [figures_apart(index.unit.from_base(value), index.unit.from_base(edge), _DIGITS) for edge in index.edges]
    digits = max(apart, default=_DIGITS)

    def label(key: int) -> str:
        return by[key] if re.fullmatch(r"\w+", by[key]) else table.keys[key].key.name

    def amount(key: int, number: float) -> str:
        declared = table.keys[key]
        if declared.key.match in ("exact", "flag"):
            return _word(evaluation, "text" if declared.key.match == "exact" else "flag", number)
        return _amount(number, _units(evaluation, declared.unit, names_in(parse(by[key])), as_declared=True), digits)

    def stated(key: int) -> str:
        return f"{label(key)} = {amount(key, match.values[key].at(row, case))}"

    runs, reasons = index.covered(candidates), []
    if index.key.match == "exact":
        covers = ", ".join(text for text, rows in zip(index.texts, index.slots, strict=False) if rows & candidates)
    elif index.key.match == "flag":
        covers = "only " + amount(miss.key, not value)
    else:
        if index.key.match == "interpolate":
            ends = 0 if index.key.below == "hold" else runs[0][0], runs[-1][1]
            runs = [(ends[0], len(index.slots) - 1 if index.key.above == "hold" else ends[1])]
        gaps = [index.band(a[1] + 1, b[0] - 1) for a, b in pairwise(runs)]
        reasons = [gap_reason(table, index, gap, next(members(candidates))) for gap in gaps if gap.holds(value)]
        covers = ", or ".join(index.band(*run).text(lambda edge: amount(miss.key, edge)) for run in runs)
    context = [stated(key) for key in match.values if key < miss.key and element(match.asked[key], row, case)]
    sentences = [
        f"{table.definition.title}: there is no row for {stated(miss.key)}{' with ' * bool(context)}"
        f"{', '.join(context)}.",
        f"The table covers {label(miss.key)} {covers.replace('<=', '≤').replace('>=', '≥')}.",
        *reasons,
        table.definition.way_out,
        f"To use your own judgement, override '{taken.owner}' with a value and a reason."
        * (taken.step.rules[taken.branch].column != "all" and not taken.step.of),
    ]
    clauses = {table.rows[number].clause for number in members(candidates)}
    clause = (clauses.pop() if len(clauses) == 1 else "") or table.definition.clause
    return _problem(
        scope, with_clause(" ".join(filter(None, sentences)), clause), names, match.values[miss.key].rows, row
    )


def unconfirmed_row(table: Table, number: int, row: int, case: int) -> Problem:
    entry = table.rows[number]
    return Problem(
        f"Unconfirmed data: {table.definition.title}, {table.label(entry)} (source: {entry.source}). "
        f"Check it against {entry.clause or table.definition.clause}."
    )


def unconfirmed_rule(taken: Taken, row: int, case: int) -> Problem:
    source = taken.step.rules[taken.branch].source or taken.step.source
    credit = f" (source: {source})" if source else ""
    return Problem(f"Unconfirmed rule: {taken.step.title}{credit}. Check it against {clause_of(taken)}.")
