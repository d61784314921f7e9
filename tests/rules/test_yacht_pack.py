"""The yacht pack as a whole: its fixtures and its ledger."""

from functools import cache
from pathlib import Path

import pytest

import classcheck

PACK = "dnv-yacht-3-7"
FIXTURES = Path(__file__).parents[2] / "fixtures"
YACHTS = [
    f"{kind}-yacht"
    for kind in ("motor", "composite-motor", "sailing", "lifting-keel", "canting-keel", "waterjet", "azimuthing")
]
RUDDERS = ["semi-spade-rudder", "sole-piece-rudder", "three-spade-rudders"]
# No fixture needs these rows. tests/verdicts has a design for each.
UNUSUAL = {
    f"{PACK}/{name}"
    for name in (
        "rudder-ice-speed",
        "composite-rudder-area-high-lift",
        "composite-rudder-high-lift",
        "composite-rudder-other-parts",
        "jet-thin-duct",
        "bracket-fastening",
        "composite-bracket-sizes",
        "composite-lug-tension",
        "composite-lug-strength",
    )
}

# The numbered headings and paragraphs of DNVGL-RU-YACHT Pt.3 Ch.7, July 2018, by section.
CLAUSES = {
    1: "1 1.1 1.2 1.3 1.3.1 1.3.2 1.3.3 2 2.1 2.2 2.2.1 2.2.2 2.2.3 2.3 2.3.1 2.3.2 2.4 2.4.1 2.4.2 3 3.1 3.1.1 "
    "3.1.2 3.1.3 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5",
    2: "1 1.1 1.1.1 1.1.2 1.1.3 1.1.4 1.2 1.2.1 1.2.2 1.2.3 1.3 1.4 1.4.1 1.4.2 1.4.3 1.4.4 1.5 2 2.1 2.1.1 2.1.2 "
    "2.1.3 2.2 2.2.1 2.2.2 2.2.3 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.2 3.2.1 3.3 3.3.1 3.3.2 3.3.3 3.4 4 4.1 4.2 "
    "4.3 4.4 5 5.1 5.2 5.3 5.4 5.5 5.6 5.7 5.8 5.9 5.10 6 6.1 6.1.1 6.1.2 6.1.3 6.1.4 6.2 6.2.1 6.2.2 6.2.3 "
    "6.2.4 6.2.5 6.3 6.3.1 6.3.2 7 7.1 7.1.1 7.1.2 7.1.3 7.1.4 7.2 7.2.1 7.2.2 7.2.3 7.3 7.3.1 7.3.2 7.4 7.4.1 "
    "7.4.2 7.4.3 7.4.4 7.4.5 7.4.6 7.4.7 7.5 7.5.1 7.5.2 7.5.3 7.5.4 7.6 8 9 9.1 9.2",
    3: "1 1.1 1.1.1 1.1.2 1.1.3 1.1.4 1.2 2 2.1 2.2 2.2.1 2.2.2 3 4 5",
    4: "1 2 2.1 2.2 2.3 2.4 2.5",
    5: "1 1.1 1.2 1.3 2 2.1 2.2 3 3.1 4 4.1 4.2 5 5.1 5.2 5.3",
    6: "1 1.1 1.2 2 2.1 2.2 2.2.1 2.2.2 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.1.5 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 "
    "3.2.6 3.3 3.3.1 3.4 3.4.1 3.4.2 3.4.3 4 5 5.1 5.2",
    7: "1 2 2.1 2.2 2.3 2.4 2.4.1 2.4.2 2.5 3",
    8: "1 1.1 1.1.1 1.1.2 1.1.3 2 2.1 2.1.1 2.1.2 2.1.3 2.1.4",
    9: "1 2 2.1 2.2 2.3 2.3.1 2.3.2 2.3.3 2.4 2.5 2.5.1",
}


@cache
def result_of(name):
    return classcheck.check(classcheck.load(FIXTURES / f"{name}.yaml"))


@pytest.mark.parametrize("name", YACHTS)
def test_a_complete_yacht_complies_with_every_section(name):
    result = result_of(name)
    assert result.verdict == "compliant"
    assert {row.clause.split()[0] for row in result.checks} == {f"Sec.{number}" for number in range(1, 10)}


def test_the_fixtures_meet_every_check_and_review_item_between_them():
    met = {row.id for name in YACHTS + RUDDERS for row in result_of(name).checks if row.status in ("pass", "attested")}
    assert met | UNUSUAL == {rule.id for rule in classcheck.list_rules(PACK) if rule.kind in ("check", "review")}


def test_the_ledger_lists_each_clause_of_the_document_once():
    printed = [f"Sec.{section} [{number}]" for section, numbers in CLAUSES.items() for number in numbers.split()]
    assert sorted(line.clause for line in classcheck.coverage(PACK)) == sorted(printed)


def test_the_ledger_leaves_no_clause_unaccounted_for():
    standings = {line.standing for line in classcheck.coverage(PACK)}
    assert standings == {"calculated", "review", "heading", "informative", "external"}
