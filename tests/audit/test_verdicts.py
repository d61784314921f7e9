import pytest

NO_CHECKS = ({"pack": "demo", "sections": ["1"]},)


@pytest.mark.parametrize(
    ("name", "stated", "status", "side"),
    [
        ("pressure-limit", "not OK", "agrees", None),
        ("pressure-limit", "OK", "differs", "unsafe"),
        ("pressure-limit", "not applicable", "differs", "unsafe"),
        ("span-least", "fail", "differs", "safe"),
        ("part-limit", "pass", "agrees", None),
        ("gap-thrust", "pass", "unverifiable", None),
        ("gap-thrust", "not applicable", "differs", "unsafe"),
        ("finish", "pass", "unverifiable", None),
    ],
)
def test_a_verdict_on_a_check_is_compared(audited, name, stated, status, side):
    (claim,) = audited((name, stated)).claims
    assert (claim.status, claim.side) == (status, side)


def test_a_verdict_that_follows_from_a_wrong_figure_is_inherited(audited):
    found = audited(("load", "400 kN"), ("part-limit", "fail"), ("span-least", "fail"))
    assert [claim.status for claim in found.claims] == ["differs", "inherited", "differs"]


def test_a_check_outside_the_designs_sections_can_be_claimed(audited):
    assert audited(("pressure-limit", "pass"), rules=NO_CHECKS).claims[0].status == "differs"


@pytest.mark.parametrize(("stated", "status"), [("non-compliant", "agrees"), ("Compliant", "differs")])
def test_the_verdict_on_the_whole_is_compared(audited, stated, status):
    assert [(claim.id, claim.status) for claim in audited(verdict=stated).claims] == [("verdict", status)]


def test_no_verdict_is_confirmed_while_the_design_is_open(audited):
    assert audited(verdict="compliant", rules=NO_CHECKS).outcome == "open"


def test_a_hidden_failure_does_not_excuse_a_verdict_that_other_checks_leave_open(audited):
    assert audited(("area", "14.0 m2"), verdict="compliant").claims[-1].status == "differs"


def test_checks_with_neither_a_verdict_nor_a_figure_are_not_addressed(audited):
    found = audited(("span", "6.0 m"), ("part-limit", "pass"), ("pressure", "17.11 kPa"))
    assert [(row.id, row.status) for row in found.unaddressed] == [
        ("demo/pressure-limit", "fail"),  # its figure is stated, but the supplier does not say that it fails
        ("demo/gap-thrust", "incomplete"),
        ("demo/finish", "review"),
    ]


@pytest.mark.parametrize("slip", [("area", "14.0 m2"), ("pressure-limit", "pass")])
def test_a_verdict_on_the_whole_that_follows_from_a_slip_is_inherited(audited, slip):
    root, verdict = audited(slip, verdict="compliant", rules=({"pack": "demo", "sections": ["3"]},)).claims
    assert (verdict.status, verdict.roots) == ("inherited", (root,))
