"""A fictional pack that uses every operator and comes to every status, and a design for it."""

HEADER = """
format: 1
pack: demo
edition: 1
title: Fictional rules
notices: [Not for ships.]
extra_inputs:
  extra.a: {description: A, min: -100, max: 100}
  extra.b: {description: B, min: -100, max: 100}
  extra.c: {description: C, min: -100, max: 100}
  extra.count: {description: Blocks, min: 0, max: 9}
  extra.p: {description: P, kind: flag}
  extra.q: {description: Q, kind: flag}
  extra.grade: {description: Grade, choices: [a, C, B]}
  extra.tag: {description: Tag, kind: text}
  extra.day: {description: Day, kind: date}
inputs:
  a: {from: extra.a}
  b: {from: extra.b}
  c: {from: extra.c}
  p: {from: extra.p}
  q: {from: extra.q}
  grade: {from: extra.grade}
  tag: {from: extra.tag}
  day: {from: extra.day}
"""
NUMBERS = [
    "a - (b - c) * -a", "-a**2", "(-a)**2", "2**-b", "a**b", "a**(1/3)", "a**0.2 + c", "2**a**2", "a / b / c",
    "a / (b / c)", "1 / a + c", "sqrt(a) * c", "cbrt(a)", "abs(b)", "min(a, b, 2)", "max(a, c)", "exp(a * 9)",
    "ln(a) + log10(b)", "sin(a) + cos(b) * tan(c)", "asin(a / 3) + acos(b / 3) + atan(c)", "floor(a * 0.1 * 3 / 0.3)",
    "ceil(b * 0.1 * 3 / 0.3)", "floor(-a / 2) + ceil(-b / 2)", "pi * a", "a if p else b",
    "1 / a if p and b > 0 else c if not q else sqrt(b)", "c + (1 / b if a < 0 or q else 2)",
]  # fmt: skip
FLAGS = [
    "a < b", "a <= b", "a > b", "a >= b", "a == b", "a != b", "a >= 0", "-1 < a <= b", "a - c >= -b + 1", "p and q",
    "p or q", "not (p or a > 1) and (q or c < 0)", "p == q", "p != (a > b)", "q or 1 / a > c", "yes and p or no",
    "p if a > 0 else q", "grade == 'a'", "grade in ('C', 'B')", "grade not in ('a', 'B')", "a in (1, b)",
    "a not in (2, c)", "tag != 'x (1)'", "given(c)", "not given(tag)", "day >= date('2003-09-01')", "applies(partly)",
    "any_of(high)", "all_of(high)",
]  # fmt: skip
GENERAL = """
id: general
title: General
clauses: {"1": All}
load_cases: {way: [ahead, astern, still], i: {count: I}}
rules:
  - {value: I, from: extra.count}
  - {value: partly, applies: p, formula: a + 1}
  - {value: twice, applies: applies(partly) and c > 0, formula: 2 * partly}
  - {value: careless, formula: partly + c}
  - {value: own, from: extra.c, formula: a + b, errata: [{printed: a - b, applied: a + b, reason: A sign is lost.}]}
  - {value: ranged, valid: 0 < a < c, formula: 1 / b, doubts: [The range may be closed.]}
  - value: cased
    cases: [{when: a > 2, formula: b}, {when: p, formula: c, clause: "1.1"}, {when: b < 0, formula: 1 / a}]
  - {value: listed, table: {keys: [grade, p], rows: {a: {yes: 1, no: 2}, C: {yes: b}}}}
  - {value: between, table: {keys: [a], interpolate: yes, rows: {-1: 5, 1: 7, 4: 3}}}
  - {value: word, type: text, formula: "'up' if a > 0 else 'Up'"}
  - value: load
    over: way
    applies: (way == 'ahead' and a > -2) or (way == 'astern' and p) or (way == 'still' and b > 0)
    cases: [{when: way == 'ahead', formula: a}, {when: way == 'astern', formula: b}, {formula: -c}]
  - {value: high, type: flag, over: way, applies: applies(load), formula: load > 1}
  - {value: most, formula: max_of(load)}
  - {value: least, formula: min_of(load)}
  - {value: total, formula: sum_of(load)}
  - {value: many, formula: count_of(load)}
  - {value: top, type: text, formula: which_max(load)}
  - {value: bottom, type: text, formula: which_min(load)}
  - {value: back, formula: "load['astern']"}
  - {value: block, over: i, formula: i * a}
  - {value: blocks, formula: sum_of(block)}
  - {value: allowed, substantiable: yes, formula: a + 2}
  - {value: unallowed, applies: b > -2, formula: a + 1}
  - {value: sometimes, cases: [{when: q, formula: unallowed}, {formula: allowed}]}
  - {check: plain, require: a <= b, caution: "Mind a = {a}."}
  - {check: strict, require: a < b}
  - {check: span, require: c <= a <= b}
  - {check: either, require: a >= c or b >= 2 * c or q}
  - {check: nested, require: (a > 0 and b != 2) or (c <= 1 and p and a <= 2 * b)}
  - {check: limited, valid: c > 0, applies: p, cases: [{when: q, require: a >= 1 / b}, {when: a > 0, require: b == 3}]}
  - {check: worded, require: word == 'up'}
  - {check: dated, require: "day >= date('2003-09-01')"}
  - {check: summed, require: blocks < 100}
  - {check: each-way, over: way, applies: applies(load), require: load <= most}
  - {check: rests, require: sometimes > -50}
  - {check: vouched, require: sometimes > -60}
  - {check: exempt, applies: sometimes > 90, require: a > 0}
  - {check: heedless, require: careless > 0}
  - {check: defaulted, require: own > 0}
  - {check: advised, level: guidance, require: a > 50}
  - {review: judged, applies: a > 0, text: Look at it.}
  - {review: seen, applies: q, text: Look again.}
"""
SHAFTS = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"2": Shafts}
inputs:
  d: {from: outer_diameter, unit: m}
  bore: {from: bore}
  s_y: {from: material.yield_strength}
  Z: {from: shaft_lines.*.propeller.blades}
  M: {from: shaft_lines.*.propeller.blade_bolts.thread.diameter}
rules:
  - {value: F, unit: kN, formula: s_y * pi/4 * (d**2 - bore**2)}
  - {value: thick, unit: cm, formula: d}
  - {value: stress, formula: abs(a) if a < 50 else b}
  - value: found
    cases:
      - when: p
        method: &miner
          call: miner.integral
          output: below_knee
          arguments: {highest: "max(stress, 1)", cycles: 1e3, shape: 1, knee: 9, knee_cycles: 1e6, steep: 4, flat: 9}
      - when: q
        formula: 7
      - method: *miner
  - {value: lives, over: way, formula: 1e3 if way == 'ahead' else 1e6 if way == 'astern' else 1e8}
  - {value: borne, over: way, unit: MPa, formula: s_y / lives**0.1}
  - value: endured
    unit: MPa
    method:
      call: sn_curve.strength_at
      output: amplitude
      arguments: {life: 1e5, cycles: each(lives), strength: each(borne)}
  - {check: lasting, require: endured < s_y}
  - {check: strong, require: "F >= 1 [MN]"}
  - {check: bladed, require: Z >= 3}
  - {check: bolted, require: M < d}
  - {check: by-method, require: found < 50}
"""
LINES = """
id: lines
title: Lines
for_each: shaft_lines.*
clauses: {"3": Lines}
inputs: {thick_mm: {use: thick, unit: mm}, hub: {from: propeller.hub.diameter}}
rules:
  - {value: thickest, unit: mm, formula: max_of(thick_mm)}
  - {check: hub-size, require: hub > thickest}
"""
HUBS = """
id: hubs
title: Hubs
for_each: shaft_lines.*.propeller.hub
if_absent: not-applicable
clauses: {"4": Hubs}
rules:
  - {review: hub-finish, text: Look at the hub.}
"""
LINE = "shaft_lines.main"
TAIL = f"{LINE}.shafts.tail"
DESIGN = {
    "rules": ["demo"],
    "project": {"name": "Trial", "revision": "B"},
    "vessel": {"contract_date": "2022-08-01"},
    "extra": {"a": "2", "b": "3", "c": "1.5", "count": "3", "p": "yes", "q": "no", "grade": "a", "day": "2010-05-04"},
    "substantiated": {
        "demo/allowed": {"value": "5", "source": "Report 1"},
        "demo/unallowed": {"value": "6", "source": "Report 2"},
    },
    "evidence": {"demo/vouched": "Letter 3", "demo/seen": "Letter 4"},
    "materials": {"1.4462": {"yield_strength": "450 MPa"}, "steel": {"yield_strength": "300 MPa"}},
    "shaft_lines": {
        "main": {
            "propeller": {"blades": "4", "blade_bolts": {"thread": "M30"}},
            "shafts": {"tail": {"outer_diameter": "0.2 m", "bore": "50 mm", "material": "1.4462"}},
        }
    },
}


def write_pack(root, numbers=NUMBERS, flags=FLAGS, more=""):
    formulas = [f'  - {{value: n{n}, formula: "{text}"}}\n' for n, text in enumerate(numbers)]
    formulas += [f'  - {{value: f{n}, type: flag, formula: "{text}"}}\n' for n, text in enumerate(flags)]
    folder = root / "demo" / "1"
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text(HEADER, "utf-8")
    for number, text in enumerate((GENERAL + "".join(formulas) + more, SHAFTS, LINES, HUBS), 1):
        common = f'title: T, clause: "{number}"'
        text = text.replace("  - {", f"  - {{{common}, ").replace("  - value", f"  - {common}\n    value")
        (folder / f"{number}.yaml").write_text(
            text.replace(f"- {common}", "- " + common.replace(", ", "\n    ")), "utf-8"
        )
    return root
