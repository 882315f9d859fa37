"""The stiffness of each strip, as a polynomial in the wavenumber k = π/half-wavelength.

Across a strip, the in-plane displacements u and v are linear and the deflection w is cubic; along
it u and w vary as sin(kz) and v as cos(kz). Y. K. Cheung, Finite Strip Method in Structural
Analysis, 1976. A strip's freedoms are u, w, v and the rotation, at each of its two nodes.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# K = TERMS[0] + k·TERMS[1] + k²·TERMS[2] + k⁴·TERMS[3], and the geometric stiffness is k²·TERMS[4].
POWERS = np.array([0, 1, 2, 4, 2])
TERMS = len(POWERS)
FREEDOMS = ("x", "y", "z", "rotation")


def _unit_strip() -> dict[str, Array]:
    """The integrals over a strip of unit width that every strip's matrices are multiples of."""
    points, weights = np.polynomial.legendre.leggauss(4)
    s, weights = (points + 1) / 2, weights / 2

    def field(freedoms: list[int], polynomials: list[list[int]], derivative: int = 0) -> Array:
        values = np.zeros((len(s), 8))
        for freedom, coefficients in zip(freedoms, polynomials, strict=True):
            values[:, freedom] = np.polynomial.Polynomial(coefficients).deriv(derivative)(s)
        return values

    def integral(a: Array, b: Array, weight: Any = 1) -> Array:
        product: Array = a.T @ (b * (weights * weight)[:, None])
        return product if a is b else product + product.T

    linear, cubic = [[1, -1], [0, 1]], [[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]
    u, du = (field([0, 4], linear, order) for order in (0, 1))
    v, dv = (field([2, 6], linear, order) for order in (0, 1))
    w, dw, ddw = (field([1, 3, 5, 7], cubic, order) for order in (0, 1, 2))
    return {
        "du du": integral(du, du),
        "dv dv": integral(dv, dv),
        "ddw ddw": integral(ddw, ddw),
        "du v": integral(du, v),
        "u dv": integral(u, dv),
        "u u": integral(u, u),
        "v v": integral(v, v),
        "ddw w": integral(ddw, w),
        "dw dw": integral(dw, dw),
        "w w": integral(w, w),
        "first node": np.sum([integral(f, f, 1 - s) for f in (u, v, w)], axis=0),
        "second node": np.sum([integral(f, f, s) for f in (u, v, w)], axis=0),
    }


_UNIT = _unit_strip()
_STACKED = np.array(list(_UNIT.values())).reshape(len(_UNIT), 64)


def strip_matrices(
    spans: Array, t: Array, stresses: Array, moduli: tuple[float, float, float, float]
) -> Array:
    """Each strip's terms on the section's axes, of shape (strips, TERMS, 8, 8).

    `moduli` are the plane-stress stiffnesses: along, across, their coupling, and shear.
    """
    along, across, coupling, G = moduli
    b, I = np.hypot(spans[:, 0], spans[:, 1]), t**3 / 12
    multiples = {
        "du du": (0, across * t / b),
        "dv dv": (0, G * t / b),
        "ddw ddw": (0, across * I / b**3),
        "du v": (1, -coupling * t),
        "u dv": (1, G * t),
        "u u": (2, G * t * b),
        "v v": (2, along * t * b),
        "ddw w": (2, -coupling * I / b),
        "dw dw": (2, 4 * G * I / b),
        "w w": (3, along * I * b),
        "first node": (4, stresses[:, 0] * t * b),
        "second node": (4, stresses[:, 1] * t * b),
    }
    coefficients = np.zeros((len(b), TERMS, len(_UNIT)))
    for column, name in enumerate(_UNIT):
        term, multiple = multiples[name]
        coefficients[:, term, column] = multiple
    local = (coefficients.reshape(-1, len(_UNIT)) @ _STACKED).reshape(len(b), TERMS, 8, 8)
    cos, sin = spans.T / b
    turn = np.zeros((len(b), 1, 8, 8))
    for first in (0, 4):
        turn[:, 0, first, first] = turn[:, 0, first + 1, first + 1] = cos
        turn[:, 0, first, first + 1], turn[:, 0, first + 1, first] = sin, -sin
        turn[:, 0, first + 2, first + 2], turn[:, 0, first + 3, first + 3] = 1, b
    matrices: Array = turn.transpose(0, 1, 3, 2) @ local @ turn
    return matrices
