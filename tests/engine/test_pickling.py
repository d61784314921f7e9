"""A result can be sent to another process."""

import io
import pickle
import zipfile

import pytest

import classcheck
from classcheck.checking.against import mark_changes


@pytest.fixture(scope="module")
def result(fixtures):
    return classcheck.check(fixtures / "spade-rudder.yaml")


@pytest.fixture(scope="module")
def copy(result):
    return pickle.loads(pickle.dumps(result))


def sheets_of(result):
    with zipfile.ZipFile(io.BytesIO(result.render(".xlsx"))) as package:
        return [package.read(name) for name in package.namelist() if name.startswith("xl/")]


def test_the_copy_has_the_same_record(result, copy):
    assert copy.to_dict() == result.to_dict()


def test_the_copy_writes_the_same_reports(result, copy):
    assert sheets_of(copy) == sheets_of(result)
    assert copy.render(".html") == result.render(".html")


def test_a_result_that_was_compared_with_a_revision_keeps_its_changes(fixtures, tmp_path):
    classcheck.check(fixtures / "built-up-propeller.yaml").write(tmp_path / "earlier.json")
    revised = classcheck.check(fixtures / "built-up-propeller-revised.yaml")
    result = mark_changes(revised, tmp_path / "earlier.json")
    assert result.changes is not None
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
