import pytest

from classcheck import InputError


def statuses(found):
    return [claim.status for claim in found.claims]


def ahead(stated):
    return {"id": "demo/part_load", "case": "ahead", "stated": stated}


@pytest.mark.parametrize(
    ("stated", "status"),
    [
        *((text, "agrees") for text in ("215.04 kN", "215 kN", "215,0 kN", "0.215 MN", "215 040 N", "2.2e2 kN")),
        *((text, "differs") for text in ("215.00 kN", "215.1 kN", "220 kN", "215.04 N", "-215.04 kN")),
    ],
)
def test_a_figure_agrees_to_its_stated_digits_in_any_unit(audited, stated, status):
    assert statuses(audited(("load", stated))) == [status]


@pytest.mark.parametrize(
    ("tolerance", "status"), [("1 %", "agrees"), ("±2 kN", "agrees"), ("0.5 %", "differs"), ("1900 N", "differs")]
)
def test_a_stated_tolerance_decides(audited, tolerance, status):
    assert statuses(audited({"id": "demo/load", "stated": "217 kN", "tolerance": tolerance})) == [status]


def test_the_files_tolerance_holds_for_each_figure(audited):
    assert statuses(audited(("load", "217 kN"), ("area", "13.0 m2"), tolerance="1 %")) == ["agrees", "differs"]


def test_what_follows_from_a_wrong_figure_is_inherited_and_names_the_root(audited):
    found = audited(("pressure", "26.738 kPa"), ("load", "336.0 kN"), ("speed", "2.000 rps"))
    assert statuses(found) == ["inherited", "inherited", "differs"]
    assert [root.id for root in found.claims[0].roots] == ["demo/speed"]
    assert [len(finding.inherited) for finding in found.findings] == [2]


@pytest.mark.parametrize(("stated", "status"), [("150.24 kN", "inherited"), ("150.30 kN", "differs")])
def test_inheritance_allows_for_the_rounding_upstream_and_no_more(audited, stated, status):
    assert statuses(audited(("load", "300 kN"), ahead(stated))) == ["differs", status]


def test_a_second_slip_downstream_is_a_root_of_its_own(audited):
    second = audited(("load", "300.0 kN"), ahead("60.00 kN")).claims[1]
    assert (second.status, second.causes[0].kind) == ("differs", "branch")
    assert "would give 150 kN" in second.remark


def test_only_the_wrong_figures_that_bear_on_a_claim_are_its_roots(audited):
    found = audited(("load", "300.0 kN"), ("area", "10.00 m2"), ("pressure", "30.00 kPa"), ahead("150.0 kN"))
    assert [{root.id for root in c.roots} for c in found.claims[2:]] == [{"demo/load", "demo/area"}, {"demo/load"}]


def test_a_wrong_figure_that_was_not_carried_on_taints_nothing(audited):
    found = audited(("speed", "2.0 rps"), ("load", "215.04 kN"), ahead("168.0 kN"))
    assert statuses(found) == ["differs", "agrees", "differs"]


def test_another_input_than_the_designs_is_a_root(audited):
    found = audited({"id": "shaft_lines.main.propeller.diameter", "stated": "4.200 m"}, ("area", "13.854 m2"))
    assert statuses(found) == ["differs", "inherited"]


def test_fine_rounding_that_is_carried_on_agrees_and_coarse_rounding_is_named(audited):
    assert statuses(audited(("load", "215 kN"), ahead("107.50 kN"))) == ["agrees", "agrees"]
    coarse = audited(("area", "13 m2"), ("pressure", "16.542 kPa")).claims[1]
    assert (coarse.status, coarse.causes[0].kind, coarse.side) == ("differs", "rounding", "unsafe")


def test_rounding_across_a_limit_is_pointed_out(audited):
    (claim,) = audited(("pressure", "17 kPa")).claims
    assert claim.status == "agrees"
    assert "demo/pressure-limit, which fails" in claim.remark


def test_a_missing_input_is_named_and_leaves_the_audit_open(audited):
    found = audited(("spare", "100 kN"), ("load", "215 kN"))
    assert (statuses(found), found.outcome) == (["unverifiable", "agrees"], "open")
    assert found.claims[0].missing == ("shaft_lines.main.propeller.thrust",)


@pytest.mark.parametrize(("stated", "said"), [("50.0 kN", "It follows"), ("70.0 kN", "does not follow")])
def test_an_unverifiable_figure_is_still_held_against_the_suppliers_others(audited, stated, said):
    claim = audited(("spare", "100 kN"), ("half_spare", stated)).claims[1]
    assert claim.status == "unverifiable"
    assert said in claim.remark


def test_applicability_can_be_claimed(audited):
    found = audited(("duct_load", "not applicable"), ("duct_load", "430 kN"), ("area", "not applicable"))
    assert statuses(found) == ["agrees", "unverifiable", "differs"]


def test_yes_and_no_are_compared(audited):
    assert statuses(audited(("big", "Y"), ("big", "no"))) == ["agrees", "differs"]


def test_a_claim_on_a_component_that_is_not_described_is_unverifiable(audited):
    found = audited(("load", "215 kN"), ("pressure-limit", "pass"), lines=())
    assert [(c.status, bool(c.missing)) for c in found.claims] == [("unverifiable", True)] * 2


def test_a_subject_picks_the_component_and_its_slip_stays_there(audited):
    claims = [
        {"id": f"demo/{name}", "subject": subject, "stated": stated}
        for name, subject, stated in (
            ("speed", "port", "2.0 rps"),
            ("load", "port", "336 kN"),
            ("load", "aft", "336 kN"),
        )
    ]
    assert statuses(audited(*claims, lines=("port", "aft"))) == ["differs", "inherited", "differs"]


def test_a_pack_that_only_a_claim_names_is_loaded(audited):
    found = audited(("load", "200 kN"), rules=("mechanics",))
    assert found.claims[0].effects[0].row.id == "demo/pressure-limit"
    assert not any(row.pack == "demo" for row in found.result.checks)


@pytest.mark.parametrize(
    ("claim", "said"),
    [
        ({"id": "demo/lod"}, "Did you mean demo/load?"),
        ({"id": "load"}, "Did you mean demo/load?"),
        ({"id": "dem/load"}, "Did you mean demo?"),
        ({"id": "demo/part_load"}, "give its case, one of: ahead; astern"),
        ({"id": "demo/part_load", "case": "ahed"}, "Did you mean ahead?"),
        ({"case": "1"}, "leave the case out"),
        ({"subject": "port"}, "not worked out for 'port'"),
        ({"stated": "215"}, "no unit"),
        ({"stated": "215 kn"}, "a force is in kN"),
        ({"stated": "1,500 kN"}, "ambiguous"),
        ({"stated": "nan"}, "does not start with a number"),
        ({"stated": "215 kN", "unit": "N"}, "expected a figure in kN"),
        ({"tolerance": "50 %"}, "implausible"),
        ({"tolerance": "100 kN"}, "implausible"),
        ({"tolerance": "1 mm"}, "cannot be converted"),
        ({"id": "demo/pressure-limit"}, "a check takes pass, fail or not applicable"),
    ],
)
def test_a_claim_that_could_be_misread_is_refused(audited, claim, said):
    with pytest.raises(InputError) as refusal:
        audited({"id": "demo/load", "stated": "215 kN", **claim})
    assert said in str(refusal.value)


def test_a_figure_of_several_components_needs_its_subject(audited):
    with pytest.raises(InputError, match="give its subject"):
        audited(("load", "215 kN"), lines=("port", "aft"))
