import pytest

import classcheck

USER = """
    id: user
    title: User
    for_each: rudders.*
    clauses: {"1": Force}
    inputs: {F: {use: demo/F}}
    rules:
      - check: force
        clause: "1"
        title: Force
        require: F <= 100 [kN]
        examples: [{given: {c: 100, A: 3 m2, v: 10 kn}, expect: pass, utilisation: 0.300, source: model-computed}]
"""


@pytest.fixture
def dated(editions):
    editions.base(header="in_force: {from: 2020-01-01}")
    editions.derive("change: c, row: motor yacht, old: 100, new: 200", header="in_force: {from: 1 Jul 2025}")
    return editions


def applied(result):
    return result.packs[0].pack.edition, result.packs[0].why


@pytest.mark.parametrize(
    ("rules", "date", "edition", "why"),
    [
        ("demo", None, "2", "the newest on file"),
        ("demo", "2025-06-30", "1", "in force on the contract date 2025-06-30"),
        ("demo", "2025-07-01", "2", "not shipped with classcheck; derived from demo@1"),
        ("demo@1", "2026-01-01", "1", "named, though 2 is in force"),
        ("demo@2", "2021-01-01", "2", "named, though it does not cover"),
    ],
)
def test_the_edition_goes_by_name_then_date_then_age_and_the_report_says_why(dated, rules, date, edition, why):
    found = applied(dated.check(rules, contract_date=date))
    assert found[0] == edition
    assert why in found[1]


def test_a_draft_applies_only_where_it_is_named_and_both_are_said(editions):
    editions.derive(header="draft: yes")
    unnamed, named = applied(editions.check()), applied(editions.check("demo@2"))
    assert (unnamed[0], "the draft 2 applies only where it is named" in unnamed[1]) == ("1", True)
    assert "a DRAFT" in named[1]


def test_an_edition_that_leaves_out_its_dates_does_not_cover_an_early_contract(dated):
    dated.derive(edition="3")
    with pytest.raises(
        classcheck.InputError, match=r"covers the contract date 2019-12-31.*name it under rules as demo@2"
    ):
        dated.check(contract_date="2019-12-31")


@pytest.mark.parametrize(
    ("pack", "date"), [("fsicr", "2021-07-04"), ("iacs-i3", "2024-06-30"), ("dnv-yacht-3-7", "2017-12-31")]
)
def test_a_contract_before_every_shipped_edition_is_refused_with_the_way_out(pack, date):
    with pytest.raises(classcheck.InputError, match=f"name it under rules as {pack}@"):
        classcheck.check(classcheck.load({"rules": [pack], "vessel": {"contract_date": date}}))


def test_dates_in_force_must_be_in_order(editions):
    editions.base(header="in_force: {from: 2020-01-01, until: 2019-01-01}")
    with pytest.raises(classcheck.InputError, match=r"pack.yaml:5.*`until` lies before `from`"):
        editions.check()


def test_a_pack_keeps_the_edition_of_the_values_that_it_was_written_for(dated):
    dated.make_pack(USER, pack="user", header="uses: {demo: 1}")
    result = dated.check("user")
    assert result.row("user/force").utilisation == pytest.approx(0.3)
    assert result.packs[1].why.startswith("the one that user@1 was written for")


def test_its_examples_keep_that_edition_too(editions):
    editions.derive("change: F, old: 1000, new: 500, times: 2")
    editions.make_pack(USER, pack="user", header="uses: {demo: 1}")
    assert [trial.passed for trial in classcheck.run_examples("user", rules_path=editions.path)] == [True]


@pytest.mark.parametrize(("rules", "date"), [(["user", "demo"], None), (["user"], "2026-01-01")])
def test_a_lender_that_the_design_applies_or_dates_is_in_the_design_s_edition(dated, rules, date):
    dated.make_pack(USER, pack="user", header="uses: {demo: 1}")
    assert dated.check(rules, contract_date=date).row("user/force").utilisation == pytest.approx(0.6)


def test_packs_that_were_written_for_different_editions_are_refused(dated):
    dated.make_pack(USER, pack="user", header="uses: {demo: 1}")
    dated.make_pack(USER, pack="other", header="uses: {demo: 2}")
    with pytest.raises(classcheck.InputError, match="user@1 for demo@1 and other@1 for demo@2"):
        dated.check(["user", "other"])


def test_lint_asks_a_pack_to_name_the_edition_that_it_uses(editions):
    editions.make_pack(USER, pack="user")
    [fault] = classcheck.lint_rules("user", examples=False, rules_path=editions.path)
    assert "uses: {demo: 1}" in fault.message


def test_a_user_cannot_shadow_a_shipped_edition(editions):
    editions.make_pack(pack="fsicr", edition="2021")
    with pytest.raises(classcheck.InputError, match="fsicr@2021 is already in"):
        editions.check()


def test_an_edition_that_is_not_used_is_not_read(editions):
    editions.derive(header="draft: yes")
    (editions.path / "demo/2/changes.yaml").write_text("[ not YAML")
    assert editions.check().verdict == "compliant"


def test_an_edition_whose_base_is_not_on_file_stops_only_its_own_pack(editions):
    editions.derive(pack="yard", base="elsewhere@1")
    assert editions.check().verdict == "compliant"
    with pytest.raises(classcheck.InputError, match="no edition elsewhere@1"):
        classcheck.list_packs(rules_path=editions.path)
