id: blade-failure
title: Blade failure load
for_each: shaft_lines.*.propeller
clauses:
  Sec.2 [4]: Blade failure loads
  Sec.2 [4.1]: The blade as the weakest link
  Sec.2 [4.2]: Where the failure load acts
  Sec.2 [4.3]: Plastic hinge method
inputs:
  F_trial: {from: blade.analysis.trial_load, unit: kN, only_stricter: yes}
  sigma_trial: {from: blade.analysis.trial_stress, unit: MPa, only_stricter: yes}
  C_LE: {from: blade.leading_edge_08, unit: m}
  C_TE: {from: blade.trailing_edge_08, unit: m}
rules:
  - review: selective-strength
    clause: Sec.2 [4.1]
    title: A bent blade damages nothing else
    text: >-
      Sec.3 calculates the blade fitting and the parts of a controllable pitch hub. Show the same for the shaft's
      couplings and bearings, and for a thruster's body and seating.
      Show it for a fixed-pitch hub too, there also under the largest ice loads.
  - value: F_ex_linear
    clause: Sec.2 [4.3]
    title: Load at which a linear analysis reaches a von Mises stress of 1.5·σ_ref
    applies: given(F_trial) or given(sigma_trial)
    unit: kN
    formula: F_trial * 1.5 * sigma_ref1 / sigma_trial
    examples:
      - {given: {F_trial: 455.8 kN, sigma_ref1: 449.6 MPa, sigma_trial: 270.2 MPa}, expect: 1137.64 kN, source: model-computed}
  - value: F_ex
    clause: Sec.2 [4.2]
    also: ["Sec.1 [2]"]
    title: Blade failure load at 0.8R; that of the ice rules, or of a linear analysis if there is one and it is greater
    load: yes
    unit: kN
    substantiable: yes
    formula: max(F_ex_rule, F_ex_linear) if applies(F_ex_linear) else F_ex_rule
    examples:
      - {given: {F_ex_linear: not-applicable, F_ex_rule: 1665 kN}, expect: 1665.00 kN, source: model-computed}
  - value: Q_sex_arm
    clause: Sec.2 [4.2]
    title: Spindle torque of F_ex on a third of the distance to the farther edge at 0.8R
    unit: kNm
    formula: F_ex * max(C_LE, C_TE) / 3
    examples:
      - {given: {F_ex: 2080 kN, C_LE: 0.6377 m, C_TE: 0.7815 m}, expect: 541.840 kNm, source: model-computed}
  - value: Q_sex_scaled
    clause: Sec.2 [4.2]
    also: ["Sec.1 [2]"]
    title: Spindle torque of the ice rules at blade failure, raised in proportion where F_ex exceeds their failure load
    note: Bearing friction is credited for F_ex, so the torque must come from the same load.
    unit: kNm
    formula: Q_sex_rule * max(F_ex / F_ex_rule, 1)
    examples:
      - {given: {Q_sex_rule: 1184 kNm, F_ex: 3626 kN, F_ex_rule: 3336 kN}, expect: 1286.93 kNm, source: model-computed}
  - value: Q_sex
    clause: Sec.2 [4.2]
    also: ["Sec.1 [2]"]
    title: Spindle torque at blade failure, the greater of the guideline's and that of the ice rules
    load: yes
    unit: kNm
    formula: max(Q_sex_arm, Q_sex_scaled)
    doubts:
      - The arm of one third gives about half the torque of fsicr. Sec.1 [2] lets the stricter rule decide.
    examples:
      - {given: {Q_sex_arm: 223.4 kNm, Q_sex_scaled: 296.3 kNm}, expect: 296.300 kNm, source: model-computed}
  - value: F_yield_shaft
    clause: Sec.2 [4.1]
    title: Blade load at 0.8R at which the propeller shaft yields, by the blade failure check of the ice rules
    note: For a polar class this is Equation 65 of IACS UR I3, solved for the load. With both classes the lesser is taken.
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
    applies: shaft_kind == 'propeller shaft'
    unit: kN
    cases:
      - when: polar and baltic
        formula: min(F_yield_shaft_polar, F_yield_shaft_baltic)
      - formula: F_yield_shaft_polar if polar else F_yield_shaft_baltic
    examples:
      - {given: {polar: yes, baltic: yes, F_yield_shaft_polar: 6432 kN, F_yield_shaft_baltic: 2765 kN, shaft_kind: propeller shaft}, expect: 2765 kN, source: model-computed}
      - {given: {polar: no, baltic: yes, F_yield_shaft_polar: 1688 kN, F_yield_shaft_baltic: 2783 kN}, expect: 2783 kN, source: model-computed}
  - value: F_yield_shaft_polar
    clause: Sec.2 [4.1]
    title: Blade load for which Equation 65 of IACS UR I3 asks for just the diameter of this shaft
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
      sigma_yshaft: {from: material.yield_strength, unit: MPa}
      d_shaft: {from: outer_diameter, unit: mm}
      d_bore: {from: bore, unit: mm}
      D: {from: shaft_lines.*.propeller.diameter, unit: m}
    applies: polar and shaft_kind == 'propeller shaft'
    unit: kN
    empirical: yes
    formula: (d_shaft / 160)**3 * sigma_yshaft * (1 - d_bore**4 / d_shaft**4) / D
    examples:
      - {given: {d_shaft: 349.5 mm, sigma_yshaft: 525.3 MPa, d_bore: 156.5 mm, D: 2.87 m, polar: yes, shaft_kind: propeller shaft}, expect: 1830.99 kN, source: model-computed}
  - value: F_yield_shaft_baltic
    clause: Sec.2 [4.1]
    title: Blade failure load of fsicr, scaled so that its stress in this shaft is the yield strength
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
      sigma_yshaft: {from: material.yield_strength, unit: MPa}
      F_ex_baltic: {use: fsicr/F_ex}
      sigma_shaft_ex: {use: fsicr/sigma_shaft_ex}
    applies: shaft_kind == 'propeller shaft' and (not polar or baltic)
    unit: kN
    formula: F_ex_baltic * sigma_yshaft / sigma_shaft_ex
    examples:
      - {given: {F_ex_baltic: 2138 kN, sigma_yshaft: 495 MPa, sigma_shaft_ex: 295.5 MPa, shaft_kind: propeller shaft, polar: yes, baltic: yes}, expect: 3581.42 kN, source: model-computed}
  - check: shaft-outlasts-blade
    clause: Sec.2 [4.1]
    title: The blade fails before the propeller shaft yields
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
    applies: shaft_kind == 'propeller shaft'
    require: F_yield_shaft >= F_ex
    examples:
      - {given: {F_yield_shaft: 5419 kN, F_ex: 2980 kN, shaft_kind: propeller shaft}, expect: pass, utilisation: 0.549917, source: model-computed}
      - {given: {F_yield_shaft: 5419 kN, F_ex: 5489 kN}, expect: fail, utilisation: 1.01292, source: model-computed}
  - value: is_propeller_shaft
    clause: Sec.2 [4.1]
    title: The shaft is a propeller shaft
    for_each: shaft_lines.*.shafts.*
    inputs:
      shaft_kind: {from: kind}
    type: flag
    formula: shaft_kind == 'propeller shaft'
    examples:
      - {given: {shaft_kind: propeller shaft}, expect: yes, source: model-computed}
      - {given: {shaft_kind: intermediate shaft}, expect: no, source: model-computed}
      - {given: {shaft_kind: thrust shaft}, expect: no, source: model-computed}
  - check: weakest-link-shaft
    clause: Sec.2 [4.1]
    title: The shaft that carries the propeller is described
    require: any_of(is_propeller_shaft)
    on_failure: incomplete
    needs: shaft_lines.*.shafts
    caution: "No shaft of this line has `kind: propeller shaft`. Describe it."
    examples:
      - {given: {is_propeller_shaft: [yes, yes, no]}, expect: pass, source: model-computed}
      - {given: {is_propeller_shaft: [no, no, no]}, expect: incomplete, source: model-computed}
