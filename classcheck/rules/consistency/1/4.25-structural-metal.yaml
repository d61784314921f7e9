id: structural-metal
title: Metal of a part that is sized without its strength
for_each:
  bracket: shaft_lines.*.brackets.*
  duct flange: waterjets.*.flanges.*
if_absent: not-applicable
clauses:
  "4.25": Metal of a part that is sized without its strength
inputs:
  kind: {from: material.kind}
  R: {from: material.yield_strength, otherwise: material.tensile_strength, unit: MPa}
rules:
  - check: metal-is-structural
    clause: "4.25"
    title: A steel yields at 200 MPa or more, and an aluminium alloy at 100 MPa or more
    applies: kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel', 'aluminium')
    unit: MPa
    require: R >= (100 [MPa] if kind == 'aluminium' else 200 [MPa])
    on_failure: review
    caution: >-
      The formulas for this part take no account of strength, and this metal is unusually weak. Show that it will do.
    examples:
      - {given: {R: 101.3 MPa, kind: aluminium}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {R: 135 MPa, kind: cast steel}, expect: review, utilisation: 1.48148, source: model-computed}
      - {given: {R: 200 MPa, kind: stainless steel}, expect: pass, utilisation: 1, source: model-computed}
      - {given: {R: 172.6 MPa, kind: forged steel}, expect: review, utilisation: 1.15875, source: model-computed}
      - {given: {R: 145.1 MPa, kind: rolled steel}, expect: review, utilisation: 1.37836, source: model-computed}
