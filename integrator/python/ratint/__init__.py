"""Exact integration of rational functions.

>>> import ratint
>>> ratint.integrate("1/(x^3 + x)")
log(abs(x)) - log(x^2 + 1)/2

`ratint.sympy` takes and returns SymPy's objects, and can stand in for its `integrate`.
"""

from ._cases import Cases
from ._errors import (
    AmbiguousError,
    DivergentError,
    DivisionByZeroError,
    Error,
    InputError,
    InternalError,
    LimitError,
    NotRationalError,
    ParseError,
    TimeLimitError,
    UnsupportedError,
)
from ._expression import Condition, Expression
from ._jobs import apart, compare, definite, integrate, residues
from ._native import VERSION as _VERSION
from ._results import Antiderivative, Definite, Laurent, PartialFractions, Residues
from ._signal import residue, residuez

__version__ = _VERSION

__all__ = [
    "AmbiguousError",
    "Antiderivative",
    "Cases",
    "Condition",
    "Definite",
    "DivergentError",
    "DivisionByZeroError",
    "Error",
    "Expression",
    "InputError",
    "InternalError",
    "Laurent",
    "LimitError",
    "NotRationalError",
    "ParseError",
    "PartialFractions",
    "Residues",
    "TimeLimitError",
    "UnsupportedError",
    "apart",
    "compare",
    "definite",
    "integrate",
    "residue",
    "residues",
    "residuez",
]
