"""The arithmetic that formulas may use, for one number and for an array.

On single numbers each operation follows numpy in giving NaN or infinity where Python would raise,
so that a branch which is not taken can do no harm and every path gives the same answer.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any


def _divide_by_zero(a: float, b: float) -> float:
    return a * math.copysign(math.inf, b)


def _power(a: float, b: float) -> float:
    try:
        return math.pow(a, b)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.inf if a == 0 else math.nan


def _guarded(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        try:
            return function(x)
        except OverflowError:
            return math.copysign(math.inf, function(math.copysign(1, x)))
        except ValueError:
            return -math.inf if x == 0 else math.nan

    return guarded


_ELEMENTARY = ("exp", "log", "sin", "cos", "tan", "asin", "sinh", "tanh")
NAMESPACE: dict[str, Any] = {
    "nan": math.nan,
    "inf": math.inf,
    "sqrt": math.sqrt,
    "power": _power,
    "divide_by_zero": _divide_by_zero,
    **{name: _guarded(getattr(math, name)) for name in _ELEMENTARY},
}

# Python source for one number. Each key but the last is also the name of the numpy function.
SOURCE = {
    "add": "{0} + {1}",
    "subtract": "{0} - {1}",
    "multiply": "{0} * {1}",
    "divide": "{0} / {1} if {1} else divide_by_zero({0}, {1})",
    "power": "power({0}, {1})",
    "negative": "-{0}",
    "absolute": "abs({0})",
    "sqrt": "sqrt({0}) if {0} >= 0 else nan",
    "minimum": "{0} if {0} < {1} or {0} != {0} else {1}",
    "maximum": "{0} if {0} > {1} or {0} != {0} else {1}",
    "less": "{0} < {1}",
    "less_equal": "{0} <= {1}",
    "greater": "{0} > {1}",
    "greater_equal": "{0} >= {1}",
    "equal": "{0} == {1}",
    "not_equal": "{0} != {1}",
    "logical_and": "{0} and {1}",
    "logical_or": "{0} or {1}",
    "logical_not": "not {0}",
    "where": "{1} if {0} else {2}",
    **{name: name + "({0})" for name in _ELEMENTARY},
    "first_true": "1 if {0} else 2 if {1} else 3 if {2} else 4",
}
COMPARISONS = ("less", "less_equal", "greater", "greater_equal", "equal", "not_equal")


@cache
def on_numbers(operation: str) -> Callable[..., Any]:
    body = SOURCE[operation].format("a", "b", "c")
    function: Callable[..., Any] = eval(f"lambda a, b=0, c=0: {body}", NAMESPACE)
    return function


@cache
def on_arrays(operation: str) -> Callable[..., Any]:
    import numpy as np

    def first_true(a: Any, b: Any, c: Any) -> Any:
        # Counting in bytes is several times quicker than three selections.
        by_second = np.logical_or(a, b)
        by_third = np.logical_or(by_second, c)
        return 4 - np.asarray(a, bool).view(np.int8) - by_second.view(np.int8) - by_third

    def power(a: Any, b: Any) -> Any:
        a = np.asarray(a, float)
        return a * a * a if isinstance(b, int) and b == 3 else a**b

    special: dict[str, Callable[..., Any]] = {"first_true": first_true, "power": power}
    function: Callable[..., Any] = special.get(operation) or getattr(np, operation)
    return function
