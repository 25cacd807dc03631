"""From the library's trees to SymPy's."""

import functools
from collections.abc import Mapping
from typing import Any

import sympy

from ._from_sympy import is_real


def _exp(u: Any) -> Any:
    """The library holds a^b as exp(b log(a))."""
    logarithms = [factor for factor in sympy.Mul.make_args(u) if isinstance(factor, sympy.log)]
    return logarithms[0].args[0] ** (u / logarithms[0]) if len(logarithms) == 1 else sympy.exp(u)


# The heads that are not SymPy's functions of the same name. Worked steps show the last two without carrying them out.
_HEADS = {
    "abs": sympy.Abs,
    "cbrt": lambda u: sympy.real_root(u, 3),
    "exp": _exp,
    "resultant": sympy.Function("resultant"),
    "gcd": sympy.Function("gcd"),
}


@functools.cache
def _bound(name: str) -> Any:
    """One dummy for each name, so that equal sums over roots compare equal."""
    return sympy.Dummy(name)


def _call(name: str, u: Any, x: Any) -> Any:
    """log, atan or atanh of u, as SymPy would build it.

    Its search for special values takes longer than the integral. Where u varies and has no I, it finds only a sign.
    """
    function = getattr(sympy, name)
    if not u.has(x) or u.has(sympy.I):
        return function(u)
    if name != "log" and u.could_extract_minus_sign():
        return -function(-u, evaluate=False)
    return function(u, evaluate=False)


def build(tree: tuple[Any, ...], symbols: Mapping[str, Any], variable: str) -> Any:
    """A name that is not among the symbols becomes a plain `Symbol`."""
    x = symbols[variable] if variable in symbols else sympy.Symbol(variable)

    def node(tree: tuple[Any, ...]) -> Any:
        match tree:
            case "Rational", numerator, denominator:
                return sympy.Rational(int(numerator, 16), int(denominator, 16))
            case "Symbol", name:
                return symbols[name] if name in symbols else sympy.Symbol(name)
            case "Float", value, digits:
                return sympy.Float(node(value), digits)
            case "log", ("abs", argument):
                # SymPy cannot differentiate the modulus of a complex symbol. Without it, only a constant changes.
                u = node(argument)
                return _call("log", sympy.Abs(u) if is_real(u) or not u.has(x) else u, x)
            case "log" | "atan" | "atanh" as name, argument:
                return _call(name, node(argument), x)
            case "RootSum", polynomial, name, body:
                t = _bound(name)
                p, term = (build(part, {**symbols, name: t}, variable) for part in (polynomial, body))
                # `auto` adds up rational terms: right for the derivative of a logarithm, not for partial fractions.
                return sympy.RootSum(p, sympy.Lambda(t, term), t, auto=not term.is_rational_function(t))
            case (constant,):
                return getattr(sympy, constant)
        head, *arguments = tree
        return (_HEADS.get(head) or getattr(sympy, head))(*map(node, arguments))

    return node(tree)
