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
  - value: moment_share
    clause: 6.5.2.1
    title: Share of the blade failure moment at the shaft's section
    note: >-
      A propeller shaft takes all of it. Another takes its given moment over that of F_ex at 0.8R, or else a share that falls
      linearly to 25 % at the second bearing and to nothing at the third.
    inputs:
      M_given: {from: blade_failure_moment, unit: kNm}
      x: {from: bearing_position}
    cases:
      - when: kind == 'propeller shaft'
        formula: 1
      - when: given(M_given)
        formula: M_given / (F_ex * 0.8 * D/2)
      - when: x <= 2
        formula: 1 - 0.75 * (x - 1)
      - formula: max(0.25 * (3 - x), 0)
    examples:
      - {given: {kind: intermediate shaft, x: 2.657}, expect: 0.0857500, source: model-computed}
      - {given: {kind: thrust shaft, M_given: 10650 kNm, F_ex: 4040 kN, D: 3.917 m}, expect: 1.68250, source: model-computed}
      - {given: {kind: intermediate shaft, x: 1.974}, expect: 0.269500, source: model-computed}
      - {given: {kind: propeller shaft}, expect: 1.00000, source: model-computed}
      - {given: {kind: intermediate shaft, x: 2.096}, expect: 0.226000, source: model-computed}

  - value: d_p_failure
    clause: 6.5.2.1
    also: ["6.5"]
    title: Least diameter for the shaft's share of the blade failure moment, at its actual ratio of bore to diameter
    unit: mm
    empirical: yes
    formula: 160 * cbrt(moment_share * F_ex * D / (sigma_02 * (1 - d_i**4/d**4)))
    examples:
      - {given: {moment_share: 0.1679, F_ex: 3823 kN, D: 3.679 m, sigma_02: 431.4 MPa, d_i: 145.3 mm, d: 430.1 mm}, expect: 283.217 mm, source: model-computed}

  - check: shaft-blade-failure
    clause: 6.5.2.1
    title: Diameter of the shaft for the blade failure load
    require: d >= d_p_failure
    examples:
      - {given: {d: 455 mm, d_p_failure: 231 mm}, expect: pass, utilisation: 0.507692, source: model-computed}
      - {given: {d: 456.7 mm, d_p_failure: 540.6 mm}, expect: fail, utilisation: 1.18371, source: model-computed}

  - value: d_p_plain
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter of a plain shaft for the peak torque, with S = 1.5
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.5 / (sigma_02 * (1 - d_i**4/d**4)))
    examples:
      - {given: {Q_peak: 1012 kNm, sigma_02: 441.2 MPa, d_i: 147.6 mm, d: 476 mm}, expect: 318.011 mm, source: model-computed}

  - value: d_p_notched
    clause: 6.5.2.2
    also: [6.5.3]
    title: Least diameter at a notch for the peak torque, with S = 1.0, before it is compared with the plain shaft's
    unit: mm
    empirical: yes
    formula: 210 * cbrt(Q_peak * 1.0 * alpha_t / (sigma_02 * (1 - d_i**4/d**4)))
    examples:
      - {given: {Q_peak: 996.4 kNm, alpha_t: 1.471, sigma_02: 507.6 MPa, d_i: 151.8 mm, d: 409.2 mm}, expect: 300.951 mm, source: model-computed}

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
    title: Greatest of the three diameters for ice, turned into that of a solid shaft of the same strength
    unit: mm
    formula: max(d_p_failure, d_p_plain, d_p_notched) * cbrt(1 - d_i**4/d**4)
    examples:
      - {given: {d_p_failure: 481.3 mm, d_p_plain: 277.9 mm, d_p_notched: 345.3 mm, d_i: 147.8 mm, d: 518.7 mm}, expect: 480.240 mm, source: model-computed}
  - value: y_bore
    clause: 6.5.1.3
    also: [6.5.4.3]
    title: Positive root y of y³ + 4·(d_i/d_solid)⁴·y = 1, a step in solving for the hollow diameter
    formula: >-
      cbrt(1/2 + sqrt(1/4 + 64/27 * (d_i/d_solid)**12))
      - 4/3 * (d_i/d_solid)**4 / cbrt(1/2 + sqrt(1/4 + 64/27 * (d_i/d_solid)**12))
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
