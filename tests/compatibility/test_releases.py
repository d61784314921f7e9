"""What a release stored or named keeps working. The files of a release are never edited."""

import json
from pathlib import Path

import pytest

import classcheck
from tools.public_names import public_names

RELEASES = sorted(Path(__file__).parent.glob("release-*"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored(file):
    return json.loads(file.read_bytes())


def test_every_public_name_is_still_there(release):
    assert sorted(set((release / "names.txt").read_text("utf-8").splitlines()) - public_names()) == []


@pytest.mark.parametrize("name", ["design.yaml", "design.xlsx", "design.csv"])
def test_a_stored_design_opens_whole(release, name):
    now, then = classcheck.check(release / name).to_dict(), stored(release / "result.json")
    assert now["design_sha256"] == then["design_sha256"]
    assert [entry for entry in then["inputs"] if entry not in now["inputs"]] == []


def test_a_stored_result_opens_and_its_figures_stand(release):
    result = classcheck.mark_changes(classcheck.check(release / "design.yaml"), release / "result.json")
    for value in stored(release / "result.json")["values"]:
        figure = result.value(value["id"], value["subject"], value["case"]).value
        assert figure == (pytest.approx(value["value"], rel=1e-9) if type(figure) is float else value["value"])
    assert result.verdict == stored(release / "result.json")["verdict"]


def test_stored_claims_open_whole(release):
    claims = classcheck.audit(release / "design.yaml", release / "claims.yaml").to_dict()["claims"]
    assert sorted(claim["status"] for claim in claims) == sorted(
        5 * ["agrees"] + 4 * ["differs"] + 2 * ["inherited"] + ["unverifiable"]
    )


def test_a_stored_pack_and_its_changes_open_whole(release):
    assert classcheck.lint_rules("fictional-rudders@2032", rules_path=release / "packs") == []
    for edition in (2030, 2032):
        trials = classcheck.run_examples(f"fictional-rudders@{edition}", rules_path=release / "packs")
        assert trials and all(trial.passed for trial in trials)
