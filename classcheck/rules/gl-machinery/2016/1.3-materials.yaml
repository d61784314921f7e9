id: propeller-materials
title: Materials of the blades and the hub
for_each:
  blade: shaft_lines.*.propeller.blade
  hub: shaft_lines.*.propeller.hub
clauses:
  "1.3": Propeller materials and blade bolts
inputs:
  kind: {from: material.kind}
  grade: {from: material.grade}
  R_m: {from: material.tensile_strength, unit: MPa}
rules:
  - check: material-kind
    clause: "1.3"
    title: The material is a copper alloy or a steel for casting
    note: Where no kind is given, a listed casting grade settles it.
    require: >-
      kind in ('bronze', 'cast steel', 'stainless steel') or (not given(kind) and given(grade) and grade != 'other')
    examples:
      - {given: {kind: bronze, grade: CU3}, expect: pass, source: model-computed}
      - {given: {kind: composite, grade: 13Cr 4Ni}, expect: fail, source: model-computed}
      - {given: {grade: 13Cr 6Ni}, expect: pass, source: model-computed}
      - {given: {kind: cast steel, grade: CU4}, expect: pass, source: model-computed}
      - {given: {kind: bronze, grade: 16Cr 5Ni}, expect: pass, source: model-computed}
      - {given: {kind: stainless steel, grade: CU3}, expect: pass, source: model-computed}
      - {given: {kind: bronze, grade: CU2}, expect: pass, source: model-computed}
      - {given: {kind: rolled steel}, expect: fail, source: model-computed}
      - {given: {kind: forged steel, grade: CU3}, expect: fail, source: model-computed}
      - {given: {kind: bronze, grade: other}, expect: pass, source: model-computed}
      - {given: {kind: aluminium}, expect: fail, source: model-computed}
      - {given: {kind: other, grade: CU3}, expect: fail, source: model-computed}
      - {given: {kind: bronze, grade: CU1}, expect: pass, source: model-computed}
      - {given: {kind: titanium, grade: CU3}, expect: fail, source: model-computed}
      - {given: {kind: lead, grade: CU3}, expect: fail, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: fail, source: model-computed}
      - {given: {kind: bronze, grade: 19Cr 10Ni}, expect: pass, source: model-computed}
      - {given: {kind: aluminium, grade: 12Cr 1Ni}, expect: fail, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
  - check: material-strength
    clause: "1.3"
    title: Tensile strength of the casting
    unit: MPa
    require: R_m >= 440 [MPa]
    examples:
      - {given: {R_m: 451.6 MPa}, expect: pass, utilisation: 0.974314, source: model-computed}
      - {given: {R_m: 434.3 MPa}, expect: fail, utilisation: 1.01312, source: model-computed}
  - review: material-sea-water
    clause: "1.3"
    title: The part is a casting that resists sea water
    holds_at_any_load: yes
    text: Confirm from the material certificate that the part is cast, in an alloy that stands up to sea water.
