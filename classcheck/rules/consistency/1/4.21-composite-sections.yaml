id: composite-sections
title: The section of a composite stock or bracket
for_each:
  stock: rudders.*.stock
  bracket: shaft_lines.*.brackets.*
if_absent: not-applicable
clauses:
  "4.21": The section of a composite stock or bracket
inputs:
  kind: {from: material.kind}
  R_m: {from: material.tensile_strength, unit: MPa}
  E: {from: material.elastic_modulus, unit: MPa}
  F_rudder: {from: rudders.*.composite.analysed_force, unit: kN}
  Q_rudder: {from: rudders.*.composite.analysed_torque, unit: kNm}
  lever: {from: rudders.*.composite.effort_distance, unit: m}
  stock_strains: {from: rudders.*.composite.stock_laminates.*.strain, unit: "%"}
  D_neck: {from: neck_diameter, unit: mm}
  D_head: {from: tiller_diameter, unit: mm}
  bore: {from: bore, unit: mm}
  F_bracket: {from: analysed_force, unit: kN}
  intermediate: {from: intermediate}
  arms: {from: arms}
  l_arm: {from: arm_length, unit: m}
  W_arm: {from: arm_modulus, unit: cm3}
  A_arm: {from: arm_area, unit: cm2}
  bracket_strains: {from: laminates.*.strain, unit: "%"}
rules:
  - value: least_laminate_stress
    clause: "4.21"
    title: Least stress that the analysed force causes in a composite stock or aft bracket
    note: A round stock and a single arm bend as cantilevers. Two arms share the force evenly along their axes.
    applies: kind == 'composite' and (part == 'stock' or not intermediate)
    unit: MPa
    cases:
      - when: part == 'stock'
        formula: 32 * F_rudder * lever * D_neck / (pi * (D_neck**4 - (bore if given(bore) else 0 [mm])**4))
      - when: arms == 1
        formula: F_bracket * l_arm / W_arm
      - formula: F_bracket / (2 * A_arm)
    examples:
      - {given: {part: bracket, arms: 1, F_bracket: 945.3 kN, l_arm: 0.6396 m, W_arm: 30570 cm3, kind: composite, intermediate: no}, expect: 19.778 MPa, source: model-computed}
      - {given: {part: stock, F_rudder: 1092 kN, lever: 0.7815 m, D_neck: 123.2 mm}, expect: 4648.57 MPa, source: model-computed}
      - {given: {part: stock, F_rudder: 1171 kN, lever: 0.9348 m, D_neck: 109.9 mm, bore: 52.54 mm, kind: composite}, expect: 8863.03 MPa, source: model-computed}
      - {given: {part: bracket, arms: 2, F_bracket: 1908 kN, A_arm: 843.7 cm2}, expect: 11.3073 MPa, source: model-computed}
  - check: composite-section-carries-load
    clause: "4.21"
    title: The section does not break under the analysed force
    note: A material with no tensile strength is taken at 4000 MPa, the most that a design can give.
    applies: applies(least_laminate_stress)
    unit: MPa
    require: least_laminate_stress <= (R_m if given(R_m) else 4000 [MPa])
    on_failure: error
    caution: The sizes, the force and the strength cannot all be right. Correct them. A stock that is not round has no diameter.
    examples:
      - {given: {least_laminate_stress: 3823 MPa, R_m: 224 MPa}, expect: error, utilisation: 17.067, source: model-computed}
      - {given: {least_laminate_stress: 6.203 MPa, R_m: 252.1 MPa}, expect: pass, utilisation: 0.0246053, source: model-computed}
      - {given: {least_laminate_stress: 4312 MPa}, expect: error, utilisation: 1.078, source: model-computed}
  - check: strain-against-section
    clause: "4.21"
    title: The greatest stated strain is at least 80 % of that which the section gives
    note: A material with no modulus of elasticity is taken at 700 GPa, the most that a design can give.
    applies: applies(least_laminate_stress)
    unit: "%"
    cases:
      - when: part == 'stock'
        require: max_of(stock_strains) >= 0.8 * least_laminate_stress / (E if given(E) else 700 [GPa])
      - require: max_of(bracket_strains) >= 0.8 * least_laminate_stress / (E if given(E) else 700 [GPa])
    on_failure: review
    caution: >-
      The section is stressed to {least_laminate_stress}, which needs a greater strain. Check the sizes and the analysis.
    examples:
      - {given: {part: stock, stock_strains: [0.5472 %, 0.6214 %, 0.544 %], least_laminate_stress: 6.284 MPa, E: 46060 MPa}, expect: pass, utilisation: 0.0175643, source: model-computed}
      - {given: {part: bracket, least_laminate_stress: 6.201 MPa, bracket_strains: [0.5384 %, 0.5617 %, 0.5438 %]}, expect: pass, utilisation: 0.00126168, source: model-computed}
      - {given: {part: stock, stock_strains: [0.5398 %, 0.5582 %, 0.5271 %], least_laminate_stress: 697900 MPa, E: 34880 MPa}, expect: review, utilisation: 2867.59, source: model-computed}
      - {given: {part: bracket, least_laminate_stress: 64.75 MPa, E: 5640 MPa, bracket_strains: [0.9308 %, 0.07842 %, 0.913 %]}, expect: pass, utilisation: 0.986721, source: model-computed}
      - {given: {part: stock, stock_strains: [1.297 %, 4.074 %, 0.1202 %], least_laminate_stress: 35190 MPa}, expect: pass, utilisation: 0.987166, source: model-computed}
      - {given: {part: stock, stock_strains: [1.297 %, 4.074 %, 0.1202 %], least_laminate_stress: 36120 MPa}, expect: review, utilisation: 1.01325, source: model-computed}
  - check: composite-stock-carries-torque
    clause: "4.21"
    title: The shear stress at the quadrant is no more than half the tensile strength
    applies: part == 'stock' and kind == 'composite'
    unit: MPa
    require: >-
      16 * Q_rudder * D_head / (pi * (D_head**4 - (bore if given(bore) else 0 [mm])**4)) <= (R_m if given(R_m) else 4000
      [MPa]) / 2
    on_failure: review
    caution: The analysed torque would break the stock. Check `tiller_diameter`.
    examples:
      - {given: {Q_rudder: 497 kNm, D_head: 125.4 mm, bore: 71.49 mm, R_m: 240.5 MPa, part: stock, kind: composite}, expect: review, utilisation: 11.9353, source: model-computed}
      - {given: {Q_rudder: 440 kNm, D_head: 124.6 mm, bore: 55.77 mm}, expect: pass, utilisation: 0.603433, source: model-computed}
      - {given: {Q_rudder: 721.6 kNm, D_head: 125.7 mm}, expect: pass, utilisation: 0.92519, source: model-computed}
      - {given: {Q_rudder: 790.1 kNm, D_head: 125.7 mm}, expect: review, utilisation: 1.01302, source: model-computed}
