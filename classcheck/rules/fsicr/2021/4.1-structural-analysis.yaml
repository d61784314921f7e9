id: direct-analysis
title: Direct analysis of the side structure
for_each:
  bow: hull.bow.analyses.*
  midbody: hull.midbody.analyses.*
  stern: hull.stern.analyses.*
if_absent: not-applicable
inputs:
  l_a: {from: load_length, unit: m}
  h_applied: {from: load_height, unit: m}
  p_applied: {from: pressure, unit: MPa}
  z_load: {from: lowest_load, unit: m}
  sigma_vm: {from: equivalent_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
  beam_theory: {from: beam_theory}
  sigma_y: {from: material.yield_strength, unit: MPa}
rules:
  - review: analysis-accepted
    clause: "4.1"
    title: Direct analysis is admitted, and covers the worst load positions
    documents: [side-structure-analysis]
    text: >-
      For plating, frames or stringers, show that the Administration or the society finds the formulas unfit for this
      arrangement. Show that the patch was tried from the upper ice waterline downwards, at mid-span and mid-spacing,
      and with several lengths where the structure does not settle one.
  - value: c_a_analysis
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a}
    clause: 4.2.2
    title: Load length factor of the analysed patch, Eq. 4.4 with its bounds
    examples:
      - {given: {l_a: 1.486 m}, expect: 0.635428, source: model-computed}
      - {given: {l_a: 0.5513 m}, expect: 1.00000, source: model-computed}
      - {given: {l_a: 5.216 m}, expect: 0.350000, source: model-computed}
  - value: p_analysis
    clause: "4.1"
    title: Pressure to apply in a direct analysis, the design ice pressure with its factor
    load: yes
    unit: MPa
    formula: 1.8 * c_d * c_p * c_a_analysis * p_0
    examples:
      - {given: {c_d: 0.7098, c_p: 0.9711, c_a_analysis: 0.5837, p_0: 5.883 MPa}, expect: 4.26050 MPa, source: model-computed}
  - check: analysis-pressure
    clause: "4.1"
    title: Pressure applied in the analysis
    unit: MPa
    require: p_applied >= p_analysis
    examples:
      - {given: {p_applied: 4.314 MPa, p_analysis: 3.723 MPa}, expect: pass, utilisation: 0.863004, source: model-computed}
      - {given: {p_applied: 4.346 MPa, p_analysis: 4.632 MPa}, expect: fail, utilisation: 1.06581, source: model-computed}
  - check: analysis-load-height
    clause: "4.1"
    title: Height of the patch in the analysis
    unit: m
    require: h_applied >= h_load
    examples:
      - {given: {h_applied: 0.3624 m, h_load: 0.3508 m}, expect: pass, utilisation: 0.967991, source: model-computed}
      - {given: {h_applied: 0.3439 m, h_load: 0.3572 m}, expect: fail, utilisation: 1.03867, source: model-computed}
  - check: analysis-load-depth
    clause: "4.1"
    title: Depth of the lowest patch centre below the lower ice waterline
    unit: m
    require: z_load >= 0.5 * h_i
    errata:
      - printed: 0.5·h0
        applied: 0.5·h_i, half the level ice thickness
        reason: Chapter 4 defines no h0. Clause 4.8 refers the same symbol to 4.2.1, where the ice thickness is h_i.
        unsafe: no
    examples:
      - {given: {z_load: 0.5404 m, h_i: 1.071 m}, expect: pass, utilisation: 0.990933, source: model-computed}
      - {given: {z_load: 0.5243 m, h_i: 1.167 m}, expect: fail, utilisation: 1.11291, source: model-computed}
  - check: analysis-stress
    clause: "4.1"
    title: Von Mises stress in the analysis
    unit: MPa
    require: sigma_vm < sigma_y
    examples:
      - {given: {sigma_vm: 254.3 MPa, sigma_y: 375 MPa}, expect: pass, utilisation: 0.678133, source: model-computed}
      - {given: {sigma_vm: 340.8 MPa, sigma_y: 333.5 MPa}, expect: fail, utilisation: 1.02189, source: model-computed}
  - check: analysis-shear
    clause: "4.1"
    title: Shear stress in an analysis by beam theory
    applies: given(tau) or beam_theory
    unit: MPa
    require: tau <= 0.9 * sigma_y / sqrt(3)
    examples:
      - {given: {tau: 160.3 MPa, sigma_y: 321.4 MPa}, expect: pass, utilisation: 0.959855, source: model-computed}
      - {given: {tau: 171.8 MPa, sigma_y: 330.2 MPa}, expect: fail, utilisation: 1.00130, source: model-computed}
