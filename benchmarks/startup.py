"""A whole `check` process, against one that only imports what such a tool would usually load."""

from benchmarks.timing import FIXTURES, Figure, best_of, require_same, run_python

CHECK = ("-m", "classcheck", "check", str(FIXTURES / "built-up-propeller.yaml"))
IMPORTS = ("-c", "import sympy, pint, pandas, openpyxl, weasyprint")


def _check() -> float:
    run = run_python(CHECK, exits=1)
    require_same(run.output.splitlines()[-1].split()[0], "NON-COMPLIANT", "the verdict")  # a crash exits 1 too
    return run.seconds


def figures(rounds: int = 6) -> list[Figure]:
    work, baseline = best_of(rounds, _check, lambda: run_python(IMPORTS).seconds)
    return [Figure("`check` of the built-up propeller, whole process", f"`{IMPORTS[1]}`", work, baseline, "s", 0.6)]
