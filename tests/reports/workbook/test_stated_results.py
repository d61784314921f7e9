"""Stated results, documents, contradictions and idle packs: the workbook never says more than `check` would."""

import random

import pytest

import classcheck
from tests.reports.workbook.spreadsheet import Seen, Trial, stale_cells

pytestmark = pytest.mark.libreoffice
HEADER = """
format: 1
edition: 1
title: Fictional rules
extra_inputs:
  extra.x: {description: Load, min: 0, max: 1000}
  extra.y: {description: Size, min: 0, max: 1000}
  extra.z: {description: Other size, min: 0, max: 1000}
  extra.spare: {description: Read by nothing}
  extra.blank: {description: Read only by a consistency check}
  extra.first: {description: First choice}
  extra.second: {description: Second choice}
  extra.p: {description: P, kind: flag}
  extra.named: {description: Named, stated_in: named-test}
  extra.unnamed: {description: Unnamed, stated_in: unnamed-test}
  extra.refused: {description: Refused, stated_in: refused-test}
  extra.limited: {description: Limited, stated_in: limited-test}
  extra.stress: {description: Stress, stated_in: named-test}
inputs:
  x: {from: extra.x}
  y: {from: extra.y}
  z: {from: extra.z}
  p: {from: extra.p}
  named: {from: extra.named}
  unnamed: {from: extra.unnamed}
  refused: {from: extra.refused}
  limited: {from: extra.limited}
  floor: {from: extra.unnamed, only_stricter: yes}
  either: {from: extra.first, otherwise: extra.second}
  no_hub: {is_none: shaft_lines.*.propeller.hub}
  hub: {from: shaft_lines.*.propeller.hub.diameter}
"""
RULES = {
    "demo": [
        "value: F, load: yes, applies: x > 1, formula: x",
        "value: s, from: extra.stress, formula: F / z",
        "value: u, from: extra.unnamed, formula: either",
        "value: picked, cases: [{when: p, formula: named}, {when: y > 50, formula: refused}, {formula: y}]",
        "check: plain, require: y <= 100",
        "check: named, require: named <= 100",
        "check: limited, require: limited <= 100",
        "check: optional, applies: given(unnamed), require: unnamed <= 100",
        "check: asked, require: y <= 100 or given(unnamed)",
        "check: stricter, applies: given(floor), require: 'max(floor, y) <= 100'",
        "check: vouched, applies: given(unnamed), require: unnamed <= 100",
        "check: chosen, require: picked <= 100",
        "check: overruled, require: picked <= 100",
        "check: exempt, applies: picked > 500, require: y <= 100",
        "check: stress, require: s <= 100",
        "check: doubtful, on_failure: review, require: y <= 60, caution: 'The size {y} is unusual.'",
        "check: excused, on_failure: review, require: y <= 60",
        "check: impossible, on_failure: error, require: y <= 70",
        "check: implied, on_failure: incomplete, needs: extra.spare, require: y <= 80",
        "check: fallback, require: either <= 100",
        "review: seen, text: Look.",
    ],
    "other": ["check: sometimes, applies: y >= 10, require: y <= 900"],
    "guards": [
        "value: room, formula: x + 100",
        "check: fits, on_failure: error, require: z <= room, caution: 'Make {z} smaller.'",
        "check: unasked, on_failure: error, inputs: {w: {from: extra.blank}}, require: z <= w",
        "check: partly, on_failure: error, inputs: {w: {from: extra.blank}}, require: z <= w and z <= 900",
        "check: usual, on_failure: review, require: z <= 50",
    ],
}
LINES = """
id: lines
title: Lines
clauses: {"2": Lines}
for_each: shaft_lines.*
rules:
  - {check: hub, clause: "2", title: Hub, applies: not no_hub, require: "hub >= 1 [mm]"}
  - {check: any-hub, clause: "2", title: Any hub, applies: given(hub), require: "hub >= 1 [mm]"}
"""
NOZZLES = """
id: nozzles
title: Nozzles
clauses: {"3": Nozzles}
for_each: shaft_lines.*.shafts.*
if_absent: not-applicable
rules:
  - {review: finish, clause: "3", title: Finish, text: Look.}
"""
HUB = "shaft_lines.main.propeller.hub.diameter"
DESIGN = {
    "rules": ["demo", "other"],
    "extra": {"x": "100", "y": "40", "z": "2", "p": "yes", "named": "90", "limited": "90", "second": "5", "spare": "1"},
    "shaft_lines": {"main": {"propeller": {"blades": "4", "hub": "none"}}},
    "evidence": {
        "named-test": "Report 1",
        "refused-test": {"document": "Report 2", "status": "rejected"},
        "limited-test": {"document": "Report 3", "loads": {"demo/F": "120"}},
        "demo/vouched": "Letter 4",
        "demo/overruled": "Letter 5",
        "demo/excused": "Letter 6",
        "demo/seen": {"document": "Letter 7", "loads": {"demo/F": "150"}},
    },
}
# The changes, then a row with its status, and the verdict.
CASES = {
    "nothing": ({}, "named", "pass", "compliant"),
    "a stated result with its document": ({"extra.named": 95}, "named", "pass", "compliant"),
    "a stated result that fails": ({"extra.named": 101}, "named", "fail", "non-compliant"),
    "a stated result in an empty cell": ({"extra.unnamed": 50}, "optional", "review", "open"),
    "a stated result that is only asked for": ({"extra.unnamed": 50}, "asked", "pass", "open"),
    "a stated result that is only stricter": ({"extra.unnamed": 50}, "stricter", "pass", "open"),
    "a stated result with evidence for its row": ({"extra.unnamed": 50}, "vouched", "pass", "open"),
    "a rejected document": ({"extra.p": "no", "extra.y": 55, "extra.refused": 9}, "overruled", "review", "open"),
    "an exemption on it": ({"extra.p": "no", "extra.y": 55, "extra.refused": 9}, "exempt", "review", "open"),
    "a load within its record": ({"extra.x": 120}, "limited", "pass", "compliant"),
    "a load above its record": ({"extra.x": 121}, "limited", "review", "open"),
    "a load above that of a review": ({"extra.x": 151}, "seen", "review", "open"),
    "a load that no longer applies": ({"extra.x": 1}, "seen", "review", "open"),
    "a doubt": ({"extra.y": 65}, "doubtful", "review", "open"),
    "a doubt with evidence": ({"extra.y": 65}, "excused", "attested", "open"),
    "an impossible figure": ({"extra.y": 85}, "impossible", "error", "open"),
    "an implied part": ({"extra.y": 85}, "implied", "incomplete", "open"),
    "a stated result beside its formula": ({"extra.stress": 80, "extra.z": 0.5}, "stress", "rerun", "rerun"),
    "a stated result with no formula to go on": ({"extra.stress": 80, "extra.z": None}, "stress", "pass", "compliant"),
    "a contradiction": ({"extra.z": 300}, "plain", "pass", "open"),
    "a contradiction beside a blank": ({"extra.z": 950}, "plain", "pass", "open"),
    "an idle pack": ({"extra.y": 5}, "plain", "pass", "open"),
    "the second of two fields": ({"extra.second": 200}, "fallback", "fail", "non-compliant"),
    "a part that was none": ({HUB: 500}, "hub", "rerun", "rerun"),
}
_TRIALS = {repr(case[0]): case[0] for case in CASES.values()}


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    root = tmp_path_factory.mktemp("packs")
    for pack, rules in RULES.items():
        folder = root / pack / "1"
        folder.mkdir(parents=True)
        (folder / "pack.yaml").write_text(
            f"{HEADER}pack: {pack}\n" + "always_runs: yes\n" * (pack == "guards"), "utf-8"
        )
        lines = "".join(f'  - {{{rule}, title: T, clause: "1"}}\n' for rule in rules)
        (folder / "1.yaml").write_text(f'id: all\ntitle: All\nclauses: {{"1": All}}\nrules:\n{lines}', "utf-8")
    (root / "demo/1/2.yaml").write_text(LINES, "utf-8")
    (root / "demo/1/3.yaml").write_text(NOZZLES, "utf-8")
    return root


@pytest.fixture(scope="module")
def sound(packs, tmp_path_factory):
    return Trial(DESIGN, tmp_path_factory.mktemp("stated"), packs)


@pytest.fixture(scope="module")
def after(sound):
    seen = dict(zip(_TRIALS, sound.recalculated(*_TRIALS.values()), strict=True))
    return lambda case: seen[repr(CASES[case][0])]


def summary(seen):
    return " | ".join(str(cell) for row in seen.cells("Summary") for cell in row if cell != "")


@pytest.mark.parametrize("case", CASES)
def test_the_status_and_the_verdict_after_typing(sound, after, case):
    changes, name, status, verdict = CASES[case]
    assert (after(case).status(f"demo/{name}"), after(case).verdict) == (status, verdict)
    assert HUB in changes or sound.differences(after(case), changes) == []


def test_the_stored_values_are_those_that_it_calculates(sound, after):
    assert stale_cells(sound.content, after("nothing")) == []


def test_the_matrix_has_the_basis_and_the_document(after):
    def shown(case, name):
        return [after(case).row(f"demo/{name}")[column] for column in ("Basis", "Document")]

    assert shown("nothing", "plain") == ["calculated", ""]
    assert shown("nothing", "seen") == ["stated", "Letter 7"]
    assert shown("a stated result with its document", "named") == ["stated", "Report 1"]
    assert shown("a stated result in an empty cell", "optional") == ["stated", ""]
    assert "evidence.unnamed-test" in after("a stated result in an empty cell").row("demo/optional")["Remarks"]
    assert "a load has risen" in after("a load above its record").row("demo/limited")["Remarks"]


def test_a_caution_is_shown_only_where_its_criterion_does_not_hold(after):
    assert after("a doubt").row("demo/doubtful")["Remarks"] == "The size 65 is unusual."
    assert after("an idle pack").row("demo/doubtful")["Remarks"] == ""


def test_the_summary_counts_the_kinds_of_pass_apart(after):
    assert "9 pass by calculation | 4 pass on stated results | 1 attested" in summary(after("nothing"))
    after_stating = summary(after("a stated result with no formula to go on"))
    assert "8 pass by calculation | 5 pass on stated results | 1 attested" in after_stating


def test_the_summary_names_a_typed_contradiction_that_is_in_no_row_of_the_matrix(after):
    seen = after("a contradiction")
    assert "error: guards/fits. To be met: T. Make 300 smaller." in summary(seen)
    assert [id for id, _ in seen.rows if id.startswith("guards/")] == []
    assert "guards/" not in summary(after("nothing"))


def test_a_consistency_check_that_can_find_nothing_is_left_out_with_its_blank_field(sound, after):
    seen = after("a contradiction beside a blank")
    assert "extra.blank" not in sound.inputs and ("guards/unasked", "", "") not in seen.lines
    assert seen.value("guards/partly") == "error"


def test_the_summary_names_an_idle_pack(after):
    assert ["NO ROW APPLIES" in summary(after(case)) for case in ("nothing", "an idle pack")] == [False, True]


def test_what_is_not_described_or_not_read_is_listed(sound):
    seen = Seen(sound.content)
    assert "Not described, so not checked: shafts in shaft_lines.main." in summary(seen)
    assert ["extra.spare", "1", "No rule of the chosen packs and sections reads it"] in seen.cells("Unused")


def test_seeded_changes_agree_with_the_engine_from_an_unsound_start(packs, tmp_path):
    start = {"extra.x": "130", "extra.y": "65", "extra.z": "300", "extra.unnamed": "7", "extra.stress": "50"}
    trial, chance = Trial(DESIGN, tmp_path, packs, start), random.Random(1)
    pools = dict.fromkeys(("named", "unnamed", "refused", "limited", "stress"), (None, 50, 50, 150))
    pools |= {"x": (None, 1, 100, 130, 200), "y": (5, 40, 55, 65), "z": (None, 0.5, 2, 60), "p": (None, "yes", "no")}
    trials = [{}, *({f"extra.{name}": chance.choice(pool) for name, pool in pools.items()} for _ in range(12))]
    seen = trial.recalculated(*trials)
    assert stale_cells(trial.content, seen[0]) == []
    assert [found for pair in zip(seen, trials, strict=True) for found in trial.differences(*pair)] == []
    assert {one.status("guards/usual") for one in seen} == {"review", "no finding"}


@pytest.mark.parametrize(
    ("evidence", "status"), [({}, "review"), ({"evidence.demo/stress-by-calculation": "Note 8"}, "attested")]
)
def test_a_row_by_calculation_stands_until_an_input_behind_it_changes(packs, tmp_path, evidence, status):
    trial = Trial(DESIGN, tmp_path, packs, {"extra.stress": "80", "extra.z": "0.5", **evidence})
    same, apart, behind = trial.recalculated({}, {"extra.y": 41}, {"extra.z": 2})
    assert stale_cells(trial.content, same) == []
    assert trial.differences(apart, {"extra.y": 41}) == []
    assert [one.status("demo/stress-by-calculation") for one in (apart, behind)] == [status, "rerun"]
    assert [apart.row(f"demo/stress{end}")["Provided"] for end in ("", "-by-calculation")] == [80, 200]
    assert (apart.verdict, behind.verdict) == ("open" if status == "review" else "compliant", "rerun")


def test_clearing_the_first_of_two_fields_asks_for_a_new_run(packs, tmp_path):
    trial = Trial(DESIGN, tmp_path, packs, {"extra.first": "7"})
    seen = trial.recalculated({"extra.first": 8}, {"extra.first": None})
    assert [one.status("demo/fallback") for one in seen] == ["pass", "rerun"]


def test_against_an_earlier_revision_an_outdated_row_stays_in_review_and_a_rise_asks_for_a_new_run(packs, tmp_path):
    earlier = tmp_path / "earlier.json"
    classcheck.check(classcheck.load(DESIGN), rules_path=packs).write(earlier)
    risen = Trial(DESIGN, tmp_path, packs, {"extra.x": "110"}, earlier)
    same, changed = risen.recalculated({}, {"extra.named": 80})
    assert stale_cells(risen.content, same) == []
    assert (changed.status("demo/named"), changed.status("demo/limited"), changed.verdict) == ("review", "pass", "open")
    lower, higher = Trial(DESIGN, tmp_path, packs, {}, earlier).recalculated({"extra.x": 90}, {"extra.x": 110})
    assert (lower.verdict, higher.verdict, higher.status("demo/named")) == ("compliant", "rerun", "rerun")
