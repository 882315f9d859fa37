"""Typesets lines of working as MathML."""

import re
from collections.abc import Iterator
from html import escape

from markupsafe import Markup

from rules_core.formula.text import (
    ATOM,
    FUNCTION_NAMES,
    PRODUCT,
    SIGNS,
    SUM,
    binding,
    leaf,
    result_text,
    written,
)
from rules_core.formula.working import Line, Term
from rules_core.units import UnitSystem

# Browsers do not break MathML across lines, so a longer formula is set as several pieces.
LONGEST_PIECE = 46
_SYMBOL_PARTS = re.compile(r"φ(?=[A-Z])|[^\W\d_²³⁴](?:[^\W²³⁴]|[,′])*|\d+|\S")
_WORDS = ("lip", "brim", "lost")
_EXPONENT = re.compile(r"(−?[\d.]+)e(−?\d+)")


def _element(tag: str, *content: str) -> str:
    return f"<{tag}>{''.join(content)}</{tag}>"


def _operator(sign: str) -> str:
    return _element("mo", escape(sign))


def symbol(name: str) -> str:
    """Fy, tw and M_y,Rk get subscripts; a whole word stays upright."""
    if " " in name:
        return _element("mtext", escape(name))
    parts = []
    for part in _SYMBOL_PARTS.findall(name):
        base, _, subscript = part.partition("_")
        if not base[0].isalpha():
            tight = f'<mo stretchy="false" lspace="0" rspace="0">{escape(part)}</mo>'
            parts.append(_element("mn", part) if part.isdecimal() else tight)
            continue
        if len(base) <= 4 and not base.endswith("′") and base not in _WORDS:
            base, subscript = base[0], ",".join(filter(None, (base[1:], subscript)))
        letter = _element("mi", escape(base))
        parts.append(
            _element("msub", letter, _element("mtext", escape(subscript))) if subscript else letter
        )
    return _element("mrow", *parts)


def _number(text: str) -> str:
    if match := _EXPONENT.fullmatch(text):
        power = _element("msup", "<mn>10</mn>", _element("mn", match[2]))
        return _element("mrow", _element("mn", match[1]), '<mo lspace="0" rspace="0">×</mo>', power)
    return _element("mi" if text == "π" else "mn", text)


def _bracketed(content: str, left: str = "(", right: str = ")") -> str:
    return _element("mrow", _operator(left), content, _operator(right))


def _typeset(term: Term, numbers: bool) -> str:
    def part(index: int, at_least: int = SUM) -> str:
        arg = term.args[index]
        content = _typeset(arg, numbers)
        return content if binding(arg, numbers) >= at_least else _bracketed(content)

    match term.operation:
        case "symbol" if not numbers:
            return symbol(term.symbol)
        case "symbol" | "number":
            return _number(leaf(term, numbers))
        case "divide":
            return _element("mfrac", part(0), part(1))
        case "power":
            return _element("msup", part(0, ATOM), part(1))
        case "sqrt":
            return _element("msqrt", part(0))
        case "absolute":
            return _bracketed(part(0), "|", "|")
        case "negative":
            return _element("mrow", _operator("−"), part(0, PRODUCT))
        case "multiply":
            side_by_side = not numbers and not written(term.args[1])[0].isdigit()
            joint = '<mspace width="0.2em"></mspace>' if side_by_side else _operator("×")
            return _element("mrow", part(0, PRODUCT), joint, part(1, PRODUCT))
        case operation if operation in SIGNS:
            right = part(1, PRODUCT if operation in ("add", "subtract") else SUM)
            return _element("mrow", part(0), _operator(SIGNS[operation]), right)
    args = _operator(",").join(part(i) for i in range(len(term.args)))
    return _element(
        "mrow", _element("mi", FUNCTION_NAMES.get(term.operation, term.operation)), _bracketed(args)
    )


def _pieces(term: Term, numbers: bool) -> Iterator[str]:
    if not term.args or len(written(term, numbers)) <= LONGEST_PIECE:
        yield f'<math displaystyle="true">{_typeset(term, numbers)}</math>'
        return

    def part(arg: Term, at_least: int) -> Iterator[str]:
        loose = binding(arg, numbers) < at_least
        joined = " ".join(_pieces(arg, numbers))
        yield f"({joined})" if loose else joined

    infix = {**SIGNS, "multiply": "×", "divide": "/", "power": "^"}
    if term.operation in infix:
        own = binding(term, numbers)
        yield from part(term.args[0], own + (term.operation == "power"))
        yield escape(infix[term.operation])
        yield from part(term.args[1], own + (term.operation in ("subtract", "divide", "power")))
        return
    name = {**FUNCTION_NAMES, "sqrt": "√", "negative": "−", "absolute": "abs"}.get(
        term.operation, term.operation
    )
    yield f"{name}({', '.join(' '.join(_pieces(arg, numbers)) for arg in term.args)})"


def equation(line: Line, units: UnitSystem, display: UnitSystem) -> Markup:
    """symbol = formula = numbers = result, as the text of the working has it."""
    sides = [_element("math", symbol(line.symbol))]
    if (formula := line.formula) is not None and formula.operation != "number":
        if written(formula) != line.symbol:
            sides.append(" ".join(_pieces(formula, numbers=False)))
        if formula.args and written(formula, True) != written(formula):
            sides.append(" ".join(_pieces(formula, numbers=True)))
    result = re.sub(
        r"(?<=\d)e(-?\d+)", r"×10<sup>\1</sup>", escape(result_text(line, units, display))
    )
    text = " = ".join([*sides, f'<b class="value">{result}</b>'])
    if line.conditions:
        conditions = (" ".join(_pieces(term, numbers=False)) for term in line.conditions)
        text += f', <span class="condition">as {" and ".join(conditions)}</span>'
    return Markup(text)
