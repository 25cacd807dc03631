"""Python's and NumPy's numbers in the library's notation."""

import numbers
from decimal import Decimal

from ._errors import InputError


def write(number: object) -> str:
    """A finite number, in brackets. A float is the shortest decimal that gives it in its own precision."""
    if isinstance(number, numbers.Rational):
        # Unlike str, Decimal writes an integer of any length.
        return f"({Decimal(int(number.numerator))}/{Decimal(int(number.denominator))})"
    if isinstance(number, numbers.Real | Decimal):
        digits = float.__repr__(number) if isinstance(number, float) else str(number)
        if not Decimal(digits).is_finite():
            raise InputError(f"{number} is not a finite number")
        return f"({digits})"
    if isinstance(number, numbers.Complex):
        return f"({write(number.real)} + {write(number.imag)}*I)"
    raise TypeError(f"a {type(number).__name__} is not a number or an expression")
