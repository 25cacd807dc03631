"""`residue` and `residuez` of `scipy.signal`, from exact partial fractions."""

from __future__ import annotations

import itertools
import time
import warnings
from typing import TYPE_CHECKING, Any

from . import _numbers
from ._errors import DivisionByZeroError, InputError, LimitError
from ._jobs import apart, residues
from ._request import Options

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    Expansion = tuple[NDArray[Any], NDArray[Any], NDArray[Any]]

Terms = dict[tuple[complex, int], complex]
"""The numerator for a pole and a power."""

_RTYPES = ("avg", "mean", "min", "minimum", "max", "maximum")

# Enough that rounding again, to a double, is harmless.
_DIGITS = 25


def residue(
    b: ArrayLike, a: ArrayLike, tol: float = 1e-3, rtype: str = "avg", *, timeout: float | None = None
) -> Expansion:
    """The r, p and k with b(s)/a(s) = r[0]/(s - p[0]) + ... + k(s), as `scipy.signal.residue` gives them.

    Coefficients have falling powers. Poles have rising size, and one of order n appears n times, for rising powers.

    A float is read as the shortest decimal that gives it, and orders are then exact. So no poles are merged:
    `rtype` has no effect, and distinct poles within `tol` of each other only give a `RuntimeWarning`.

    >>> residue([1], [1, 0.2, 0.01])
    (array([0., 1.]), array([-0.1, -0.1]), array([], dtype=float64))
    """
    return _expand(b, a, tol, rtype, timeout, inverse=False)


def residuez(
    b: ArrayLike, a: ArrayLike, tol: float = 1e-3, rtype: str = "avg", *, timeout: float | None = None
) -> Expansion:
    """The r, p and k with b/a = r[0]/(1 - p[0]/z) + ... + k[0] + k[1]/z + ..., as `scipy.signal.residuez` gives them.

    Coefficients have rising powers of 1/z. The rest is as for `residue`.
    """
    return _expand(b, a, tol, rtype, timeout, inverse=True)


def _coefficients(given: ArrayLike, is_rising: bool) -> tuple[list[Any], bool]:
    """The coefficients by rising powers, up to the last that is not 0; and whether their type is complex."""
    import numpy

    # As objects, long integers stay exact, and a float32 keeps its short decimal.
    array = numpy.atleast_1d(numpy.asarray(given, None if hasattr(given, "__array__") else object))
    if array.ndim != 1:
        raise InputError("coefficients have one dimension")
    rising = list(array if is_rising else array[::-1])
    is_complex = any(map(numpy.iscomplexobj, rising))
    while rising and rising[-1] == 0:
        rising.pop()
    return rising, is_complex


def _polynomial(rising: list[Any], sign: int) -> str:
    return " + ".join(f"{_numbers.write(c)}*x^({sign * n})" for n, c in enumerate(rising)) or "0"


def _places(terms: Terms) -> set[tuple[complex, int]]:
    """Each pole, with each power up to its highest."""
    return {(pole, n) for pole, power in terms for n in range(1, power + 1)}


class _Fraction:
    """b(w)/a(w), where w is the variable or its inverse. All the jobs on it share one time limit."""

    def __init__(self, b: list[Any], a: list[Any], inverse: bool, timeout: float | None) -> None:
        self._b, self._a, self._inverse = b, a, inverse
        self._timeout, self._start = timeout, time.monotonic()

    def _options(self) -> Options:
        left = self._timeout
        if left is not None and left > 0:
            left = max(left - (time.monotonic() - self._start), 1e-9)
        return {"form": "decimal", "digits": _DIGITS, "timeout": left}

    def _terms(self, b: list[Any]) -> Terms:
        top, bottom = (_polynomial(side, -1 if self._inverse else 1) for side in (b, self._a))
        parts = apart(f"({top})/({bottom})", over="complex", inverse=self._inverse, **self._options())
        return {(complex(t.pole), t.power): complex(t.numerator) for t in parts.terms if t.pole is not None}

    def fractions(self) -> Terms:
        """The numerator for each root of a, and each power up to its multiplicity."""
        terms, degree = self._terms(self._b), len(self._a) - 1
        # Where b cancels a factor of a, SciPy still lists its roots, with the residue 0.
        places = _places(terms)
        if len(places) < degree:
            places = _places(self._terms([1]))
        if len(places) < degree:
            raise LimitError("two poles round to the same float; apart() can tell them apart")
        return {place: terms.get(place, 0) for place in places}

    def quotient(self) -> list[complex]:
        """The polynomial part in w, by rising powers."""
        if len(self._b) < len(self._a):
            return []
        f = f"({_polynomial(self._b, 1)})/({_polynomial(self._a, 1)})"
        terms = dict(residues(f, at="oo", order=0, **self._options()).terms)
        return [complex(terms.get(-n, 0)) for n in range(len(self._b) - len(self._a) + 1)]


def _expand(b: ArrayLike, a: ArrayLike, tol: float, rtype: str, timeout: float | None, inverse: bool) -> Expansion:
    import numpy

    (top, complex_top), (bottom, complex_bottom) = _coefficients(b, inverse), _coefficients(a, inverse)
    if rtype not in _RTYPES:
        raise InputError(f"rtype is not one of {', '.join(_RTYPES)}")
    if not bottom:
        raise DivisionByZeroError("the denominator a is zero")
    if inverse and bottom[0] == 0:
        raise InputError("the first coefficient of the denominator a is zero")

    fraction = _Fraction(top, bottom, inverse, timeout)
    terms, direct = fraction.fractions(), fraction.quotient()
    places = sorted(terms, key=lambda place: (abs(place[0]), place[0].real, -place[0].imag, place[1]))
    poles = [pole for pole, _ in places]
    if any(abs(p - q) < tol for p, q in itertools.combinations(set(poles), 2)):
        message = "some poles are within tol of each other, but distinct, and are not merged; tol=0 hides this"
        warnings.warn(message, RuntimeWarning, stacklevel=3)

    r, p = numpy.array([terms[place] for place in places], complex), numpy.array(poles, complex)
    k = numpy.array(direct if inverse else direct[::-1], complex)
    if not all(numpy.isfinite(part).all() for part in (r, p, k)):
        raise LimitError("a number of the expansion is too large for a float; apart() can give it")
    if complex_top or complex_bottom:
        return r, p, k
    return (r, p, k.real.copy()) if p.imag.any() else (r.real.copy(), p.real.copy(), k.real.copy())
