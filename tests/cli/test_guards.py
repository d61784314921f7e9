"""What must not lead to a pass, or leave the user guessing."""

import pytest

import classcheck

PROPELLER = "shaft_lines.main.propeller"


def status_with(fixtures, evidence):
    overrides = {f"{PROPELLER}.evidence": {"fsicr/pyramid-strength": evidence}}
    return (
        classcheck.check(classcheck.load(fixtures / "built-up-propeller.yaml", overrides))
        .row("fsicr/pyramid-strength")
        .status
    )


@pytest.mark.parametrize("remark", ["no", "FALSE", "pending", "not done yet", "TODO", "?", "to follow", "TBD by yard"])
def test_a_remark_that_there_is_no_document_attests_nothing(fixtures, remark):
    assert status_with(fixtures, remark) == "review"


@pytest.mark.parametrize("document", ["Note 12", "No. 4711", "Open water report", "1234", "Torque calculation"])
def test_a_document_attests(fixtures, document):
    assert status_with(fixtures, document) == "attested"


def test_a_bare_claim_is_no_evidence_and_no_source(fixtures):
    with pytest.raises(classcheck.InputError, match="title or number of a document"):
        status_with(fixtures, "OK")
    with pytest.raises(classcheck.InputError, match="needs a source"):
        classcheck.load({}, {f"{PROPELLER}.substantiated": {"fsicr/F_ex": {"value": "1 MN", "source": "pending"}}})


def test_a_root_section_inside_the_hub_is_refused(fixtures):
    with pytest.raises(classcheck.InputError, match="implausible"):
        classcheck.load(fixtures / "built-up-propeller.yaml", {f"{PROPELLER}.blade.root.radius": "700 mm"})


def test_the_terminal_shows_a_substantiated_figure_beside_the_rules_own(cli, fixtures):
    assert "fsicr/F_ex = 3926 kN; the rule gives 3522.6 kN" in cli("check", fixtures / "built-up-propeller.yaml").out


def test_a_stated_nought_does_not_agree_with_a_force(fixtures):
    claims = {"claims": [{"id": "fsicr/F_case", "case": "4", "stated": "0 MN"}]}
    assert classcheck.audit(fixtures / "built-up-propeller.yaml", claims).to_dict()["claims"][0]["status"] == "differs"


def test_a_report_is_not_taken_for_a_design(cli, fixtures, tmp_path):
    cli("check", fixtures / "spade-rudder.yaml", "-o", tmp_path / "report.xlsx")
    run = cli("check", tmp_path / "report.xlsx")
    assert run.code == 2 and "is a report that classcheck wrote" in run.err and run.err.count("error") == 1


def test_the_end_of_a_path_is_answered_with_the_whole(cli, fixtures):
    assert f"{PROPELLER}.blade.root.thickness" in cli("size", fixtures / "built-up-propeller.yaml", "thickness").err


def test_a_changed_factor_cannot_stay_unnoticed(cli, tmp_path):
    classcheck.new_pack("fsicr@fictional", tmp_path)
    changes = "changes: [{change: blade-static, old: 1.3, new: 1.5, sharers: follow, note: Raised}]"
    (tmp_path / "fsicr/fictional/changes.yaml").write_text(changes)
    run = cli("rules", "lint", "fsicr@fictional", "--no-examples", "--rules-path", tmp_path)
    assert run.code == 1
    assert "1.3 remains in the title of blade-static," in run.out
    assert "1.3 remains in the formula and title of blade-static-analysis," in run.out
    title = classcheck.rule("fsicr@fictional/blade-static", rules_path=tmp_path).title
    assert title.endswith("1.3 (in this edition, 1.3 is changed to 1.5)")
