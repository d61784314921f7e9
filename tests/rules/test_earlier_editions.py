import pytest

import classcheck
from classcheck.editions.api import diff


def test_cg_0041_gained_sec_8_and_nothing_else(fixtures):
    found = diff("dnv-cg-0041@2016-03", "dnv-cg-0041@2019-07", fixtures / "ducted-cp-pc6.yaml")
    assert {(c.kind, c.clause[:5]) for c in found.changes if c.kind != "editorial"} == {("added", "Sec.8")}
    effects = found.impacts[0].effects
    assert {(effect.kind, effect.row.clause[:5]) for effect in effects} == {("added", "Sec.8")}
    assert {"dnv-cg-0041/nozzle-ice-force", "dnv-cg-0041/rudder-ice-force"} <= {effect.row.id for effect in effects}


def test_the_yacht_editions_differ_in_sec_1_and_their_dates_only():
    found = diff("dnv-yacht-3-7@2017-07", "dnv-yacht-3-7@2018-07")
    assert {c.clause[:5] or c.aspect for c in found.changes if c.kind != "editorial"} == {"Sec.1", "in force"}


@pytest.mark.parametrize(
    ("date", "edition"), [("2018-01-01", "2017-07"), ("2018-12-31", "2017-07"), ("2019-01-01", "2018-07")]
)
def test_a_yacht_s_contract_date_picks_the_edition(date, edition):
    result = classcheck.check(classcheck.load({"rules": ["dnv-yacht-3-7"], "vessel": {"contract_date": date}}))
    [use] = result.packs
    assert (use.pack.edition, "derived from" in use.why) == (edition, edition == "2017-07")


def test_the_section_that_is_not_on_file_keeps_a_yacht_from_complying_unseen(fixtures):
    result = classcheck.check(fixtures / "motor-yacht.yaml", "dnv-yacht-3-7@2017-07")
    assert [(row.id, row.status) for row in result.checks if row.clause.startswith("Sec.1")] == [
        ("dnv-yacht-3-7/general-requirements", "review")
    ]


@pytest.mark.parametrize("name", ["dnv-cg-0041@2016-03", "dnv-yacht-3-7@2017-07"])
def test_an_earlier_edition_is_sound(name):
    assert classcheck.lint_rules(name, examples=False) == []
