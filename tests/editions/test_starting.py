import pytest

import classcheck
from classcheck.editions.api import new_pack


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def berth(length):
    return {"rules": ["yard"], "vessel": {"length": "40 m", "extra": length}}


def test_a_new_pack_lints_and_runs_as_it_is(cli):
    assert cli("rules", "new", "yard@1.10").code == 0
    assert [cli("rules", job, "yard@1.10", "--rules-path", "rules").code for job in ("lint", "test", "coverage")] == [
        0
    ] * 3
    result = classcheck.check(classcheck.load(berth({"berth_length": "50000 mm"})), rules_path="rules")
    assert result.row("yard/berth-length").utilisation == pytest.approx(46 / 50)


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ({"berth_length": "50"}, "no unit"),
        ({"berth_length": "5000 m"}, "1000"),
        ({"berth_lenght": "5 m"}, "Did you mean"),
    ],
)
def test_an_extra_input_is_read_as_strictly_as_any_other(extra, message):
    new_pack("yard@1")
    with pytest.raises(classcheck.InputError, match=message):
        classcheck.check(classcheck.load(berth(extra)), rules_path="rules")


def test_an_extra_input_that_is_not_given_is_asked_for():
    new_pack("yard@1")
    result = classcheck.check(classcheck.load(berth({})), rules_path="rules")
    assert list(result.missing_inputs()) == ["vessel.extra.berth_length"]


def test_a_new_edition_lints_and_equals_its_base(cli):
    new_pack("yard@1")
    assert cli("rules", "new", "yard@2").code == 0
    assert cli("rules", "lint", "yard@2", "--rules-path", "rules").code == 0
    assert cli("rules", "diff", "yard@1", "yard@2", "--rules-path", "rules").code == 0


def test_a_variant_of_a_shipped_pack_gives_its_results(fixtures):
    new_pack("yard-ice@1", based_on="fsicr")
    ours, theirs = (
        classcheck.check(fixtures / "baltic-thruster.yaml", p, rules_path="rules") for p in ("fsicr", "yard-ice@1")
    )
    rated = [[(r.id.partition("/")[2], r.utilisation) for r in each.checks if r.utilisation] for each in (ours, theirs)]
    assert set() < set(rated[0]) <= set(rated[1])


@pytest.mark.parametrize("name", ["fsicr@2021", "yard", "Yard@1", "../up@1", "yard@../1"])
def test_a_name_that_is_taken_or_malformed_writes_nothing(cli, tmp_path, name):
    assert (cli("rules", "new", name).code, list(tmp_path.iterdir())) == (2, [])


def test_a_folder_with_files_in_it_is_left_alone(cli, tmp_path):
    (tmp_path / "rules/yard/1").mkdir(parents=True)
    (file := tmp_path / "rules/yard/1/1-general.yaml").write_text("mine")
    assert (cli("rules", "new", "yard@1").code, file.read_text()) == (2, "mine")
