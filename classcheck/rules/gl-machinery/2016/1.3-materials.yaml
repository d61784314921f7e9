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
  - check: material-strength
    clause: "1.3"
    title: Tensile strength of the casting
    unit: MPa
    require: R_m >= 440 [MPa]
  - review: material-sea-water
    clause: "1.3"
    title: The part is a casting that resists sea water
    text: Confirm from the material certificate that the part is cast, in an alloy that stands up to sea water.
