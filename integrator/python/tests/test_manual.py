"""The examples of the manual and of the docstrings print what they show."""

import doctest
from pathlib import Path

import pytest

import ratint
import ratint.sympy

MANUAL = Path(__file__).parents[3] / "docs" / "python.md"


def test_manual():
    outcome = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("module", [ratint, ratint.sympy, ratint._jobs, ratint._signal])
def test_docstrings(module):
    outcome = doctest.testmod(module)
    assert outcome.attempted
    assert not outcome.failed


def test_the_package_is_typed():
    folder = Path(ratint.__file__).parent
    assert (folder / "py.typed").exists()
    stub = (folder / "_native.pyi").read_text()
    assert all(name in stub for name in ratint._native.__all__)
