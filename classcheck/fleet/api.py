"""Checking many designs at once."""

from collections.abc import Callable, Iterable, Mapping

from classcheck.fleet.result import Fleet
from classcheck.output.files import File, paths_of


def check_fleet(
    designs: File | Iterable[File],
    outputs: File | Iterable[File] = (),
    *,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
    overrides: Mapping[str, object] | None = None,
    against: File | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Fleet:
    """Checks design files, and those in folders, in `jobs` processes or on the Dask cluster at `scheduler`.

    An output with `{design}` in it is written for each design, and one without is the summary. `against` has
    `{design}` in it too. `progress` is told how many designs are done, and of how many. A design that cannot be
    checked raises nothing: it is listed with its faults, and without a verdict.
    """
    from classcheck.fleet.planning import build_plan
    from classcheck.fleet.running import run
    from classcheck.fleet.tasks import Options

    named = (rules,) if isinstance(rules, str) else tuple(rules)
    options = Options(named, tuple(paths_of(rules_path)), dict(overrides or {}))
    plan = build_plan(paths_of(designs), paths_of(outputs), options, None if against is None else paths_of(against)[0])
    return run(plan, jobs, scheduler, progress or (lambda done, total: None))
