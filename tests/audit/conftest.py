"""A fictional pack whose figures are easily worked out by eye.

D = 4 m, n = 2 rps, so: speed 1.6 rps, grade 7, load = 3 * 7 * 1.6**2 * 4 = 215.04 kN, part loads 107.52 and 43.008 kN,
area = 4 pi = 12.5664 m2, pressure = 215.04 / (4 pi) = 17.1123 kPa, rim = 8 pi = 25.1327 m/s.
"""

import pytest

import classcheck
from classcheck.audit.api import audit

SECTION = """
id: loads
title: Loads
for_each: shaft_lines.*.propeller
clauses: {"1": Loads, "2": Limits, "3": Pressure}
load_cases: {way: [ahead, astern]}
inputs:
  D: {from: diameter, unit: m}
  n: {from: shaft_lines.*.speed, unit: rps}
  T: {from: thrust, unit: kN}
  ducted: {from: ducted}
  ice: {from: vessel.ice_class}
rules:
  - {value: speed, clause: "1", title: Speed, unit: rps, cases: [{when: ducted, formula: n}, {formula: 0.8 * n}]}
  - {value: grade, clause: "1", title: Grade, table: {name: Table 1, keys: [ice], rows: {IA: 7, IB: 5.3}}}
  - {value: load, clause: "1", title: Load, unit: kN, empirical: yes, formula: 3 * grade * speed**2 * D}
  - value: part_load
    clause: "1"
    title: Part load
    unit: kN
    over: way
    cases: [{when: way == 'ahead', formula: 0.5 * load}, {formula: 0.2 * load}]
  - {value: area, clause: "1", title: Area, unit: m2, formula: pi / 4 * D**2}
  - {value: pressure, clause: "1", title: Pressure, unit: kPa, formula: load / area}
  - value: rim
    clause: "1"
    title: Rim speed
    unit: m/s
    formula: pi * D * n
    errata: [{printed: D + n, applied: D times n, reason: Dimensions, as_printed: pi * (D + n)}]
  - {value: spare, clause: "1", title: Spare thrust, unit: kN, formula: T - load}
  - {value: half_spare, clause: "1", title: Half of it, unit: kN, formula: spare / 2}
  - {value: duct_load, clause: "1", title: Duct load, unit: kN, applies: ducted, formula: 2 * load}
  - {value: big, clause: "1", title: It is big, type: flag, formula: "D > 3 [m]"}
  - {value: span, clause: "1", title: Span, unit: m, formula: 1.5 * D}
  - {value: gap, clause: "1", title: Gap, unit: m, formula: 0.1 * D}
  - {check: pressure-limit, clause: "3", title: Pressure, require: "pressure <= 17 [kPa]"}
  - {check: part-limit, clause: "2", title: Part load, over: way, require: "part_load <= 150 [kN]"}
  - {check: span-least, clause: "2", title: Least span, require: "span >= 5 [m]"}
  - {check: span-most, clause: "2", title: Greatest span, require: "span <= 9 [m]"}
  - {check: gap-thrust, clause: "2", title: Thrust on the gap, require: "T / gap <= 900 [kN/m]"}
  - {review: finish, clause: "2", title: Finish, text: Look at it.}
"""


@pytest.fixture
def audited(make_pack):
    """Audits claims, each a map or a pair of the rule's name and what is stated."""
    folder = make_pack(SECTION)

    def run(*claims, lines=("main",), rules=("demo",), **top):
        line = {"speed": "120 rpm", "propeller": {"diameter": "4 m", "ducted": "no"}}
        design = {"rules": list(rules), "vessel": {"ice_class": "IA"}, "shaft_lines": dict.fromkeys(lines, line)}
        entries = [c if isinstance(c, dict) else {"id": f"demo/{c[0]}", "stated": c[1]} for c in claims]
        return audit(classcheck.load(design), {"claims": entries, **top}, rules_path=folder)

    return run
