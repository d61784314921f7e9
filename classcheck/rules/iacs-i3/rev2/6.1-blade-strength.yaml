id: blade-strength
title: Design principles, and static strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6": Design
  "6.1": Design principle
  "6.3": Propeller blades
  "6.3.1": Blade stresses
  "6.3.2": Criterion for static strength
inputs:
  D: {from: diameter, unit: m}
  c: {from: blade.root.chord, unit: m}
  t: {from: blade.root.thickness, unit: m}
  r: {from: blade.root.radius, unit: m}
  sigma_02: {from: blade.material.yield_strength, unit: MPa}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
rules:
  - review: pyramid-strength
    clause: "6.1"
    title: The blade is the weakest link
    text: Show that losing a blade leaves the rest of the shaft line without serious damage.

  - value: M_BL
    like: fsicr@2021/M_BL
    clause: 6.3.1
    title: Bending moment at the root section
    examples:
      - {given: {r: 0.9391 m, D: 3.823 m, F_max: 550.8 kN}, expect: 272.384 kNm, source: model-computed}
      - {given: {r: 0.8362 m, D: 3.308 m}, expect: out-of-range, source: model-computed}

  - value: C_1_root
    like: fsicr@2021/C_1_root
    clause: 6.3.1
    title: Ratio C1 of the true root stress to that of beam theory
    from: blade.root_stress_ratio
    examples:
      - {given: {}, expect: 1.60000, source: model-computed}

  - value: sigma_st
    like: fsicr@2021/sigma_st
    clause: 6.3.1
    title: Stress at the root section under the largest ice load, by Equation 41
    substantiable: yes
    examples:
      - {given: {C_1_root: 1.696, M_BL: 588.9 kNm, c: 1.06 m, t: 0.182 m}, expect: 284.458 MPa, source: model-computed}

  - value: sigma_ref2
    like: fsicr@2021/sigma_ref2
    clause: 6.3.2
    also: ["4.1"]
    title: Reference strength of the blade for static loads
    examples:
      - {given: {sigma_u: 925.1 MPa, sigma_02: 445.5 MPa}, expect: 637.340 MPa, source: model-computed}
      - {given: {sigma_u: 664.3 MPa, sigma_02: 589.5 MPa}, expect: 465.010 MPa, source: model-computed}

  - check: blade-static
    like: fsicr@2021/blade-static
    clause: 6.3.2
    title: Stress in the blade root under the largest ice load, with a safety factor of 1.3
    examples:
      - {given: {sigma_ref2: 469.7 MPa, sigma_st: 358.2 MPa}, expect: pass, utilisation: 0.991399, source: model-computed}
      - {given: {sigma_ref2: 0 MPa, sigma_st: 304.9 MPa}, expect: fail, source: model-computed}

  - check: blade-static-analysis
    like: fsicr@2021/blade-static-analysis
    clause: 6.3.2
    also: [6.3.1]
    title: Stress in the outer blade by finite elements, with a safety factor of 1.3
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
    examples:
      - {given: {sigma_ref2: 492.4 MPa, sigma_st_FE: 360.4 MPa}, expect: pass, utilisation: 0.951503, source: model-computed}
      - {given: {sigma_ref2: 425.5 MPa, sigma_st_FE: 331.6 MPa}, expect: fail, utilisation: 1.01311, source: model-computed}

  - check: blade-principal-stress
    like: fsicr@2021/blade-principal-stress
    clause: 6.3.2
    title: The principal stresses that are given for fatigue agree with the static limit
    inputs:
      sigma_forward: {from: blade.stress_forward, unit: MPa}
      sigma_backward: {from: blade.stress_backward, unit: MPa}
    applies: given(sigma_forward) or given(sigma_backward)
    on_failure: review
    caution: A stress that is given for fatigue is above the static limit. Show that it lies in the root area, or correct it.
    examples:
      - {given: {sigma_forward: 230.4 MPa, sigma_backward: -145.4 MPa, sigma_ref2: 262.8 MPa}, expect: pass, utilisation: 0.987032, source: model-computed}
      - {given: {sigma_forward: 230.4 MPa, sigma_backward: -145.4 MPa, sigma_ref2: 256.1 MPa}, expect: review, utilisation: 1.01285, source: model-computed}

  - check: blade-stress-floor
    like: fsicr@2021/blade-stress-floor
    clause: 6.3.1
    title: The stated stress in the outer blade is not far below beam theory
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
      c_07: {from: blade.chord_07, unit: m}
      t_06: {from: blade.thickness_06, unit: m}
    applies: given(sigma_st_FE)
    on_failure: review
    caution: The stated stress is low for a blade of these sizes. Correct it or the thickness, or explain the difference.
    examples:
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_st_FE: 70.5 MPa}, expect: pass, utilisation: 0.971749, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_st_FE: 66.5 MPa}, expect: review, utilisation: 1.0302, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_st_FE: 219 MPa}, expect: pass, utilisation: 0.974093, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_st_FE: 207 MPa}, expect: review, utilisation: 1.03056, source: model-computed}

  - check: blade-principal-stress-floor
    like: fsicr@2021/blade-principal-stress-floor
    clause: 6.3.1
    title: The principal stresses that are given for fatigue are not far below beam theory
    inputs:
      sigma_forward: {from: blade.stress_forward, unit: MPa}
      sigma_backward: {from: blade.stress_backward, unit: MPa}
    applies: given(sigma_forward) and given(sigma_backward)
    on_failure: review
    caution: The stresses that are given for fatigue are low for this root. Show that they are those of the worst place.
    examples:
      - {given: {M_BL: 1190 kNm, c: 0.84 m, t: 0.32 m, sigma_forward: 40 MPa, sigma_backward: -71.5 MPa}, expect: pass, utilisation: 0.967457, source: model-computed}
      - {given: {M_BL: 1190 kNm, c: 0.84 m, t: 0.32 m, sigma_forward: 67 MPa, sigma_backward: -52 MPa}, expect: review, utilisation: 1.03244, source: model-computed}
