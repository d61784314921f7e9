"""A fictional pack and design for the PDF and the HTML report, with figures that can be worked out in the head."""

import pytest

import classcheck

SHAFTS = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Size of shafts, "2": Fatigue of shafts, "3": Workmanship, "9": Left out}
load_cases: {i: {count: I, title: block}}
inputs:
  d: {from: outer_diameter, unit: mm}
  Q: {from: peak_torque, unit: kNm}
  sigma_y: {from: material.yield_strength}
  P: {from: shaft_lines.*.power, unit: kW}
  n: {from: shaft_lines.*.speed, unit: rpm}
  Z: {from: shaft_lines.*.propeller.blades}
rules:
  - {value: d_i, clause: "1", title: Bore, from: bore, unit: mm, formula: "0"}
  - value: d_min
    clause: "1"
    title: Least diameter
    unit: mm
    empirical: yes
    substantiable: yes
    errata: [{printed: factor 9, applied: factor 90, reason: No shaft is so thin.}]
    doubts: [The text names no speed.]
    cases:
      - {when: "P < 500 [kW]", formula: "100"}
      - {formula: 90 * cbrt(P/n)}
  - {value: A, clause: "1", title: Section, unit: cm2, formula: pi/4 * (d**2 - d_i**2)}
  - {check: diameter, clause: "1", title: Diameter of the shaft, require: d >= d_min}
  - {check: torque, clause: "1", title: Peak torque, require: "Q <= 900 [kNm]"}
  - {check: giant, clause: "1", title: Rule for giants, applies: "d > 900 [mm]", require: Z >= 3}
  - {value: I, clause: "2", title: Number of blocks, formula: 3 * Z}
  - {value: sigma_i, clause: "2", title: Stress of a block, unit: MPa, over: i, formula: sigma_y / i}
  - {value: N_i, clause: "2", title: Cycles of a block, over: i, formula: 7 * i**3}
  - {value: N, clause: "2", title: All cycles, formula: sum_of(N_i)}
  - {check: cycles, clause: "2", title: Number of cycles, require: N <= 1e5}
  - figure: spectrum
    clause: "2"
    title: Stress spectrum
    panels:
      - x: {label: Cycles, log: yes}
        y: {label: Amplitude, unit: MPa}
        series: [{label: Blocks, x: N_i, y: sigma_i, style: step}]
  - {review: finish, clause: "3", title: Surface finish, text: Look at the fillets.}
  - {check: unasked, clause: "9", title: Not selected, require: Z >= 9}
"""
LINE = """
id: lines
title: Lines
for_each: shaft_lines.*
clauses: {"1": Power}
inputs: {P: {from: power, unit: kW}}
rules:
  - {check: power, clause: "1", title: Power of the line, require: "P <= 4000 [kW]"}
"""
DESIGN = {
    "project": {"name": "Test barge", "number": "DOC-7", "revision": "C", "checked_by": "The checker"},
    "rules": [{"pack": "demo", "sections": ["1", "2", "3"]}, "other"],
    "evidence": {"demo/torque": "Torsional analysis T-1"},
    "materials": {"steel": {"yield_strength": "360 MPa"}},
    "shaft_lines": {
        "main": {
            "power": "1 MW",
            "speed": "125 rpm",
            "propeller": {"blades": "4"},
            "shafts": {
                "tail": {"outer_diameter": "0.2 m", "material": "steel", "peak_torque": "90 kNm"},
                "tail end": {"outer_diameter": "0.17 m", "material": "steel"},
            },
        }
    },
}


@pytest.fixture(scope="session")
def barge(tmp_path_factory):
    """Checks the design, with some inputs changed. 90 ∛(1000/125) is 180 mm, so `tail` passes and `tail end` fails."""
    root = tmp_path_factory.mktemp("packs")
    for pack, section, notices in (("demo", SHAFTS, "[Keyways are not covered.]"), ("other", LINE, "[]")):
        folder = root / pack / "1"
        folder.mkdir(parents=True)
        (folder / "pack.yaml").write_text(f"pack: {pack}\nedition: 1\ntitle: Fiction\nnotices: {notices}\n", "utf-8")
        (folder / "1.yaml").write_text(section, "utf-8")

    def check(overrides=None, **keys):
        return classcheck.check(classcheck.load(DESIGN | keys, overrides), rules_path=root)

    return check
