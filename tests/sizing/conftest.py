"""A fictional pack on one shaft, and the comparison of a sweep with one check for each point."""

import itertools
import math

import pytest

import classcheck
from classcheck.sizing.api import sweep
from classcheck.sizing.grid import key_of

HEAD = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts, "2": More}
load_cases: {direction: [ahead, astern], i: {count: I}}
inputs:
  d: {from: outer_diameter, unit: mm}
  bore: {from: bore, unit: mm}
  kind: {from: kind}
  Q: {from: peak_torque, unit: kNm}
  s_y: {from: material.yield_strength, unit: MPa}
  n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - {value: I, clause: "1", title: Blocks, formula: Z}
  - {value: x, clause: "1", title: Diameter as a number, formula: "d / 1 [mm]"}
"""
DESIGN = {
    "rules": ["demo"],
    "materials": {"1.4462": {"yield_strength": "300 MPa"}},
    "shaft_lines": {
        "main": {
            "speed": "120 rpm",
            "propeller": {"blades": "4"},
            "shafts": {"tail": {"kind": "propeller shaft", "outer_diameter": "200 mm", "material": "1.4462"}},
        }
    },
}


@pytest.fixture
def demo(make_pack):
    """Gives a function that loads the design with some inputs set. Each rule is the inside of a YAML map.

    `guards` make a pack that always runs, and `other` a second one that the design names.
    """

    def section(rules):
        return HEAD + "".join(f"  - {{{r}, title: T{'' if 'clause' in r else ', clause: 1'}}}\n" for r in rules)

    def make(*rules, set=None, header="", guards=(), other=()):
        design = {**DESIGN, "rules_path": [str(make_pack(section(rules), header=header))]}
        if guards:
            make_pack(section(guards), pack="guards", header="always_runs: yes")
        if other:
            make_pack(section(other), pack="other")
            design["rules"] = ["demo", "other"]
        return lambda more=None: classcheck.load(design, {**(set or {}), **(more or {})})

    return make


@pytest.fixture
def same_as_checks():
    """Asserts that a sweep with every value equals `check` at each point, and gives the statuses that came up."""

    def compare(load, vary):
        first = classcheck.check(load())
        values = list(dict.fromkeys(first.steps[index].id for index in first.value_order))
        found = sweep(load(), vary, values=values)
        frame, others = found.to_frame(), set()
        for place, texts in enumerate(itertools.product(*vary.values())):
            try:
                result = classcheck.check(load(dict(zip(vary, texts, strict=True))))
            except classcheck.InputError:
                assert set(frame.filter(regex="status$|^verdict$").iloc[place]) == {"implausible"}
                continue
            _compare_point(found, frame.iloc[place], place, result)
            listed = {track.key for track in found.checks}
            others.add(frozenset((key, row.status) for key, row in _rows(result).items() if key not in listed))
        assert len(others) <= 1, "a row that the sweep leaves out changes its status"
        return set(frame.filter(regex=" status$").to_numpy().ravel())

    return compare


def _rows(result):
    return {(row.id, row.subject, row.case): row for row in result.checks}


def _compare_point(found, line, place, result):
    assert line["verdict"] == result.verdict
    rows = _rows(result)
    for track in found.checks:
        row = rows.get(track.key)
        assert line[f"{track.label} status"] == (row.status if row else "not-applicable"), (track.label, place)
        assert _figure(track.figures[place]) == _about(row and row.utilisation), (track.label, place)
    values = {key_of(step.node): step.value for step in result.values}
    for track in found.values:
        assert _figure(track.figures[place]) == _about(values.get(key_of(track.node))), (track.label, place)


def _about(figure):
    return pytest.approx(figure, rel=1e-9, abs=1e-9) if isinstance(figure, float) else figure


def _figure(entry):
    return None if isinstance(entry, float) and math.isnan(entry) else entry
