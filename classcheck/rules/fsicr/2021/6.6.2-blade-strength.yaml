id: blade-strength
title: Static strength of the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.6": Design
  "6.6.1": Design principle
  "6.6.2": Propeller blade
  "6.6.2.1": Blade stresses
  "6.6.2.2": Criterion for static strength
inputs:
  D: {from: diameter, unit: m}
  c: {from: blade.root.chord, unit: m}
  t: {from: blade.root.thickness, unit: m}
  r: {from: blade.root.radius, unit: m}
  sigma_02: {from: blade.material.yield_strength, unit: MPa}
  sigma_u: {from: blade.material.tensile_strength, unit: MPa}
rules:
  - review: pyramid-strength
    clause: 6.6.1
    title: The blade is the weakest link
    text: Show that losing a blade leaves the rest of the shaft line without serious damage.

  - value: M_BL
    clause: 6.6.2.1
    title: Bending moment at the root section
    unit: kNm
    valid: r / (D/2) < 0.5
    formula: (0.75 - r/(D/2)) * D/2 * F_max
    examples:
      - {given: {r: 0.7893 m, D: 3.438 m, F_max: 651.6 kN}, expect: 325.767 kNm, source: model-computed}
      - {given: {r: 0.9451 m, D: 3.732 m}, expect: out-of-range, source: model-computed}

  - value: C_1_root
    clause: 6.6.2.1
    title: Ratio C1 of the true root stress to that of beam theory
    from: blade.root_stress_ratio
    formula: 1.6
    examples:
      - {given: {}, expect: 1.60000, source: model-computed}

  - value: sigma_st
    clause: 6.6.2.1
    title: Stress at the root section under the largest ice load, by formula 6.38
    note: >-
      The printed 100 is 0.1 with the factor from kPa to MPa. The von Mises stress of a finite element analysis may
      replace the formula.
    unit: MPa
    substantiable: yes
    formula: C_1_root * M_BL / (0.1 * c * t**2)
    examples:
      - {given: {C_1_root: 1.818, M_BL: 1270 kNm, c: 0.8363 m, t: 0.3199 m}, expect: 269.778 MPa, source: model-computed}

  - value: sigma_ref2
    clause: 6.6.2.2
    title: Reference strength of the blade for static loads
    unit: MPa
    formula: min(0.7 * sigma_u, 0.6 * sigma_02 + 0.4 * sigma_u)
    examples:
      - {given: {sigma_u: 592 MPa, sigma_02: 261.5 MPa}, expect: 393.700 MPa, source: model-computed}
      - {given: {sigma_u: 613.7 MPa, sigma_02: 317.8 MPa}, expect: 429.590 MPa, source: model-computed}

  - check: blade-static
    clause: 6.6.2.2
    title: Stress in the blade root under the largest ice load, with a safety factor of 1.3
    valid: sigma_st > 0 [MPa]
    unit: MPa
    require: sigma_st <= sigma_ref2 / 1.3
    examples:
      - {given: {sigma_ref2: 344.4 MPa, sigma_st: 264.7 MPa}, expect: pass, utilisation: 0.999158, source: model-computed}
      - {given: {sigma_ref2: 296.5 MPa, sigma_st: 231.1 MPa}, expect: fail, utilisation: 1.01325, source: model-computed}

  - check: blade-static-analysis
    clause: 6.6.2.2
    also: [6.6.2.1]
    title: Stress in the outer blade by finite elements, with a safety factor of 1.3
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
    unit: MPa
    require: sigma_st_FE <= sigma_ref2 / 1.3
    examples:
      - {given: {sigma_ref2: 326.4 MPa, sigma_st_FE: 244 MPa}, expect: pass, utilisation: 0.971814, source: model-computed}
      - {given: {sigma_ref2: 344.7 MPa, sigma_st_FE: 282.7 MPa}, expect: fail, utilisation: 1.06617, source: model-computed}

  - check: blade-principal-stress
    clause: 6.6.2.2
    title: The principal stresses that are given for fatigue agree with the static limit
    note: On a free surface the von Mises stress is at least √3/2 of either principal stress.
    unit: MPa
    require: sqrt(3)/2 * max(abs(sigma_forward), abs(sigma_backward)) <= sigma_ref2 / 1.3
    inputs:
      sigma_forward: {from: blade.stress_forward, unit: MPa}
      sigma_backward: {from: blade.stress_backward, unit: MPa}
    applies: given(sigma_forward) or given(sigma_backward)
    on_failure: review
    caution: A stress that is given for fatigue is above the static limit. Show that it lies in the root area, or correct it.
    examples:
      - {given: {sigma_forward: 219.6 MPa, sigma_backward: -217.8 MPa, sigma_ref2: 250.5 MPa}, expect: pass, utilisation: 0.986958, source: model-computed}
      - {given: {sigma_forward: 219.6 MPa, sigma_backward: -217.8 MPa, sigma_ref2: 244 MPa}, expect: review, utilisation: 1.01325, source: model-computed}

  - check: blade-stress-floor
    clause: 6.6.2.1
    title: The stated stress in the outer blade is not far below beam theory
    note: >-
      The floor is formula 6.38 with C1 = 1: half of it at the root, and all of it at 0.6R where that thickness is given.
      The chord at 0.7R stands for that at 0.6R.
    inputs:
      sigma_st_FE: {from: blade.equivalent_stress, unit: MPa}
      c_07: {from: blade.chord_07, unit: m}
      t_06: {from: blade.thickness_06, unit: m}
    applies: given(sigma_st_FE)
    unit: MPa
    require: >-
      sigma_st_FE >= max(0.5 * (0.75 * D/2 - r) / (0.1 * c * t**2),
      (0.75 - 0.6) * D/2 / (0.1 * c_07 * t_06**2) if given(t_06) else 0 [m^-2]) * max(F_b, F_f)
    on_failure: review
    caution: The stated stress is low for a blade of these sizes. Correct it or the thickness, or explain the difference.
    examples:
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_st_FE: 70.5 MPa}, expect: pass, utilisation: 0.971749, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 790 kN, sigma_st_FE: 66.5 MPa}, expect: review, utilisation: 1.0302, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_st_FE: 219 MPa}, expect: pass, utilisation: 0.974093, source: model-computed}
      - {given: {D: 5.9 m, r: 0.85 m, c: 0.84 m, t: 0.32 m, F_b: 865 kN, F_f: 910 kN, c_07: 1.56 m, t_06: 0.11 m, sigma_st_FE: 207 MPa}, expect: review, utilisation: 1.03056, source: model-computed}

  - check: blade-principal-stress-floor
    clause: 6.6.2.1
    title: The principal stresses that are given for fatigue are not far below beam theory
    note: The floor is half of formula 6.38 at the root, with C1 = 1.
    inputs:
      sigma_forward: {from: blade.stress_forward, unit: MPa}
      sigma_backward: {from: blade.stress_backward, unit: MPa}
    applies: given(sigma_forward) and given(sigma_backward)
    unit: MPa
    require: max(abs(sigma_forward), abs(sigma_backward)) >= 0.5 * M_BL / (0.1 * c * t**2)
    on_failure: review
    caution: The stresses that are given for fatigue are low for this root. Show that they are those of the worst place.
    examples:
      - {given: {M_BL: 1190 kNm, c: 0.84 m, t: 0.32 m, sigma_forward: 40 MPa, sigma_backward: -71.5 MPa}, expect: pass, utilisation: 0.967457, source: model-computed}
      - {given: {M_BL: 1190 kNm, c: 0.84 m, t: 0.32 m, sigma_forward: 67 MPa, sigma_backward: -52 MPa}, expect: review, utilisation: 1.03244, source: model-computed}
