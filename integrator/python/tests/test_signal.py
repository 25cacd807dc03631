"""`residue` and `residuez`, beside SciPy's."""

from fractions import Fraction

import numpy
import pytest
import scipy.signal
from numpy.testing import assert_allclose, assert_array_equal

import ratint

BOTH = pytest.mark.parametrize("name", ["residue", "residuez"])


@BOTH
@pytest.mark.parametrize(
    ("b", "a"),
    [
        ([5, 3, -2, 7], [-4, 0, 8, 3]),
        ([1, 2, 3, 4, 5], [2, 3, 1]),
        ([1, 0, 0, 0], [1, 0.5]),
        ([1, -1], [1, -3, 2]),
        ([2, 1], [1, 5, 8, 4]),
        ([1j, 2, 1], [1, 1 + 2j, 0.3]),
        ([1, 1j], [1, 0.25, 3]),
        ([1 + 0j], [1, 2]),
        ([0, 1, 0], [1, 3, 1, 0]),
        ([0], [1, 3, 2]),
        ([1, 2], 4),
        (1, numpy.array([1, 0.1], numpy.float32)),
        scipy.signal.butter(5, 0.3),
    ],
)
def test_as_scipy(name, b, a):
    r, p, k = getattr(scipy.signal, name)(b, a)
    # SciPy's order within a conjugate pair is left to rounding.
    order = numpy.lexsort([-p.imag, abs(p).round(6)])
    for ours, theirs in zip(getattr(ratint, name)(b, a), (r[order], p[order], k), strict=True):
        assert ours.shape == theirs.shape
        assert_allclose(ours, theirs, rtol=1e-6, atol=1e-9)


@BOTH
@pytest.mark.parametrize(
    ("b", "a", "kinds"), [([1, 1, 1], [1, 3, 2], "fff"), ([1, 1, 2], [1, 0, 1], "ccf"), ([1j], [1, 2], "ccc")]
)
def test_types(name, b, a, kinds):
    assert "".join(part.dtype.kind for part in getattr(ratint, name)(b, a)) == kinds


@pytest.mark.parametrize(("name", "back"), [("residue", "invres"), ("residuez", "invresz")])
def test_high_multiplicities(name, back):
    a = numpy.array([1])
    for factor in [[1, 1]] * 8 + [[1, 0, 1, 1]] * 3:
        a = numpy.convolve(a, factor)
    r, p, k = getattr(ratint, name)([1, 2], a)
    assert sorted(numpy.unique(p, return_counts=True)[1]) == [3, 3, 3, 8]
    top, bottom = getattr(scipy.signal, back)(r, p, k)
    assert_allclose(bottom, a, atol=1e-9)
    assert_allclose(top[-2:] if name == "residue" else top[:2], [1, 2], atol=1e-8)


def test_exact_coefficients():
    assert_array_equal(ratint.residue([1], [1, Fraction(2, 3), Fraction(1, 9)])[1], [-1 / 3] * 2)
    assert_array_equal(ratint.residue([1], numpy.array([1, 0.2, 0.01], numpy.float32))[1], [-0.1] * 2)
    assert_array_equal(ratint.residue([1], [1.0, 2 * 3**40, 3**80])[0], [0, 1])


def test_close_poles_stay_distinct():
    with pytest.warns(RuntimeWarning, match="tol"):
        r, p, _ = ratint.residue([1], [1, -2.0001, 1.0001])
    assert (list(r), list(p)) == ([-10000, 10000], [1, 1.0001])
    assert_array_equal(ratint.residue([1], [1, -2.0001, 1.0001], tol=0)[1], p)


@pytest.mark.parametrize(
    ("job", "kind"),
    [
        (lambda: ratint.residue([1], [0, 0]), ValueError),
        (lambda: ratint.residuez([1], [0, 1]), ValueError),
        (lambda: ratint.residue([1], [[1, 2]]), ValueError),
        (lambda: ratint.residue([numpy.nan], [1, 2]), ValueError),
        (lambda: ratint.residue([1], [1, 2], rtype="median"), ValueError),
        (lambda: ratint.residue([1], [1, 2], timeout=0), ValueError),
        (lambda: ratint.residue(["x"], [1, 2]), TypeError),
        (lambda: ratint.residue([1], [1, -2, 1 - Fraction(1, 10**60)]), ratint.LimitError),
        (lambda: ratint.residue([1], [1, 10**400]), ratint.LimitError),
        (lambda: ratint.residue([1], range(1, 900), timeout=0.01), ratint.TimeLimitError),
    ],
)
def test_errors(job, kind):
    with pytest.raises(kind):
        job()
