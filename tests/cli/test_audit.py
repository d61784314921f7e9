import json

import pytest


@pytest.fixture
def thesis(fixtures):
    return fixtures / "built-up-propeller.yaml", fixtures / "built-up-propeller-claims.yaml"


@pytest.fixture
def audit_of(cli, thesis, tmp_path):
    def run(text, *options, name="claims.yaml"):
        (tmp_path / name).write_text(text, "utf-8")
        return cli("audit", thesis[0], tmp_path / name, *options)

    return run


def test_the_slips_of_the_thesis_are_found(cli, thesis, tmp_path):
    run = cli("audit", *thesis, "-o", tmp_path / "audit.json")
    record = json.loads((tmp_path / "audit.json").read_text("utf-8"))
    claims = {claim["id"].partition("/")[2] + (claim["case"] or ""): claim for claim in record["claims"]}
    assert run.code == 1
    assert {name: claim["status"] for name, claim in claims.items()} == {
        **dict.fromkeys(("F_b", "F_c", "A_be", "sigma_pre"), "differs"),
        **dict.fromkeys(("F_case2", "F_case5"), "inherited"),
        **dict.fromkeys(("F_f", "F_case4", "sigma_ref1", "d_shaft", "d_bb"), "agrees"),
        "d_ps": "unverifiable",
    }
    assert (claims["F_b"]["side"], claims["F_b"]["causes"][0]["id"]) == ("safe", "fsicr/n_b")
    assert claims["F_b"]["computed"] == pytest.approx(969.15 * 0.85**0.7, rel=1e-5)
    assert "85 %" in claims["F_b"]["note"]
    assert all("fsicr/F_b = 969.15 kN" in claims[name]["note"] for name in ("F_case2", "F_case5"))
    assert "(2π)² times too small" in claims["F_c"]["note"]
    assert claims["A_be"]["causes"] == []
    assert (claims["sigma_pre"]["side"], claims["sigma_pre"]["findings"]) == ("unsafe", [1])
    assert "shaft_lines.main.shafts.tail.peak_torque" in claims["d_ps"]["note"]
    assert "gl-machinery/bolt-core" in [row["id"] for row in record["unaddressed"]]


def test_the_json_is_that_of_the_designs_own_check_with_the_claims_added(cli, thesis, tmp_path):
    cli("audit", *thesis, "-o", tmp_path / "audit.json")
    cli("check", thesis[0], "-o", tmp_path / "check.json")
    audited, checked = (json.loads((tmp_path / name).read_text("utf-8")) for name in ("audit.json", "check.json"))
    assert set(checked) < set(audited)
    assert all(audited[key] == checked[key] for key in ("verdict", "design_sha256", "checks"))


def test_agreement_exits_0_and_still_says_that_the_design_fails(audit_of):
    run = audit_of("claims: [{id: fsicr/F_f, stated: 813.4 kN}]")
    assert run.code == 0
    assert "The design itself is non-compliant" in run.out


def test_an_unverifiable_claim_exits_3(audit_of):
    run = audit_of("claims: [{id: fsicr/F_f, stated: 813.4 kN}, {id: gl-machinery/d_ps, stated: 629 mm}]")
    assert run.code == 3
    assert "OPEN" in run.out


def test_an_input_can_be_set_for_the_run(audit_of):
    claims = "claims: [{id: fsicr/F_b, stated: 969.15 kN}]"
    assert audit_of(claims, "--set", "shaft_lines.main.propeller.type=CPP").code == 0


def test_every_fault_is_listed_at_once_and_nothing_is_written(audit_of, tmp_path):
    claims = "claims:\n- {id: fsicr/Fb, stated: 1 kN}\n- {id: fsicr/F_f, statd: 1 kN}\n- {id: fsicr/F_f, stated: 1 kg}"
    run = audit_of(claims, "-o", tmp_path / "audit.csv")
    assert run.code == 2
    assert [line.split("claims.yaml:")[1][0] for line in run.err.splitlines()] == ["2", "3", "4"]
    assert not (tmp_path / "audit.csv").exists()


def test_a_report_is_never_written_over_the_claims(audit_of, tmp_path):
    claims = '{"claims": [{"id": "fsicr/F_f", "stated": "813.4 kN"}]}'
    assert audit_of(claims, "-o", tmp_path / "claims.json", name="claims.json").code == 2
    assert (tmp_path / "claims.json").read_text("utf-8") == claims


def test_the_suppliers_text_is_shown_as_typed(audit_of):
    assert "[red]p. 3" in audit_of("claims: [{id: fsicr/F_f, stated: 1 kN, where: '[red]p. 3'}]").out
