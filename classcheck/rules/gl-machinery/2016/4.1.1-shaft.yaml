id: shaft
title: Shaft diameter without ice class
for_each: shaft_lines.*.shafts.*
clauses:
  "4.1.1": Shaft diameter without ice class
inputs:
  kind: {from: kind}
  connection: {from: connection}
  P_w: {from: shaft_lines.*.power, unit: kW}
  n: {from: shaft_lines.*.speed, unit: rpm}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  R_m: {from: material.tensile_strength, unit: MPa}
  F_given: {from: gl_installation_factor}
  k_given: {from: gl_shaft_factor}
  F_higher: {from: gl_installation_factor, only_stricter: yes}
  k_higher: {from: gl_shaft_factor, only_stricter: yes}
rules:
  - value: is_propeller_shaft
    clause: 4.1.1
    title: The shaft is the propeller shaft
    type: flag
    formula: kind == 'propeller shaft'
    examples:
      - {given: {kind: intermediate shaft}, expect: no, source: model-computed}
      - {given: {kind: propeller shaft}, expect: yes, source: model-computed}
      - {given: {kind: thrust shaft}, expect: no, source: model-computed}
  - review: propeller-shaft-described
    clause: 4.1.1
    title: None of the shafts described is the propeller shaft
    for_each: shaft_lines.*
    applies: not any_of(is_propeller_shaft)
    text: Add the propeller shaft to the design, or name the document in which it is checked.
  - value: F
    clause: 4.1.1
    title: Factor for the type of propulsion installation, which the design gives for any but a propeller shaft
    note: Where the source gives the factor, the design's own counts only if it is higher.
    cases:
      - when: kind == 'propeller shaft' and given(F_higher)
        formula: max(100, F_higher)
      - when: kind == 'propeller shaft'
        formula: 100
      - formula: F_given
    examples:
      - {given: {kind: propeller shaft}, expect: 100, source: "Zar Ni (2022), Table 9"}
      - {given: {kind: intermediate shaft, F_given: 98.09}, expect: 98.0900, source: model-computed}
      - {given: {kind: thrust shaft, F_given: 110.6}, expect: 110.600, source: model-computed}
      - {given: {kind: propeller shaft, F_higher: 108}, expect: 108, source: model-computed}
  - value: k
    clause: 4.1.1
    title: Factor for the type of shaft, which the design gives for any but a keyless propeller shaft
    note: Where the source gives the factor, the design's own counts only if it is higher.
    cases:
      - when: kind == 'propeller shaft' and connection == 'keyless' and given(k_higher)
        formula: max(1.22, k_higher)
      - when: kind == 'propeller shaft' and connection == 'keyless'
        formula: 1.22
      - formula: k_given
    examples:
      - {given: {kind: propeller shaft, connection: keyless}, expect: 1.22, source: "Zar Ni (2022), Table 9"}
      - {given: {kind: propeller shaft, connection: keyed, k_given: 1.303}, expect: 1.30300, source: model-computed}
      - {given: {kind: thrust shaft, connection: keyless, k_given: 1.264}, expect: 1.26400, source: model-computed}
      - {given: {kind: intermediate shaft, connection: flange, k_given: 1.268}, expect: 1.26800, source: model-computed}
      - {given: {kind: propeller shaft, connection: keyless, k_higher: 1.31}, expect: 1.31, source: model-computed}
  - value: C_w
    clause: 4.1.1
    title: Material factor (Eq. 3)
    empirical: yes
    formula: 560 / (R_m + 160)
    doubts:
      - >-
        No upper limit on the tensile strength is quoted, and the only use shown is at 590 MPa. If the rule has one, a
        stronger steel gets too small a diameter here. A shaft that passes only on more than 590 MPa goes to review.
    examples:
      - {given: {R_m: 590 MPa}, expect: 0.75, source: "Zar Ni (2022), Table 9"}
  - value: d_shaft
    clause: 4.1.1
    title: Least outer diameter without ice class (Eq. 2)
    unit: mm
    empirical: yes
    formula: F * k * cbrt(P_w / (n * (1 - (d_i/d_o)**4)) * C_w)
    valid: d_i < d_o
    examples:
      - {given: {F: 100, k: 1.22, P_w: 19500 kW, n: 133 rpm, d_i: 0 mm, d_o: 650 mm, R_m: 590 MPa}, expect: 583.62 mm, source: "Zar Ni (2022), Table 9"}
      - {given: {F: 91.38, k: 1.109, P_w: 22850 kW, n: 119.8 rpm, d_i: 52.37 mm, d_o: 53.05 mm, C_w: 0.6623}, expect: 1377.53 mm, source: model-computed}
  - check: shaft-diameter
    clause: 4.1.1
    title: Shaft diameter without ice class
    unit: mm
    require: d_o >= d_shaft
    examples:
      - {given: {d_o: 650 mm, d_shaft: 583.62 mm}, expect: pass, source: "Zar Ni (2022), Tables 9 and 10"}
      - {given: {d_o: 644.5 mm, d_shaft: 670.8 mm}, expect: fail, utilisation: 1.04081, source: model-computed}
  - value: d_shaft_590
    clause: 4.1.1
    title: Least outer diameter by Eq. 2 and 3 if only 590 MPa of the tensile strength is counted
    applies: R_m > 590 [MPa]
    unit: mm
    formula: d_shaft * cbrt((R_m + 160 [MPa]) / (590 [MPa] + 160 [MPa]))
    examples:
      - {given: {d_shaft: 530.2 mm, R_m: 617.5 MPa}, expect: 536.603 mm, source: model-computed}
  - check: shaft-strength-counted
    clause: 4.1.1
    title: The shaft also passes on the tensile strength of 590 MPa that the source shows
    applies: R_m > 590 [MPa] and d_o >= d_shaft
    unit: mm
    require: d_o >= d_shaft_590
    on_failure: review
    caution: >-
      The shaft passes only if GL lets {R_m} be counted. The quotation does not say how much may be.
      Show that from the rule itself, or enlarge the shaft.
    examples:
      - {given: {d_o: 163.9 mm, d_shaft_590: 165.3 mm, R_m: 900 MPa, d_shaft: 147.3 mm}, expect: review, source: model-computed}
      - {given: {d_o: 166.2 mm, d_shaft_590: 165.3 mm, R_m: 900 MPa, d_shaft: 147.3 mm}, expect: pass, source: model-computed}
      - {given: {d_o: 146 mm, d_shaft_590: 165.3 mm, R_m: 900 MPa, d_shaft: 147.3 mm}, expect: not-applicable, source: model-computed}
      - {given: {d_o: 163.9 mm, d_shaft_590: 165.3 mm, R_m: 585 MPa, d_shaft: 147.3 mm}, expect: not-applicable, source: model-computed}
      - {given: {d_o: 163.9 mm, d_shaft_590: 165.3 mm, R_m: 596 MPa, d_shaft: 147.3 mm}, expect: review, source: model-computed}
