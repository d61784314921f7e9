import pytest


@pytest.mark.parametrize(
    ("name", "stated", "side"),
    [
        ("load", "250 kN", "safe"),
        ("load", "214 kN", "unsafe"),
        ("area", "12.0 m2", "safe"),
        ("area", "14.0 m2", "unsafe"),
        ("span", "7.0 m", "mixed"),
        ("gap", "0.50 m", "unknown"),
        ("rim", "30 m/s", "neutral"),
    ],
)
def test_the_side_is_that_of_the_checks_worked_out_with_the_figure(audited, name, stated, side):
    assert audited((name, stated)).claims[0].side == side


def test_a_hidden_failure_is_shown_with_both_utilisations(audited):
    effect = audited(("area", "14.0 m2")).claims[0].effects[0]
    assert (effect.row.status, effect.as_stated.status) == ("fail", "pass")
    assert effect.row.utilisation == pytest.approx(17.1123 / 17, rel=1e-5)
    assert effect.as_stated.utilisation == pytest.approx(215.04 / 14 / 17)


def test_checks_that_cannot_be_evaluated_are_named(audited):
    assert [row.id for row in audited(("gap", "0.50 m")).claims[0].waiting] == ["demo/gap-thrust"]


def test_findings_come_worst_first(audited):
    claims = {"spare": "1 kN", "rim": "30 m/s", "load": "250 kN", "gap": "0.50 m", "span": "7.0 m", "area": "14.0 m2"}
    order = [finding.claim.id.removeprefix("demo/") for finding in audited(*claims.items()).findings]
    assert order == ["area", "span", "gap", "load", "rim", "spare"]
