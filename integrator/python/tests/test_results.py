"""Results as numbers, as mathematics and as pickles."""

import math
import pickle

import numpy
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import quad

import ratint


def test_arrays_broadcast():
    x, a = numpy.linspace(-2, 2, 5), numpy.array([[1], [4]])
    values = ratint.integrate("a/(x^2 + a^2)")(x, a=a)
    assert values.dtype == float
    assert_allclose(values, numpy.arctan(x / a), rtol=1e-15)


def test_shapes_and_types():
    antiderivative = ratint.integrate("2*t")
    assert type(antiderivative(3)) is float
    assert antiderivative(t=3) == antiderivative(numpy.array(3)) == 9
    assert antiderivative(numpy.empty((0, 2))).shape == (0, 2)
    assert ratint.integrate("1/(x + I)")(0) == pytest.approx(0.5j * math.pi)


def test_nan_at_a_pole_and_where_a_condition_fails():
    assert_array_equal(ratint.integrate("1/x")([-1, 0, math.nan]), [0, math.nan, math.nan])
    assert_array_equal(ratint.integrate("a", "x")(1, a=[2, math.nan]), [2, math.nan])
    assert_array_equal(ratint.apart("1/(x^2 - x)")([0, 2, math.inf]), [math.nan, 0.5, math.nan])
    assert_array_equal(ratint.definite("1/x^2", "a", "oo")(a=[2, -2]), [0.5, math.nan])


@pytest.mark.parametrize("options", [{}, {"form": "rootsum", "log_part": "czichowski"}, {"form": "decimal"}])
def test_a_sum_over_roots_has_continuous_values(options):
    lower, upper = ratint.integrate("1/(x^4 + x + 1)", **options)([-3, 3])
    assert upper - lower == pytest.approx(quad(lambda x: 1 / (x**4 + x + 1), -3, 3)[0])
    assert upper - lower == pytest.approx(float(ratint.definite("1/(x^4 + x + 1)", -3, 3)), rel=1e-14)


@pytest.mark.parametrize("options", [{}, {"over": "complex"}, {"over": "reals", "form": "decimal", "digits": 20}])
def test_partial_fractions_at_complex_points(options):
    s = 1j * numpy.arange(1, 4)
    assert_allclose(ratint.apart("1/((s^3 + s + 1)*s)", **options)(s), 1 / ((s**3 + s + 1) * s), rtol=1e-14)


def test_cancellation_costs_no_digits():
    assert ratint.apart("1/((x - 1)*(x - 1 - 10^-60))")(3) == 0.25
    assert ratint.apart("x/(x^2 - 9)", over="complex")(0) == 0


def test_a_rounded_number_has_the_value_of_its_digits():
    assert ratint.apart("1/(3*x)", form="decimal", digits=2)(1) == 0.33


@pytest.mark.parametrize(
    ("point", "parameters", "kind"),
    [
        (1, {}, ratint.InputError),
        (1j, {"a": 1}, TypeError),
        (1, {"a": 1j}, TypeError),
        (None, {"a": 1}, TypeError),
        (1, {"a": 1, "x": 2}, TypeError),
    ],
)
def test_bad_values(point, parameters, kind):
    with pytest.raises(kind):
        ratint.integrate("a*x")(point, **parameters)


def test_cases():
    found = pickle.loads(pickle.dumps(ratint.integrate("1/(x^2 + a)", cases=True, verify=True)))
    assert [case.conditions for case in found.cases] == [["a > 0"], ["a = 0"], ["a < 0"]]
    assert all(case.answer.verification and case.error is None for case in found.cases)
    areas = [quad(lambda x, a: 1 / (x**2 + a), 2, 3, args=a)[0] for a in (1, 0, -1)]
    lower, upper = found([[2], [3]], a=[1, 0, -1])
    assert_allclose(upper - lower, areas)
    assert r"\\ -\frac{1}{x} & a = 0 \\" in found._repr_latex_()


def test_formats():
    found = ratint.definite("1/(x^2 + 1)", 0, 1)
    assert f"{found:mathematica}, {found:.3f}, {found.exact}" == "Pi/4, 0.785, pi/4"


@pytest.mark.parametrize(
    ("result", "latex"),
    [
        (ratint.integrate("1/a", "x"), r"\frac{x}{a}"),
        (ratint.definite("1/x^2", "a", "oo"), r"\frac{1}{a} \quad \text{provided that } a > 0"),
        (ratint.definite("1", 0, 1e-9, digits=2), r"\frac{1}{1000000000} \approx 1.0 \times 10^{-9}"),
        (ratint.residues("1/x", at=0, order=0), r"\frac{1}{x} + O\left(x\right)"),
        (ratint.residues("2/x"), r"\begin{aligned} & 0 && \text{order } 1 && \text{residue } 2 \end{aligned}"),
        (ratint.apart("x + 1/x").polynomial, "x"),
    ],
)
def test_notebook(result, latex):
    assert result._repr_latex_() == rf"$\displaystyle {latex}$"


def test_a_notebook_shows_words_too():
    assert ratint.definite("1/x", 0, 1)._repr_latex_() is None
    assert ratint.residues("x")._repr_latex_() is None
    assert "imaginary unit" in ratint.integrate("j*x")._repr_markdown_()
    assert ratint.integrate("x")._repr_markdown_() is None


@pytest.mark.parametrize(
    "result",
    [
        ratint.integrate("1/(x^3 + a*x + 1) - pi/(3*x)", steps=True, log_part="rothstein-trager"),
        ratint.integrate("1/(x^7 + 1) + 10^5000*I"),
        ratint.apart("1/(x^3 + x/10^9 + 10^20)", over="complex", form="decimal", digits=4),
        ratint.definite("1/x^2", "a", "oo"),
        ratint.residues("1/(x^3 + x + 1)"),
        ratint.residues("1/(x^2 + 1)", at="I"),
    ],
    ids=lambda result: type(result).__name__,
)
def test_pickles(result):
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result
    assert hash(copy) == hash(result)
    assert copy._repr_latex_() == result._repr_latex_()
