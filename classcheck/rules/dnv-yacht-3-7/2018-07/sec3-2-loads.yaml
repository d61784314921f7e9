id: composite-rudder-loads
title: Loads on a composite rudder and its bearings
for_each: rudders.*
if_absent: not-applicable
applies: steered_by_rudder and not metal_rules
clauses:
  "Sec.3 [2]": Design loads
  "Sec.3 [2.1]": Scope of the method
  "Sec.3 [2.2]": Loads
  "Sec.3 [2.2.1]": {title: Side force, needs: "the design speed of the yacht rules, Pt.3 Ch.3 Sec.2 [1]"}
  "Sec.3 [2.2.2]": Torque
  "Sec.3 [3]": Bearings
inputs:
  canard: {from: composite.canard}
  A: {from: area, unit: m2}
  b: {from: height, unit: m}
  v_design: {from: vessel.design_speed, unit: kn}
  v_ahead: {from: vessel.speed_ahead, unit: kn}
  v_scantling: {from: scantling_speed, unit: kn}
  v_0: {use: v_0_composite}
  f: {from: composite.axis_position, unit: m}
  t: {from: composite.effort_distance, unit: m}
  a: {from: bearing_span, unit: m}
rules:
  - review: composite-rudder-scope
    clause: Sec.3 [2.1]
    title: The load method suits this rudder
    documents: [rudder-coefficients]
    text: >-
      Show a spade of usual shape whose top lies close under the hull, and no more than a moderate speed astern. The
      method gives lift alone, so show that rudder, bearings and hull also take the smaller drag. Show where any
      stall angle that is given comes from.
  - review: canard-rudder-loads
    clause: Sec.3 [2.1]
    title: Loads on a forward rudder
    applies: canard
    text: Assess the loads on a canard separately, with those from waves where they matter.
  - value: v_0_composite
    clause: Sec.3 [2.2.1]
    title: Greatest of the design speed and, where given, the yacht's speed ahead and the rudder's scantling speed
    note: The rule that defines the design speed is not on file. No rudder is sized for less than the yacht can do.
    unit: kn
    formula: max(v_design, v_ahead if given(v_ahead) else v_design, v_scantling if given(v_scantling) else v_design)
    examples:
      - {given: {v_design: 25.12 kn, v_ahead: 21.36 kn}, expect: 25.12 kn, source: model-computed}
  - value: alpha_0
    clause: Sec.3 [2.2.1]
    title: Greatest angle of attack before stall
    unit: deg
    from: composite.stall_angle
    formula: 13
    examples:
      - {given: {}, expect: 13.0000 deg, source: model-computed}
  - value: AR_e
    clause: Sec.3 [2.2.1]
    title: Effective aspect ratio
    formula: 2 * b**2 / A
    examples:
      - {given: {b: 2.219 m, A: 1.144 m2}, expect: 8.60832, source: model-computed}
  - value: c_L
    clause: Sec.3 [2.2.1]
    title: Greatest lift coefficient
    empirical: yes
    formula: 0.11 / (1 + 2 / AR_e) * alpha_0
    examples:
      - {given: {AR_e: 10.51, alpha_0: 13.02 deg}, expect: 1.20323, source: model-computed}
  - value: C_R_composite
    clause: Sec.3 [2.2.1]
    title: Side force on a composite spade rudder
    load: yes
    unit: kN
    empirical: yes
    formula: 0.136 * c_L * v_0**2 * A
    examples:
      - {given: {c_L: 1.229, v_0: 27.33 kn, A: 1.244 m2}, expect: 155.307 kN, source: model-computed}
  - value: c_composite
    clause: Sec.3 [2.2.2]
    title: Mean chord of the blade
    unit: m
    formula: A / b
    examples:
      - {given: {A: 1.078 m2, b: 2.559 m}, expect: 0.421258 m, source: model-computed}
  - value: x_c
    clause: Sec.3 [2.2.2]
    title: Distance of the centre of effort from the leading edge
    unit: m
    formula: 0.3 * c_composite
    examples:
      - {given: {c_composite: 0.909 m}, expect: 0.272700 m, source: model-computed}
  - value: r_composite
    clause: Sec.3 [2.2.2]
    title: Distance of the centre of effort from the stock axis, at least r_min
    note: It counts either way, and f is negative for an axis ahead of the blade.
    unit: m
    formula: max(abs(x_c - f), 0.1 * c_composite)
    errata:
      - printed: f from the trailing edge
        applied: f from the leading edge
        reason: x_c is measured from the leading edge, and r is the difference of the two.
        unsafe: no
    doubts:
      - For an axis aft of the centre of effort x_c − f is negative. As r is defined as a distance, its magnitude is taken.
    examples:
      - {given: {x_c: 0.2484 m, f: 0.196 m, c_composite: 0.8543 m}, expect: 0.0854300 m, source: model-computed}
  - value: Q_R_composite
    clause: Sec.3 [2.2.2]
    title: Torque on blade and stock of a composite spade rudder
    load: yes
    unit: kNm
    formula: C_R_composite * r_composite
    examples:
      - {given: {C_R_composite: 40.31 kN, r_composite: 0.06107 m}, expect: 2.46173 kNm, source: model-computed}
  - value: B_2_composite
    clause: Sec.3 [3]
    title: Reaction at the upper bearing
    unit: kN
    formula: C_R_composite * t / a
    examples:
      - {given: {C_R_composite: 45.22 kN, t: 0.8463 m, a: 0.8367 m}, expect: 45.7388 kN, source: model-computed}
  - value: B_1_composite
    clause: Sec.3 [3]
    title: Reaction at the lower bearing
    unit: kN
    formula: B_2_composite + C_R_composite
    examples:
      - {given: {B_2_composite: 165.6 kN, C_R_composite: 135.1 kN}, expect: 300.700 kN, source: model-computed}
  - review: composite-rudder-bearings
    clause: Sec.3 [3]
    title: Bearings and their seats take the reactions
    text: >-
      Show that the bearings, their seats and the stiffening of hull and deck are designed for the two reactions, and that
      each bearing can tilt with the bent stock and so does not clamp it.
    caution: The lower bearing carries {B_1_composite}, the upper {B_2_composite}.
