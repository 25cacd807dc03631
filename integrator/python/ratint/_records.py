"""From the records of the native module to results."""

from typing import Any

from . import _native
from ._cases import Case, Cases
from ._errors import of_kind, with_keywords
from ._expression import Condition, Expression
from ._request import Request
from ._results import Antiderivative, Sampler, Step


def _wrap(value: Any, variable: str, request: Request) -> Any:
    """The same data, with each expression knowing its variable and its symbols."""
    if isinstance(value, _native.Expression):
        return Expression(value, variable, request.symbols)
    if isinstance(value, dict):
        return {name: _wrap(part, variable, request) for name, part in value.items()}
    return type(value)(_wrap(part, variable, request) for part in value) if type(value) in (list, tuple) else value


def _condition(text: str, relations: list[tuple[Expression, str, Expression]]) -> Condition:
    condition = Condition(text)
    condition._relations = relations
    return condition


def fields(record: dict[str, Any], request: Request) -> dict[str, Any]:
    """The fields of a result."""
    found: dict[str, Any] = _wrap(record, record["variable"], request)
    # A SymPy symbol has one reading, whatever it is called.
    doubts = [note for note in found.pop("reading", []) if not any(f"`{name}`" in note for name in request.symbols)]
    found["notes"] = doubts + [with_keywords(note) for note in found["notes"]]
    found["conditions"] = [_condition(*parts) for parts in found["conditions"]]
    found["steps"] = [Step(*parts) for parts in found["steps"]]
    found["_text"] = found.pop("text")
    return found


def antiderivative(record: dict[str, Any], request: Request, case: int | None = None) -> Antiderivative:
    found = fields(record, request)
    return Antiderivative(_sampler=Sampler(request, case, found.pop("sampler")), **found)


def cases(record: dict[str, Any], request: Request) -> Cases:
    """Each answer has its own steps, notes and verification."""
    found = fields({**record, "conditions": [], "steps": [], "notes": [], "verification": None}, request)
    found["cases"] = [
        Case(
            [_condition(*parts) for parts in case["conditions"]],
            case["answer"] and antiderivative(case["answer"], request, number),
            case["error"] and of_kind(*case["error"]),
        )
        for number, case in enumerate(found["cases"])
    ]
    return Cases(**found)
