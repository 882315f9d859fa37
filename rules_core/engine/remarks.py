"""The warnings and notes that go with a result."""

import math
from collections.abc import Container, Iterator

from rules_core.engine.capacities import ACTIONS
from rules_core.engine.deciding import rival_agrees
from rules_core.engine.plan import ABOVE_SQUASH_LOAD, SLENDER_IN_COMPRESSION
from rules_core.engine.reading import ACTION_WORDS, Reading
from rules_core.formula.citation import Citation, Evidence
from rules_core.formula.expression import Expr, Value

CLASS_RESTS = "The class rests"
RESISTANCE_RESTS = "The resistance or utilisation rests"
ON_RECALLED = "on recalled values, seen in no source"
NOT_CHECKED = "Cross-section check only: member buckling, shear and connections are not checked."


def warnings_on(reading: Reading) -> Iterator[str]:
    plan = reading.plan
    if reading.value(plan.above_squash_load):
        yield ABOVE_SQUASH_LOAD
    if not reading.section_class:
        return
    deciding = []
    for element, k, decides in plan.deciding.limits:
        if reading.value(decides):
            moot = reading.value(rival_agrees(element, k))
            deciding += [element.ratio] if moot else [element.ratio, element.limits[k]]
    yield from _doubts(CLASS_RESTS, _citations(reading, deciding))
    if wall := reading.rules.walls.get(reading.member.product_standard or ""):
        yield from _doubts("The design wall rests", [wall.citation])
    yield from (caution.text for caution in plan.case.cautions if reading.value(caution.when))
    if reading.value(plan.slender_only_in_compression):
        yield SLENDER_IN_COMPRESSION
    outputs = _outputs(reading, {*reading.acting, reading.leading_action}, bool(reading.acting))
    defined = [value for value in outputs.values() if math.isfinite(reading.value(value))]
    yield from _doubts(RESISTANCE_RESTS, _citations(reading, defined))
    outputs |= _outputs(reading, ("compression", "moment_major"), False)
    for name, value in outputs.items():
        if not math.isfinite(reading.value(value)):
            reason = reading.why_undefined(value)
            if reason is None:
                yield f"{reading.rules.id} gave no finite {name}: {reading.fault(value)}"
            elif reason.startswith(f"{reading.rules.id} failed"):
                yield reason


def _citations(reading: Reading, values: list[Value]) -> list[Citation]:
    """The citations behind values. Limits that only chose a branch are the class's concern."""
    found, seen, pending = [], set(), values[::-1]
    while pending:
        step = reading.taken(pending.pop())
        if isinstance(step, Expr) and step.serial not in seen:
            seen.add(step.serial)
            if step.operation == "let" and step.detail.citation:
                found.append(step.detail.citation)
            if step.operation != "let" or not step.detail.given:
                pending.extend(reversed(step.args))
    return found


def _doubts(subject: str, citations: list[Citation]) -> Iterator[str]:
    recalled = dict.fromkeys(c.clause for c in citations if c.evidence is Evidence.RECALLED)
    if recalled:
        yield f"{subject} {ON_RECALLED}: {'; '.join(recalled)}."
    for citation in citations:
        if citation.evidence is Evidence.DISPUTED:
            yield (
                f"{subject} on a disputed value, {citation.clause}: {citation.note}".rstrip(": ")
                + "."
            )


def _outputs(reading: Reading, actions: Container[str], utilisation: bool) -> dict[str, Value]:
    capacities = reading.plan.capacities
    outputs = {
        f"resistance to {ACTION_WORDS[action]}": capacities.of(action).nominal
        for action in ACTIONS
        if action in actions
    }
    return {**outputs, "utilisation": capacities.utilisation} if utilisation else outputs


def notes_on(reading: Reading) -> Iterator[str]:
    for name, value in _outputs(reading, ACTIONS, True).items() if reading.section_class else ():
        if not math.isfinite(reading.value(value)):
            reason = reading.why_undefined(value) or f"its formula gave {reading.fault(value)}"
            yield f"No {name}: {reason}."


def wall_basis(reading: Reading) -> str:
    standard = reading.member.product_standard
    if standard is None:
        return "as given, with no product standard"
    wall = reading.rules.walls.get(standard)
    if wall is None:
        return f"nominal, for {standard}"
    share = "nominal" if wall.factor == 1 else f"{wall.factor:g} × nominal"
    return f"{share}, for {standard}: {wall.citation}"
