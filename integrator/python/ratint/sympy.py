"""SymPy in, SymPy out.

>>> import ratint.sympy, sympy
>>> x = sympy.Symbol("x")
>>> ratint.sympy.integrate(1 / (x**3 + x), x)
log(x) - log(x**2 + 1)/2
"""

from __future__ import annotations

import functools
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any

import sympy

from . import _jobs
from ._errors import Error, NotRationalError, UnsupportedError
from ._from_sympy import leaves
from ._request import Options

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["apart", "install", "integrate", "uninstall"]

# Digits beyond those of the input's floats, so that rounding again, to binary, is harmless.
_GUARD_DIGITS = 10


def _expression(f: object) -> Any:
    expr = sympy.sympify(f, strict=True)
    if not isinstance(expr, sympy.Expr | sympy.Poly):
        raise NotRationalError(f"`{expr}` is not a rational function")
    return expr.as_expr() if expr.is_Poly else expr


def _in_kind(given: list[Any], options: Options) -> tuple[Options, int | None]:
    """Floats give floats, unless a form is asked for. The options for that, and the digits to end with."""
    floats = set().union(*(part.atoms(sympy.Float) for part in given))
    if not floats or options.get("form"):
        return options, None
    digits = options.get("digits") or max(sympy.core.evalf.prec_to_dps(number._prec) for number in floats)
    return {**options, "form": "decimal", "digits": digits + _GUARD_DIGITS}, digits


def _rounded(expr: Any, digits: int | None) -> Any:
    return expr.xreplace({c: sympy.Float(c, digits) for c in expr.atoms(sympy.Float)}) if digits else expr


def _integral(f: Any, limit: tuple[Any, ...], options: Options) -> tuple[Any, Any]:
    """The value over one variable, and the condition under which it holds."""
    x, *ends = limit
    options, digits = _in_kind([f, *ends], options)
    if not ends:
        return _rounded(_jobs.integrate(f, x, **options).to_sympy(), digits), sympy.true
    if len(ends) == 1:
        raise UnsupportedError("an integral needs both limits, or none")
    found = _jobs.definite(f, ends[0], ends[1], x, **options)
    conditions = [condition.to_sympy() for condition in found.conditions]
    # The library places the poles for real parameters only.
    if not f.is_polynomial(x) or any(end.is_infinite for end in ends):
        parameters = (leaves(f) - {x}).union(*map(leaves, ends))
        conditions += [sympy.Eq(sympy.im(a), 0) for a in parameters if not a.is_extended_real]
    if found.exact is None and sympy.And(*conditions) != sympy.true:
        raise UnsupportedError(f"the integral diverges if {sympy.And(*conditions)}, and is not known otherwise")
    value = found.to_sympy()
    if digits:
        value = (sympy.sympify(found.decimal) if found.decimal else value).evalf(digits)
    return value, sympy.And(*conditions)


def integrate(f: object, *limits: Any, **options: Unpack[Options]) -> Any:
    """`sympy.integrate` for rational functions: each of the `limits` is `x` or `(x, a, b)`.

    An antiderivative holds for generic parameters, as SymPy's does. A definite integral that needs more of them
    than SymPy knows is a `Piecewise`. Anything else, a divergent integral too, raises a `ratint.Error`.
    The options are those of `ratint.integrate`.
    """
    f = _expression(f)
    for limit in sympy.Integral(f, *limits).limits:
        value, condition = _integral(f, limit, options)
        f = value if condition == sympy.true else sympy.Piecewise((value, condition), (sympy.Integral(f, limit), True))
    return f


def apart(f: object, x: Any = None, full: bool = False, **options: Unpack[Options]) -> Any:
    """`sympy.apart`: partial fractions over the field of the coefficients, or with `full` over the complex numbers.

    The options are those of `ratint.integrate`.
    """
    f = _expression(f)
    options, digits = _in_kind([f], options)
    return _rounded(_jobs.apart(f, x, over="complex" if full else "rationals", **options).to_sympy(), digits)


_is_sympys_turn = ContextVar("is_sympys_turn", default=False)

_original: Any = None


def _answer(integral: Any, hints: dict[str, Any]) -> Any:
    """The value of an `Integral`, unless the hints ask for SymPy's methods, or ratint has none without conditions."""
    if (
        any(hints.get(method) for method in ("manual", "meijerg", "risch", "heurisch"))
        or hints.get("conds", "piecewise") not in ("piecewise", "none")
        or not hints.get("integrals", True)
        or integral.function.is_Poly
    ):
        return None
    f = integral.function
    try:
        for limit in integral.limits:
            f, condition = _integral(f, limit, {})
            if condition != sympy.true:
                return None
    except Error:
        return None
    return f


def install() -> None:
    """Makes `sympy.integrate` and `Integral.doit`, however they were imported, use ratint where it has an answer.

    SymPy does every other integral just as it would have, without ratint for any of its parts.
    """
    global _original
    if _original is not None:
        return
    _original = original = sympy.Integral.doit

    @functools.wraps(original)
    def doit(self: Any, **hints: Any) -> Any:
        if not _is_sympys_turn.get() and (answer := _answer(self, hints)) is not None:
            return answer
        turn = _is_sympys_turn.set(True)
        try:
            return original(self, **hints)
        finally:
            _is_sympys_turn.reset(turn)

    sympy.Integral.doit = doit
    sympy.core.cache.clear_cache()


def uninstall() -> None:
    """Undoes `install`."""
    global _original
    if _original is not None:
        sympy.Integral.doit, _original = _original, None
        sympy.core.cache.clear_cache()
