"""Asking sympy whether two formulas are equal, within a bound on time.

sympy cannot be interrupted safely, and signals do not work on Windows or in a thread. So all but the plainest cases
go to a process of their own, which runs this file and is ended when the time is up.
"""

import pickle
import subprocess
import sys
from collections.abc import Collection
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from classcheck.expressions.tree import Expression

_PROVED = b"proved"


def proves_equal(first: "Expression", second: "Expression", positive: Collection[str], seconds: float) -> bool:
    """False says only that no proof was found in time."""
    if seconds <= 0:
        return False
    import sympy

    from classcheck.expressions.to_sympy import to_sympy

    gap = to_sympy(first, {}) - to_sympy(second, {})
    signs = {s: sympy.Symbol(s.name, real=True, positive=s.name in positive or None) for s in gap.free_symbols}
    return bool(gap == 0) or _in_own_process((gap, signs), seconds)


def _in_own_process(question: object, seconds: float) -> bool:
    command = [sys.executable, "-P", __file__]
    try:
        done = subprocess.run(command, input=pickle.dumps(question), capture_output=True, timeout=seconds, check=False)
    except (subprocess.TimeoutExpired, OSError):
        return False
    return done.stdout == _PROVED


def _vanishes(gap: Any) -> bool:
    import sympy

    attempts = (
        sympy.expand,
        lambda e: sympy.expand(sympy.factor_terms(e.rewrite(sympy.Abs))),
        sympy.simplify,
    )
    return any(attempt(gap) == 0 for attempt in attempts)


if __name__ == "__main__":
    _gap, _signs = pickle.load(sys.stdin.buffer)  # written by the function above, never by a user
    sys.stdout.buffer.write(_PROVED if _vanishes(_gap.xreplace(_signs).doit()) else b"")
