"""A look in which every line can be told from the others in greyscale."""

from collections.abc import Callable, Mapping
from functools import wraps
from textwrap import fill
from typing import Any, ParamSpec

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rules_core.mechanics.strips.element import Array

P = ParamSpec("P")
_COLOURS = ("#000000", "#0072b2", "#d55e00", "#009e73", "#8e4585", "#6b6b6b", "#b8860b")
_DASHES = ("-", "--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)))
_MARKERS = ("o", "s", "^", "D", "v", "x", "+", "<", ">", "p", "h")
_SETTINGS: Any = {
    "text.parse_math": False,  # a section's name is text, whatever it holds
    "font.size": 9,
    "axes.grid": True,
    "grid.color": "#e2e2e2",
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.handlelength": 4,
    "figure.constrained_layout.use": True,
}


def styled(plot: Callable[P, Figure]) -> Callable[P, Figure]:
    @wraps(plot)
    def with_style(*args: P.args, **kwargs: P.kwargs) -> Figure:
        with rc_context(_SETTINGS):
            return plot(*args, **kwargs)

    return with_style


def line(number: int) -> dict[str, Any]:
    """The cycles' lengths share no factor, so dashes and markers do not repeat together."""
    return {
        "color": _COLOURS[number % len(_COLOURS)],
        "linestyle": _DASHES[number % len(_DASHES)],
        "marker": _MARKERS[number % len(_MARKERS)],
        "markevery": (0.03 * (number % 6), 0.2),
        "markersize": 4.5,
        "markerfacecolor": "white",
        "linewidth": 1.3,
    }


def merged(curves: Mapping[str, Array]) -> dict[str, Array]:
    """Curves that would hide each other are drawn once, under all their names."""
    groups: list[tuple[list[str], Array]] = []
    for name, curve in curves.items():
        if np.isfinite(curve).sum() < 2:
            continue
        same = (
            names for names, other in groups if np.allclose(curve, other, 0.005, equal_nan=True)
        )
        if names := next(same, None):
            names.append(name)
        else:
            groups.append(([name], curve))
    return {fill(", ".join(names), 46, break_on_hyphens=False): curve for names, curve in groups}


def mark_member(axes: Axes, x: float, y: float) -> None:
    star: dict[str, Any] = {
        "marker": "*",
        "markersize": 14,
        "markeredgecolor": "white",
        "linestyle": "",
    }
    axes.plot(x, y, color="black", label="this member", zorder=5, clip_on=False, **star)


def finish(figure: Figure, title: str, columns: int = 2) -> Figure:
    """With one legend below, which holds each label once."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    figure.suptitle(fill(title, int(11 * figure.get_figwidth())), fontsize=11)
    below: Any = "outside lower center"
    figure.legend(list(entries.values()), list(entries), loc=below, ncols=columns)
    text_lines = sum(label.count("\n") + 1 for label in entries)
    figure.set_figheight(figure.get_figheight() + 0.2 * text_lines / columns)
    return figure
