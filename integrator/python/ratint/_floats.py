"""Floats in the input give floats in the answer, with as many digits as its terms need."""

import math
from collections.abc import Callable
from typing import Any

import sympy

from ._errors import LimitError
from ._from_sympy import leaves

# Digits beyond those that are kept, so that rounding again, to binary, is harmless.
GUARD_DIGITS = 10

# So many digits may cancel among the terms of an answer before it is given more.
_TOLERATED_LOSS = 5

_MOST_LOSS = 2000


def digits_of(*given: Any) -> int | None:
    """The precision of the floats in these expressions, if they have any."""
    floats = set().union(*(part.atoms(sympy.Float) for part in given))
    return max((sympy.core.evalf.prec_to_dps(number._prec) for number in floats), default=None)


def evaluated(exact: Any, digits: int) -> Any:
    """Each constant as one number. Those in the terms of a root sum may lose half their digits on the way."""
    return exact.evalf(2 * digits).replace(lambda part: part.is_number and part.args, lambda c: c.evalf(2 * digits))


def _loss(answer: Any, scale: Any, digits: int) -> int:
    """About how many digits cancel: how far the terms are from the size of `scale`, at a point near 1."""
    symbols = sorted(leaves(answer) | leaves(scale), key=sympy.default_sort_key)
    point = {symbol: sympy.Float(0.7371 + 0.1193 * i) for i, symbol in enumerate(symbols)}
    sizes = [abs(part.xreplace(point).evalf()) for part in (scale, *sympy.Add.make_args(answer))]
    if not all(size.is_Number and size.is_finite for size in sizes) or sizes[0].is_zero:
        return 0
    total = sympy.Add(*sizes[1:])
    # Terms that were rounded alike have cancelled altogether.
    return digits if total.is_zero else math.ceil(sympy.log(total / sizes[0]) / math.log(10))


def rounded(answer_with: Callable[[int], Any], scale: Any, digits: int) -> Any:
    """The answer with floats of so many digits, and with those besides that close poles make its terms lose."""
    extra = 0
    while extra <= _MOST_LOSS:
        answer = answer_with(digits + extra + GUARD_DIGITS)
        loss = _loss(answer, scale, digits + extra)
        if loss <= extra + _TOLERATED_LOSS:
            return answer.xreplace({c: sympy.Float(c, digits + extra) for c in answer.atoms(sympy.Float)})
        extra = loss
    raise LimitError(f"more than {_MOST_LOSS} digits of the answer cancel; give exact numbers instead of floats")
