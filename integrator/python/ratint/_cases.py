"""An antiderivative for every real value of the parameters."""

from __future__ import annotations

import cmath
from dataclasses import dataclass, field
from typing import Any

from ._arrays import Rows
from ._errors import Error
from ._expression import Condition, Function
from ._results import Antiderivative, Result


@dataclass(frozen=True)
class Case:
    """Where all the conditions hold: the antiderivative, or why none was found."""

    conditions: list[Condition]
    answer: Antiderivative | None
    error: Error | None = field(compare=False)


@dataclass(frozen=True, repr=False)
class Cases(Result, Function):
    """The result of `integrate` with `cases=True`. Its value is that of the case that holds."""

    cases: list[Case] = field(hash=False)

    def _argument(self) -> str:
        return self.variable

    def _at(self, names: list[str], rows: Rows) -> list[complex]:
        found = [complex(cmath.nan, cmath.nan)] * len(rows)
        # Each answer is NaN outside its own case.
        for values in (case.answer._at(names, rows) for case in self.cases if case.answer):
            found = [known if cmath.isnan(z) else z for known, z in zip(found, values, strict=True)]
        return found

    def to_sympy(self, *symbols: Any) -> Any:
        """A `Piecewise`, with `nan` for a case that has no answer. `symbols` are as for an expression."""
        import sympy

        def piece(case: Case) -> tuple[Any, Any]:
            where = sympy.And(*(condition.to_sympy(*symbols) for condition in case.conditions))
            return case.answer.to_sympy(*symbols) if case.answer else sympy.nan, where

        return sympy.Piecewise(*map(piece, self.cases))

    def _latex(self) -> str:
        def row(case: Case) -> str:
            answer = case.answer._latex() if case.answer else r"\text{not found}"
            return f"{answer} & " + r",\ ".join(condition._latex() for condition in case.conditions)

        return r"\begin{cases} " + r" \\ ".join(map(row, self.cases)) + r" \end{cases}"
