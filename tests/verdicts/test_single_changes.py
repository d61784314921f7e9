"""A seeded sample of the changes that `python -m tools.single_changes` makes."""

import random

import pytest
import yaml

from classcheck.schemas.design.structure import slot_at
from tools.single_changes.trials import HAS_MARGIN, LISTED_AS_UNDESCRIBED, LISTED_AS_UNUSED, Trials, listed_reasons

SAMPLED = ["baltic-thruster", "built-up-propeller-revised", "ia-super-hull", "polar-icebreaker", "sailing-yacht"]


@pytest.mark.parametrize("name", SAMPLED)
def test_a_sample_of_single_changes_finds_nothing_unexplained(fixtures, name):
    trials = Trials(fixtures / f"{name}.yaml")
    findings = map(trials.finding, random.Random(name).sample(list(trials.changes()), 30))
    assert [str(finding) for finding in findings if finding and not finding.reason] == []


def test_each_reason_is_for_a_field_of_the_model():
    reasons = listed_reasons()
    assert reasons
    for (kind, pattern), reason in reasons.items():
        is_number = slot_at(pattern.split(".")).spec.kind in ("quantity", "whole", "taper")
        assert reason and (kind != "number" or is_number), pattern


LINE = """
id: line
title: Line
for_each: shaft_lines.*
clauses: {"1": Line}
inputs: {P: {from: power}, n: {from: speed}, I: {from: total_inertia}, air: {from: air_started}}
rules:
  - {value: idle, clause: "1", title: Read by no check, unit: rpm, formula: n}
  - {check: power, clause: "1", title: Power, require: "P <= 5000 [kW]"}
  - {check: inertia, clause: "1", title: Inertia, applies: air, require: "I > 0 [kg m2]"}
"""
CLUTCHES = """
id: clutches
title: Clutches
for_each: shaft_lines.*.clutches.*
if_absent: not-applicable
clauses: {"2": Clutches}
inputs: {Q: {from: static_torque}}
rules:
  - {check: clutch, clause: "2", title: Clutch, require: "Q >= 1 [kNm]"}
"""


def test_the_tool_finds_the_gaps_of_a_careless_pack(make_pack, tmp_path, monkeypatch):
    monkeypatch.setattr("tools.single_changes.trials.listed_reasons", dict)
    monkeypatch.setattr("classcheck.engine.packs.library.Library.always_running", [])
    make_pack(LINE, CLUTCHES)
    line = {
        "power": "1000 kW",
        "speed": "100 rpm",
        "total_inertia": "50 kg m2",
        "motor_peak_torque": "200 kNm",
        "air_started": "yes",
        "evidence": {"demo/inertia": "Report 7", "demo/clutch": "Report 8"},
        "clutches": {"first": {"static_torque": "150 kNm"}},
    }
    design = {"rules": ["demo"], "rules_path": ["packs"], "shaft_lines": {"main": line}}
    (tmp_path / "design.yaml").write_text(yaml.safe_dump(design))
    trials = Trials(tmp_path / "design.yaml")
    findings = filter(None, map(trials.finding, trials.changes()))
    assert {finding.change.path[-1]: finding.reason for finding in findings} == {
        "speed": "",
        "air_started": "",
        "total_inertia": HAS_MARGIN,
        "motor_peak_torque": LISTED_AS_UNUSED,
        "clutches": LISTED_AS_UNDESCRIBED,
    }
