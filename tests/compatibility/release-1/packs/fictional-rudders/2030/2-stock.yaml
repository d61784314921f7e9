id: stock
title: The stock
for_each: rudders.*
clauses:
  "2": The stock
  "2.1": Bending stress
  "2.2": Strength
  "2.3": Paint
inputs:
  d: {from: stock.neck_diameter, unit: mm}
  R_e: {from: stock.material.yield_strength, unit: MPa}
rules:
  - value: sigma
    clause: "2.1"
    title: Bending stress at the neck
    unit: MPa
    formula: 32 * M / (pi * d**3)
    examples:
      - {given: {M: 55.6 kNm, d: 143 mm}, expect: 193.67 MPa, source: model-computed}
  - check: stock-strength
    clause: "2.2"
    title: Safety of the stock against yield
    require: R_e / sigma >= 1.5
    examples:
      - {given: {R_e: 445 MPa, sigma: 193.7 MPa}, expect: pass, utilisation: 0.65292, source: model-computed}
      - {given: {R_e: 265 MPa, sigma: 193.7 MPa}, expect: fail, utilisation: 1.09642, source: model-computed}
  - review: stock-paint
    clause: "2.3"
    title: The stock is painted
    text: Show that the paint suits the stock's material.
