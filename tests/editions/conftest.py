import textwrap

import pytest

import classcheck
from classcheck.editions.api import diff

LOADS = """
    id: loads
    title: Loads
    for_each: rudders.*
    clauses: {"1": Loads, "1.1": Factor, "1.2": Force, "1.3": {title: Remarks, status: informative}}
    load_cases: {direction: [ahead, astern]}
    inputs:
      kind: {from: vessel.type}
      v: {from: vessel.speed_ahead, unit: kn}
      A: {from: area, unit: m2}
      h: {from: height, unit: m}
    rules:
      - value: c
        clause: "1.1"
        title: Factor
        table: {keys: [kind], rows: {motor yacht | sailing yacht: 100, tug: 140}}
        examples:
          - {given: {kind: motor yacht}, expect: 100, source: model-computed}
          - {given: {kind: tug}, expect: 140, source: model-computed}
      - value: F
        clause: "1.2"
        title: Force
        unit: kN
        empirical: yes
        cases:
          - {when: "v <= 20 [kn]", formula: c * A * v**2 / 1000}
          - {formula: c * A * v * 20 / 1000}
        examples:
          - {given: {c: 100, A: 3 m2, v: 10 kn}, expect: 30 kN, source: model-computed}
          - {given: {c: 100, A: 3 m2, v: 25 kn}, expect: 150 kN, source: model-computed}
      - value: M
        clause: "1.2"
        title: Moment
        unit: kNm
        formula: F * h / 2
        examples: [{given: {c: 100, A: 3 m2, v: 10 kn, h: 3 m}, expect: 45 kNm, source: A book}]
"""
STOCK = """
    id: stock
    title: Stock
    for_each: rudders.*
    clauses: {"2": Stock, "2.1": Stress, "2.2": Strength, "2.3": Paint}
    inputs:
      d: {from: stock.neck_diameter, unit: mm}
      R_e: {from: stock.material.yield_strength, unit: MPa}
    rules:
      - value: sigma
        clause: "2.1"
        title: Stress
        unit: MPa
        formula: 10 * M / d**3
        examples: [{given: {M: 45 kNm, d: 100 mm}, expect: 450 MPa, source: model-computed}]
      - check: strength
        clause: "2.2"
        title: Strength
        require: R_e / sigma >= 1.5
        examples:
          - {given: {R_e: 900 MPa, sigma: 100 MPa}, expect: pass, source: model-computed}
          - {given: {R_e: 110 MPa, sigma: 100 MPa}, expect: fail, source: model-computed}
      - {review: paint, clause: "2.3", title: Paint, text: Show the paint.}
"""


class Editions:
    """demo@1, and editions that are written as changes to it."""

    def __init__(self, make_pack):
        self.make_pack = make_pack
        self.base()

    def base(self, *more, header=""):
        self.path = self.make_pack(LOADS, STOCK, *more, header=header)

    def derive(self, *entries, edition="2", base="1", header="", pack="demo", **files):
        """Each entry is a YAML map without its braces and note, and stands on a line of its own from line 2."""
        folder = self.path / pack / edition
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "pack.yaml").write_text(f"pack: {pack}\nedition: {edition}\nbased_on: {base}\n{header}\n", "utf-8")
        lines = (f"  - {{{entry}, note: Note {number}.}}\n" for number, entry in enumerate(entries, 1))
        (folder / "changes.yaml").write_text("changes:\n" + "".join(lines), "utf-8")
        for name, text in files.items():
            (folder / f"{name}.yaml").write_text(textwrap.dedent(text), "utf-8")

    def calc(self, name, edition="2", **given):
        return classcheck.calc(f"demo@{edition}/{name}", given, rules_path=self.path)

    def ledger(self, edition="2"):
        return {line.clause: line.standing for line in classcheck.coverage(f"demo@{edition}", rules_path=self.path)}

    def lint(self, examples=False):
        return "\n".join(map(str, classcheck.lint_rules("demo@2", examples=examples, rules_path=self.path)))

    def diff(self, *designs, **options):
        return diff("demo@1", "demo@2", designs, rules_path=self.path, **options)

    def design(self, rules="demo", evidence=None, **vessel):
        """By demo@1: F = 30 kN, M = 45 kNm, sigma = 450 MPa, and a utilisation of 0.9."""
        rudder = {"area": "3 m2", "height": "3 m", "stock": {"material": "steel", "neck_diameter": "100 mm"}}
        return classcheck.load(
            {
                "rules": [rules] if isinstance(rules, str | dict) else rules,
                "vessel": {"type": "motor yacht", "speed_ahead": "10 kn", **vessel},
                "materials": {"steel": {"yield_strength": "750 MPa"}},
                "rudders": {"main": rudder},
                "evidence": evidence or {"demo/paint": "Paint plan"},
            }
        )

    def check(self, *arguments, **vessel):
        return classcheck.check(self.design(*arguments, **vessel), rules_path=self.path)


@pytest.fixture
def editions(make_pack):
    return Editions(make_pack)
