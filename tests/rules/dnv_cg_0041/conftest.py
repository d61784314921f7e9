from functools import cache
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[3] / "fixtures"


def assessor(file, line, always=(), rules="dnv-cg-0041"):
    """Checks a fixture with changes. A path that starts with a dot starts at the propeller."""

    def run(changes):
        changes = {**dict(always), **dict(changes)}
        paths = {f"shaft_lines.{line}.propeller{key}" if key[0] == "." else key: new for key, new in changes.items()}
        return classcheck.check(classcheck.load(FIXTURES / file, overrides=paths), rules=rules)

    unchanged = cache(lambda: run({}))
    return lambda changes=(): run(changes) if changes else unchanged()


# The torsional simulation has no bearing on the hub, and is what takes time.
@pytest.fixture(scope="session")
def ferry():
    return assessor("cp-ferry.yaml", "main", {"shaft_lines.main.torsional_model": None})


@pytest.fixture(scope="session")
def pod():
    return assessor("podded-pc5.yaml", "pod", {"shaft_lines.pod.torsional_model": None})


@pytest.fixture(scope="session")
def ducted():
    return assessor("ducted-cp-pc6.yaml", "port", rules=())


@pytest.fixture(scope="session")
def statuses():
    def of(result, name, subject=""):
        return {
            row.status for row in result.checks if row.id == f"dnv-cg-0041/{name}" and row.subject.endswith(subject)
        }

    return of


@pytest.fixture(scope="session")
def figure():
    def of(result, name, case=None, subject=None):
        return result.value(f"dnv-cg-0041/{name}", subject=subject, case=case).value

    return of
