"""The working behind a result, as parts that text and the calculation sheet both render."""

import math
from collections.abc import Iterator
from dataclasses import replace

from rules_core.engine.capacities import ACTIONS
from rules_core.engine.echo import echo
from rules_core.engine.reading import ACTION_WORDS, Reading
from rules_core.engine.remarks import NOT_CHECKED, wall_basis, warnings_on
from rules_core.formula.text import part_text, wrapped
from rules_core.formula.working import Line, Part, Working
from rules_core.model.hollow_sections import Tube
from rules_core.protocol.limits import SLENDER, Element, StatedLimit
from rules_core.units import LENGTH, UnitSystem, display_units, figure


def parts_of(reading: Reading) -> list[Part]:
    """The given values, and then each step of the check in order."""
    steps = list(_steps(reading))
    given = [line for part in steps for line in part.lines if _is_input(line)]
    worked = [
        replace(part, lines=tuple(_annotated(reading, x) for x in part.lines if not x.given))
        for part in steps
    ]
    return [Part("Given", tuple(given)), *worked] if given else worked


def _is_input(line: Line) -> bool:
    return line.given and line.value != 0


def _steps(reading: Reading) -> Iterator[Part]:
    working = Working(reading)
    for element in reading.measured:
        lines = working.lines(element.ratio, *element.limits.by_class.values())
        yield Part(element.key.capitalize(), tuple(lines), _element_verdict(reading, element))
    if reading.refusal:
        lines = [] if reading.refusal.failed else working.lines(reading.refusal.when)
        yield Part("Not covered", tuple(lines), f"Not covered: {reading.refusal.reason}.")
        return
    yield Part("Class", verdict=_section_verdict(reading))
    capacities = reading.plan.capacities
    for action in ACTIONS:
        if action in reading.acting or action in ("compression", "moment_major"):
            capacity = capacities.of(action)
            title = f"Resistance to {ACTION_WORDS[action]}"
            if not math.isfinite(reading.value(capacity.nominal)):
                reason = reading.why_undefined(capacity.nominal) or reading.fault(capacity.nominal)
                yield Part(title, verdict=f"None: {reason}.")
                continue
            values = [capacity.nominal, capacity.design, capacity.service_inertia]
            values += capacity.details.values()
            defined = [v for v in values if v is not None and math.isfinite(reading.value(v))]
            yield Part(title, tuple(working.lines(*defined)), _class_used(reading, action))
    if reading.acting:
        utilisation = reading.value(capacities.utilisation)
        if math.isfinite(utilisation):
            outcome = "≤ 1: adequate" if utilisation <= 1 else "> 1: NOT adequate"
            verdict = f"Utilisation {apart(utilisation, 1)[0]} {outcome} as a cross-section."
            yield Part("Utilisation", tuple(working.lines(capacities.utilisation)), verdict)
        else:
            reason = reading.why_undefined(capacities.utilisation) or "the formula gave no number"
            yield Part("Utilisation", verdict=f"None: {reason}.")


def _class_used(reading: Reading, action: str) -> str:
    used = int(reading.value(reading.plan.capacities.case(action).verdict))
    if used == reading.section_class:
        return ""
    return f"Under {ACTION_WORDS[action]} alone the section is class {used}."


def apart(a: float, b: float, digits: int = 4) -> tuple[str, str]:
    """Two numbers with as many figures as it takes to tell them apart."""
    digits = next((d for d in range(digits, 9) if figure(a, d) != figure(b, d)), digits)
    return figure(a, digits), figure(b, digits)


def class_words(reading: Reading, section_class: int) -> str:
    plain, label = f"Class {section_class}", reading.label(section_class)
    return plain if label == plain else f"{plain} ({label})"


def _element_verdict(reading: Reading, element: Element) -> str:
    own, ratio = reading.class_of(element), reading.value(element.ratio)
    limits = {k: reading.value(limit) for k, limit in reading.limits_of(element).items()}
    text = f"{element.symbol} = {figure(ratio)}"
    if exceeded := [k for k in limits if k < (own or SLENDER)]:
        shown, limit = apart(ratio, limits[exceeded[-1]])
        text = f"{element.symbol} = {shown} > {limit}"
    if own in limits:
        text += f"{' and' if exceeded else ''} ≤ {apart(ratio, limits[own])[1]}"
    return f"{text}: {class_words(reading, own) if own else 'no class'}."


def _section_verdict(reading: Reading) -> str:
    assert reading.section_class
    words = class_words(reading, reading.section_class)
    return f"The section is {words} in {reading.loading}. The {reading.governing.key} governs."


def _annotated(reading: Reading, line: Line) -> Line:
    if not isinstance(line.tag, StatedLimit):
        return line
    note = f"{line.tag.row.replace('_', ' ')}, class {line.tag.section_class}"
    if line.tag.origin != reading.rules.id:
        note += f", from {line.tag.origin}"
    return replace(line, note=note)


def heading_of(reading: Reading, units: UnitSystem) -> dict[str, str]:
    """What a reader needs to know of the rule set before its working."""
    rules = reading.rules
    heading = {"Rules": f"{rules.id}: {rules.title}; worked in {rules.units.name}"}
    if rules.base:
        heading["Amends"] = rules.base
    if rules.settings:
        heading["Options"] = "; ".join(
            f"{name} = {value} ({rules.options[name].meaning})"
            for name, value in rules.settings.items()
        )
    if isinstance(reading.section, Tube) and reading.section_class:
        heading["Wall"] = f"{units.show(reading.section.thickness, LENGTH)}, {wall_basis(reading)}"
    return heading


def explanation(reading: Reading, units: str) -> str:
    display = display_units(units)
    heading = {**echo(reading.member, display), **heading_of(reading, display)}
    blocks = ["\n".join(wrapped(text, f"{label:<9}") for label, text in heading.items())]
    blocks += [part_text(part, reading.rules.units, display) for part in parts_of(reading)]
    if warnings := dict.fromkeys(warnings_on(reading)):
        blocks.append("\n".join(["Warnings", *(wrapped(warning, "  ! ") for warning in warnings)]))
    return "\n\n".join([*blocks, NOT_CHECKED])
