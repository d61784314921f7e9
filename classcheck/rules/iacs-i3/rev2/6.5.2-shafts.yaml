id: shaft-strength
title: Static strength of the shafts
for_each: shaft_lines.*.shafts.*
clauses:
  "6.5": Parts of the shaft line
  "6.5.2": Propeller shaft
  "6.5.2.1": Blade failure load
  "6.5.2.2": Peak torque
  "6.5.3": Intermediate shafts
inputs:
  kind: {from: kind}
  d: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_02: {from: material.yield_strength, unit: MPa}
  alpha_t: {from: stress_concentration}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
rules:
  - value: carries_propeller
    like: fsicr@2021/carries_propeller
    clause: 6.5.2
    title: The shaft is a propeller shaft
    type: flag
    examples:
      - {given: {kind: propeller shaft}, expect: yes, source: model-computed}
      - {given: {kind: intermediate shaft}, expect: no, source: model-computed}
      - {given: {kind: thrust shaft}, expect: no, source: model-computed}
  - value: M_ex_forward
    like: fsicr@2021/M_ex_forward
    clause: 6.5.2.1
    title: Bending moment from the blade failure load in a shaft other than the propeller shaft
    note: >-
      Unless it is stated, the moment of F_ex at 0.8R falls in a straight line to 25 % at the second bearing, and to nothing
      at the third.
    applies: kind != 'propeller shaft'
    from: blade_failure_moment
    inputs:
      x: {from: bearing_position}
    examples:
      - {given: {x: 2.767, F_ex: 3752 kN, D: 4.075 m, kind: thrust shaft}, expect: 356.243 kNm, source: model-computed}
      - {given: {x: 1.974, F_ex: 4161 kN, D: 4.027 m}, expect: 1806.33 kNm, source: model-computed}
      - {given: {x: 2.057, F_ex: 4423 kN, D: 4.223 m}, expect: 1761.37 kNm, source: model-computed}

  - value: moment_share
    clause: 6.5.2.1
    title: Share of the moment of F_ex at 0.8R that the shaft's section takes; all of it in a propeller shaft
    cases:
      - when: kind == 'propeller shaft'
        formula: 1
      - formula: M_ex_forward / (F_ex * 0.8 * D/2)
    examples:
      - {given: {kind: intermediate shaft, M_ex_forward: 940.2 kNm, F_ex: 4084 kN, D: 4.233 m}, expect: 0.135965, source: model-computed}
      - {given: {kind: propeller shaft}, expect: 1, source: model-computed}
      - {given: {kind: thrust shaft, M_ex_forward: 977.8 kNm, F_ex: 2998 kN, D: 4.258 m}, expect: 0.191493, source: model-computed}

  - value: d_solid_failure
    clause: 6.5.2.1
    also: ["6.5"]
    title: Least diameter of a solid shaft for the shaft's share of the blade failure moment
    unit: mm
    empirical: yes
    formula: 160 * cbrt(moment_share * F_ex * D / sigma_02)
    examples:
      - {given: {moment_share: 0.9581, F_ex: 3476 kN, D: 3.785 m, sigma_02: 593.7 MPa}, expect: 443.047 mm, source: model-computed}

  - value: y_failure
    like: iacs-i3@rev2/y_bore
    with: {d_solid: d_solid_failure}
    clause: 6.5.2.1
    also: ["6.5"]
    title: Positive root y of y³ + 4·(d_i/d_solid_failure)⁴·y = 1, a step in solving for the hollow diameter
    applies: d_i > 0 [mm] and d_solid_failure >= 0.02 * d_i
    examples:
      - {given: {d_i: 166.5 mm, d_solid_failure: 245 mm}, expect: 0.725144, source: model-computed}
      - {given: {d_i: 15.39 mm, d_solid_failure: 0.3118 mm}, expect: 4.21202e-08, source: model-computed}

  - value: d_p_failure
    clause: 6.5.2.1
    also: ["6.5"]
    title: Least outer diameter with the actual bore, for the shaft's share of the blade failure moment
    note: >-
      The equation has the diameter on both sides. This is its exact solution. Where the solid shaft would be under 2 % of the
      bore, it is the bore itself to five digits.
    unit: mm
    valid: d_i < d
    cases:
      - when: d_i == 0 [mm]
        formula: d_solid_failure
      - when: d_solid_failure < 0.02 * d_i
        formula: d_i
      - formula: d_solid_failure * (sqrt(y_failure) + sqrt(2/sqrt(y_failure) - y_failure)) / 2
    examples:
      - {given: {d_i: 167.9 mm, d_solid_failure: 248.5 mm}, expect: 263.8 mm, source: model-computed}
      - {given: {d_i: 0 mm, d_solid_failure: 0.3569 mm}, expect: 0.3569 mm, source: model-computed}
      - {given: {d_i: 174.2 mm, d_solid_failure: 0.3683 mm}, expect: 174.2 mm, source: model-computed}
      - {given: {d_i: 167.9 mm, d_solid_failure: 248.5 mm, d: 430.1 mm}, expect: 263.8 mm, source: model-computed}
      - {given: {d_i: 24.41 mm, d_solid_failure: 0.4945 mm, d: 568.5 mm}, expect: 24.4101 mm, source: model-computed}

  - check: shaft-blade-failure
    clause: 6.5.2.1
    title: Diameter of the shaft for the blade failure load
    require: d >= d_p_failure
    examples:
      - {given: {d: 455 mm, d_p_failure: 231 mm}, expect: pass, utilisation: 0.507692, source: model-computed}
      - {given: {d: 456.7 mm, d_p_failure: 540.6 mm}, expect: fail, utilisation: 1.18371, source: model-computed}

  - value: d_solid_plain
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter of a solid shaft for the peak torque in a plain section, with S = 1.5
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.5 / sigma_02)
    examples:
      - {given: {Q_peak: 1469 kNm, sigma_02: 568.8 MPa}, expect: 329.815 mm, source: model-computed}

  - value: y_plain
    like: iacs-i3@rev2/y_bore
    with: {d_solid: d_solid_plain}
    clause: 6.5.2.2
    also: [6.5.3]
    title: Positive root y of y³ + 4·(d_i/d_solid_plain)⁴·y = 1, a step in solving for the hollow diameter
    applies: d_i > 0 [mm] and d_solid_plain >= 0.02 * d_i
    examples:
      - {given: {d_i: 162.3 mm, d_solid_plain: 268.6 mm}, expect: 0.824446, source: model-computed}
      - {given: {d_i: 136.7 mm, d_solid_plain: 2.768 mm}, expect: 4.20272e-08, source: model-computed}

  - value: d_p_plain
    like: iacs-i3@rev2/d_p_failure
    with: {d_solid_failure: d_solid_plain, y_failure: y_plain}
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least outer diameter with the actual bore, for the peak torque in a plain section, with S = 1.5
    examples:
      - {given: {d_i: 147.3 mm, d_solid_plain: 320.3 mm}, expect: 324.94 mm, source: model-computed}
      - {given: {d_i: 0 mm, d_solid_plain: 341.9 mm}, expect: 341.9 mm, source: model-computed}
      - {given: {d_i: 58.64 mm, d_solid_plain: 0.3627 mm}, expect: 58.64 mm, source: model-computed}
      - {given: {d_i: 17.46 mm, d_solid_plain: 0.3537 mm}, expect: 17.46 mm, source: model-computed}
      - {given: {d_i: 0 mm, d_solid_plain: 341.9 mm, d: 458.1 mm}, expect: 341.9 mm, source: model-computed}
      - {given: {d_i: 15.37 mm, d_solid_plain: 0.3113 mm, d: 1278 mm}, expect: 15.37 mm, source: model-computed}

  - value: d_solid_notched
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter of a solid shaft for the peak torque at a notch, with S = 1.0
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.0 * alpha_t / sigma_02)
    examples:
      - {given: {Q_peak: 932.6 kNm, alpha_t: 1.477, sigma_02: 573.9 MPa}, expect: 281.168 mm, source: model-computed}

  - value: y_notched
    like: iacs-i3@rev2/y_bore
    with: {d_solid: d_solid_notched}
    clause: 6.5.2.2
    also: [6.5.3]
    title: Positive root y of y³ + 4·(d_i/d_solid_notched)⁴·y = 1, a step in solving for the hollow diameter
    applies: d_i > 0 [mm] and d_solid_notched >= 0.02 * d_i
    examples:
      - {given: {d_i: 192.6 mm, d_solid_notched: 282.6 mm}, expect: 0.722234, source: model-computed}
      - {given: {d_i: 16.51 mm, d_solid_notched: 0.3345 mm}, expect: 4.21246e-08, source: model-computed}

  - value: d_p_notched
    like: iacs-i3@rev2/d_p_failure
    with: {d_solid_failure: d_solid_notched, y_failure: y_notched}
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least outer diameter with the actual bore, for the peak torque at a notch, with S = 1.0
    examples:
      - {given: {d_i: 50.05 mm, d_solid_notched: 243.7 mm}, expect: 243.844 mm, source: model-computed}
      - {given: {d_i: 0 mm, d_solid_notched: 287.1 mm}, expect: 287.1 mm, source: model-computed}
      - {given: {d_i: 136.1 mm, d_solid_notched: 0.3195 mm}, expect: 136.1 mm, source: model-computed}
      - {given: {d_i: 32.11 mm, d_solid_notched: 0.6505 mm}, expect: 32.1101 mm, source: model-computed}
      - {given: {d_i: 178.3 mm, d_solid_notched: 317.5 mm, d: 540.5 mm}, expect: 327.396 mm, source: model-computed}

  - check: shaft-peak-torque
    clause: 6.5.2.2
    also: [6.5.3]
    title: Diameter of the shaft for the peak torque
    require: d >= d_p_plain
    examples:
      - {given: {d: 414.6 mm, d_p_plain: 305.8 mm}, expect: pass, utilisation: 0.737578, source: model-computed}
      - {given: {d: 414.6 mm, d_p_plain: 420 mm}, expect: fail, utilisation: 1.01302, source: model-computed}

  - check: shaft-notch
    clause: 6.5.2.2
    also: [6.5.3]
    title: Diameter of the shaft for the peak torque, at its notch
    require: d >= d_p_notched
    examples:
      - {given: {d: 624.4 mm, d_p_notched: 293.8 mm}, expect: pass, utilisation: 0.470532, source: model-computed}
      - {given: {d: 327.9 mm, d_p_notched: 354.7 mm}, expect: fail, utilisation: 1.08173, source: model-computed}

  - value: d_solid
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Greatest of the three diameters of a solid shaft for ice
    unit: mm
    formula: max(d_solid_failure, d_solid_plain, d_solid_notched)
    examples:
      - {given: {d_solid_failure: 596.6 mm, d_solid_plain: 321.6 mm, d_solid_notched: 292 mm}, expect: 596.6 mm, source: model-computed}
  - value: y_bore
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Positive root y of y³ + 4·(d_i/d_solid)⁴·y = 1, a step in solving for the hollow diameter
    note: Cardano's root, written so that it loses no digits for a thin wall.
    formula: >-
      1 / (cbrt(1/2 + sqrt(1/4 + 64/27 * (d_i/d_solid)**12))**2 + 4/3 * (d_i/d_solid)**4
      + (4/3 * (d_i/d_solid)**4 / cbrt(1/2 + sqrt(1/4 + 64/27 * (d_i/d_solid)**12)))**2)
    examples:
      - {given: {d_i: 174.2 mm, d_solid: 273.2 mm}, expect: 0.783893, source: model-computed}
      - {given: {d_i: 143.9 mm, d_solid: 141.5 mm}, expect: 0.230859, source: model-computed}
  - value: d_hollow
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Outer diameter x that just suffices for ice with the actual bore, from x³·(1 - d_i⁴/x⁴) = d_solid³
    note: Equations 65 to 67 have the diameter on both sides. This is their exact solution.
    unit: mm
    formula: d_solid * (sqrt(y_bore) + sqrt(2/sqrt(y_bore) - y_bore)) / 2
    examples:
      - {given: {d_solid: 512.5 mm, y_bore: 0.9664}, expect: 516.736 mm, source: model-computed}
  - value: d_required
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Required diameter of the shaft, the greater of those for open water and for ice
    unit: mm
    inputs:
      d_open: {from: open_water_diameter, unit: mm}
    formula: max(d_open, d_hollow)
    examples:
      - {given: {d_open: 359.3 mm, d_hollow: 498.8 mm}, expect: 498.800 mm, source: model-computed}

  - check: shaft-ductility
    clause: "3"
    also: [6.5.3]
    title: A shaft inside the ship is not of grey cast iron, which is brittle
    inputs:
      material_kind: {from: material.kind}
    applies: kind != 'propeller shaft' and given(material_kind)
    require: material_kind != 'grey cast iron'
    examples:
      - {given: {kind: intermediate shaft, material_kind: forged steel}, expect: pass, source: model-computed}
      - {given: {kind: intermediate shaft, material_kind: grey cast iron}, expect: fail, source: model-computed}
