"""What a formula cannot follow, or must not believe, never leaves a pass standing."""

import datetime

import pytest

from tests.reports.workbook.fictional import DESIGN, LINE, TAIL
from tests.reports.workbook.spreadsheet import Trial

pytestmark = pytest.mark.libreoffice
CASES = {
    "a method's argument": ({"extra.a": 2.5}, "demo/by-method", "rerun"),
    "an input that leaves a method's argument as it was": ({"extra.a": -2, "extra.b": 4}, "demo/by-method", "pass"),
    "a method's argument cleared": ({"extra.a": None}, "demo/by-method", "incomplete"),
    "a method that was not run": ({"extra.p": "no"}, "demo/by-method", "rerun"),
    "a formula in the place of a method": ({"extra.p": "no", "extra.q": "yes"}, "demo/by-method", "pass"),
    "an input beside a method on lists": ({"extra.a": 2.5}, "demo/lasting", "pass"),
    "a figure in a method's list": ({"materials.1.4462.yield_strength": 460}, "demo/lasting", "rerun"),
    "the count of load cases": ({"extra.count": 4}, "demo/summed", "rerun"),
    "a count that is none": ({"extra.count": 2.5}, "demo/summed", "error"),
    "a material's name": ({f"{TAIL}.material": "steel"}, "demo/strong", "rerun"),
    "a thread": ({f"{LINE}.propeller.blade_bolts.thread": "M300"}, "demo/bolted", "rerun"),
    "an absent component": ({f"{LINE}.propeller.hub.diameter": 900}, "demo/hubs", "rerun"),
    "a field of an absent component": ({f"{LINE}.propeller.hub.diameter": 900}, "demo/hub-size", "pass"),
    "the contract date": ({"vessel.contract_date": datetime.date(2001, 1, 1)}, "demo/plain", "rerun"),
    "text for a number": ({"extra.b": "3 m"}, "demo/plain", "invalid input"),
    "a number stored as text": ({"extra.b": "3"}, "demo/plain", "invalid input"),
    "an error for a number": ({"extra.b": "=1/0"}, "demo/plain", "invalid input"),
    "text in the place of a default": ({"extra.c": "about 2"}, "demo/defaulted", "invalid input"),
    "an implausible figure": ({"extra.b": 101}, "demo/plain", "invalid input"),
    "half a blade": ({f"{LINE}.propeller.blades": 4.5}, "demo/bladed", "invalid input"),
    "a bore wider than its shaft": ({f"{TAIL}.bore": 250}, "demo/strong", "invalid input"),
    "a misspelt choice": ({"extra.p": "yse"}, "demo/limited", "invalid input"),
    "text for a substantiated figure": ({"substantiated.demo/allowed": "x"}, "demo/rests", "invalid input"),
    "an unallowed substantiation": ({"extra.q": "yes"}, "demo/rests", "review"),
    "an attested substantiation, which may fail as calculated": ({"extra.q": "yes"}, "demo/vouched", "rerun"),
    "an exemption by an unallowed substantiation": ({"extra.q": "yes"}, "demo/exempt", "review"),
    "a substantiation below nought": ({"substantiated.demo/allowed": -1}, "demo/rests", "review"),
}
_TRIALS = {repr(changes): changes for changes, _, _ in CASES.values()}


@pytest.fixture(scope="module")
def after(demo):
    seen = dict(zip(_TRIALS, demo.recalculated(*_TRIALS.values()), strict=True))
    return lambda case: seen[repr(CASES[case][0])]


@pytest.mark.parametrize("case", CASES)
def test_the_status_after_a_change_of(demo, after, case):
    _, id, status = CASES[case]
    assert demo.result.row(id).status in ("pass", "not-applicable", "incomplete")
    assert after(case).status(id) == status


def test_an_invalid_input_is_the_verdict_and_is_marked_where_it_stands(after):
    seen = after("a misspelt choice")
    assert seen.verdict == "invalid input"
    assert [row[1] for row in seen.cells("Inputs") if row[5] == "invalid input"] == ["p"]


def test_a_rerun_leaves_other_rows_standing(after):
    assert after("a material's name").status("demo/plain") == "pass"


def test_remarks_and_figures_put_in_follow_the_inputs(after):
    seen = after("a method's argument")
    assert after("a thread").row("demo/plain")["Remarks"] == "Mind a = 2."
    assert seen.row("demo/plain")["Remarks"] == "Mind a = 2.5."
    assert seen.lines["demo/cased", "", ""][4:7] == ["b\n(if a > 2)", "b = 3; a = 2.5", 3]
    assert any("CHANGED" in str(cell) for row in seen.cells("Summary") for cell in row)


def test_the_verdict_and_the_open_items_follow(fixtures, tmp_path, make_pack):
    rules = """
        id: all
        title: All
        for_each: shaft_lines.*.shafts.*
        clauses: {"1": All}
        inputs: {s_y: {from: material.yield_strength}}
        rules:
          - {check: strong, clause: "1", title: Strong enough, require: "s_y >= 400 [MPa]"}
          - {check: stronger, clause: "1", title: Better, level: guidance, require: "s_y >= 900 [MPa]"}
    """
    design = {key: DESIGN[key] for key in ("rules", "materials", "shaft_lines")}
    trial, strength = Trial(design, tmp_path, make_pack(rules)), "materials.1.4462.yield_strength"
    seen = trial.recalculated({strength: 400}, {strength: 399}, {strength: None}, {f"{TAIL}.material": "steel"})
    assert [one.verdict for one in seen] == ["compliant", "non-compliant", "open", "rerun"]
    listed = [[row[:2] for row in one.cells("Summary") if str(row[1]).startswith("demo/")] for one in seen[:2]]
    assert listed == [[], [["fail", "demo/strong"]]]
