"""Threads, signals, forks, and an interpreter without the extras."""

import _thread
import multiprocessing
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import ratint


def endless(**options):
    return ratint.definite("1/(x^200 + x + 3)", 0, 1, digits=100_000, **options)


def test_timeout():
    with pytest.raises(ratint.TimeLimitError):
        endless(timeout=0.05)


def test_ctrl_c():
    """The timer is a Python thread, so it fires only if the GIL is free."""
    tasks = Path("/proc/self/task")
    before = set(tasks.glob("*"))
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        endless(timeout=600)
    # Where threads can be listed: the work itself ends too.
    for _ in range(6000):
        if set(tasks.glob("*")) <= before:
            break
        time.sleep(0.01)
    assert set(tasks.glob("*")) <= before


def test_threads():
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(ratint.integrate, [f"1/(x + {n})" for n in range(1, 40)])
    assert list(map(str, answers)) == [f"log(abs(x + {n}))" for n in range(1, 40)]


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="no fork here")
def test_the_child_of_a_fork():
    f = "1/((x^9 + x + 3)^2*(x^8 + 3*x + 5))"
    own = ratint.integrate(f)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        theirs = pool.apply_async(ratint.integrate, [f]).get(600)
        with pytest.raises(ratint.ParseError) as caught:
            pool.apply_async(ratint.integrate, ["1/(x +"]).get(600)
    assert (theirs, theirs(1), caught.value.column) == (own, own(1), 7)


def test_deep_nesting_on_a_small_stack():
    f = "1 + x*(" * 390 + "1" + ")" * 390
    usual = threading.stack_size(256 << 10)
    try:
        with ThreadPoolExecutor(1) as pool:
            found = pool.submit(ratint.definite, f, 0, 1, max_nesting=400).result()
    finally:
        threading.stack_size(usual)
    assert float(found) == pytest.approx(sum(1 / n for n in range(1, 392)))


def test_without_numpy_and_sympy():
    script = "import sys; sys.modules.update(numpy=None, sympy=None); import ratint; print(ratint.integrate('2*x')(3))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "9.0"
