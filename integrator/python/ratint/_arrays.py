"""Values at numbers, or at NumPy arrays that broadcast together."""

import numbers
from collections.abc import Callable, Mapping
from typing import Any

Rows = list[list[complex]]
"""For each point, a value for each name."""


def evaluate(function: Callable[[list[str], Rows], list[complex]], values: Mapping[str, Any]) -> Any:
    """The result is real if all the arguments and all its entries are. Numbers alone need no NumPy."""
    if all(isinstance(value, numbers.Complex) for value in values.values()):
        [z] = function(list(values), [[complex(value) for value in values.values()]])
        is_real = all(isinstance(value, numbers.Real) for value in values.values())
        return z.real if is_real and not abs(z.imag) > 0 else z

    import numpy

    arrays = numpy.broadcast_arrays(*map(numpy.asarray, values.values()))
    rows = numpy.stack([array.astype(complex).ravel() for array in arrays], axis=-1).tolist()
    found = numpy.array(function(list(values), rows), complex).reshape(arrays[0].shape)
    is_real = not any(map(numpy.iscomplexobj, arrays)) and not (abs(found.imag) > 0).any()
    return (found.real.copy() if is_real else found)[()]
