id: rudder-materials
title: Materials of stock, pintle, key and bolts
for_each:
  stock: rudders.*.stock
  pintle: rudders.*.pintle
  key: rudders.*.coupling.cone.key
  bolts: rudders.*.coupling.flange.bolts
applies: >-
  steered_by_rudder and metal_rules and (part == 'stock' or (part == 'pintle' and type != 'spade')
  or (part == 'key' and coupling_type == 'keyed cone') or (part == 'bolts' and coupling_type == 'flange'))
clauses:
  Sec.2 [1.4]: Materials
  Sec.2 [1.4.1]: {title: Material standard, needs: DNVGL-RU-SHIP Pt.2}
  Sec.2 [1.4.2]: Limits of strength
  Sec.2 [1.4.3]: Deflection of a high-strength stock
  Sec.2 [1.4.4]: Steel that the permissible stresses presume
inputs:
  type: {from: rudders.*.type}
  coupling_type: {use: type_of_coupling}
  R_eH: {from: material.yield_strength, unit: MPa}
  R_m: {from: material.tensile_strength, unit: MPa}
rules:
  - review: rudder-material-standard
    clause: Sec.2 [1.4.1]
    title: Material meets the ship rules
    holds_at_any_load: yes
    text: Show that the material meets DNVGL-RU-SHIP Pt.2, and whatever an ice notation adds.
  - check: rudder-material-yield
    clause: Sec.2 [1.4.2]
    title: Least yield strength
    unit: MPa
    require: R_eH >= 200 [MPa]
    doubts:
      - The sentence joins the limits on yield and on tensile strength with "and". Each is applied alone, which is the safe side.
    examples:
      - {given: {R_eH: 202.6 MPa}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {R_eH: 197.4 MPa}, expect: fail, utilisation: 1.01317, source: model-computed}
  - check: rudder-material-tensile
    clause: Sec.2 [1.4.2]
    title: Range of tensile strength
    unit: MPa
    require: 400 [MPa] <= R_m <= 900 [MPa]
    examples:
      - {given: {R_m: 589 MPa}, expect: pass, utilisation: 0.679117, source: model-computed}
      - {given: {R_m: 987.8 MPa}, expect: fail, utilisation: 1.09756, source: model-computed}
      - {given: {R_m: 404.2 MPa}, expect: pass, utilisation: 0.989609, source: model-computed}
  - review: stock-deflection
    clause: Sec.2 [1.4.3]
    title: Deflection of a stock stronger than 235 MPa
    level: guidance
    applies: part == 'stock' and R_eH > 235 [MPa]
    text: A slender stock bends more. Class may ask for its deflection, to see that the bearings are not loaded on their edges.
    examples:
      - {given: {part: stock, R_eH: 238.1 MPa}, expect: review, source: model-computed}
