id: rod-shrink-fit
title: Shrink fit of the crosshead
for_each: shaft_lines.*.propeller.mechanism.rod.shrink_fit
applies: rod_driven and (crosshead_joint == 'shrink fit' or given(fit))
load_cases:
  interference: [least, greatest]
inputs:
  crosshead_joint: {from: shaft_lines.*.propeller.mechanism.rod.crosshead_joint}
  fit: {from: shaft_lines.*.propeller.mechanism.rod.shrink_fit}
  D_pp: {from: diameter, unit: mm}
  D_ppo: {from: bore, unit: mm}
  D_hub: {from: crosshead_width, unit: mm}
  t_crh: {from: length, unit: mm}
  U_least: {from: least_interference, unit: mm}
  U_greatest: {from: greatest_interference, unit: mm}
  condition: {from: condition}
  nu_1: {from: shaft_lines.*.propeller.mechanism.rod.material.poisson_ratio}
  E_2: {from: material.elastic_modulus, unit: GPa}
  nu_2: {from: material.poisson_ratio}
  sigma_ycrh: {from: material.yield_strength, unit: MPa}
rules:
  - value: mu_fit
    clause: Sec.3 [5.8.2]
    title: Coefficient of friction in the shrink fit, which the text gives for dry faces only
    applies: crosshead_joint == 'shrink fit'
    table: {keys: [condition], rows: {dry: 0.15}}
    examples:
      - {given: {condition: dry, crosshead_joint: shrink fit}, expect: 0.150000, source: model-computed}
  - value: p_min
    clause: Sec.3 [5.8.2]
    title: Least shrinkage pressure against slipping, with the added safety factor of 1.25
    applies: crosshead_joint == 'shrink fit'
    over: load
    unit: MPa
    formula: 1.25 * F_crp / (mu_fit * pi * D_pp * t_crh)
    examples:
      - {given: {F_crp: 268.4 kN, mu_fit: 0.1023, D_pp: 174.1 mm, t_crh: 308.9 mm, crosshead_joint: shrink fit}, expect: 19.4111 MPa, source: model-computed}
  - value: a_fit
    like: mechanics@2024/a
    with: {d_bore: D_ppo}
    clause: Sec.3 [5.8.2]
    title: Radius of the rod's bore in the fit
    examples:
      - {given: {D_ppo: 40.3 mm}, expect: 20.1500 mm, source: model-computed}
  - value: b_fit
    like: mechanics@2024/b
    with: {d_fit: D_pp}
    clause: Sec.3 [5.8.2]
    title: Radius of the fit
    examples:
      - {given: {D_pp: 149.2 mm}, expect: 74.6000 mm, source: model-computed}
  - value: c_fit
    like: mechanics@2024/c
    with: {d_hub: D_hub}
    clause: Sec.3 [5.8.2]
    title: Outer radius of the crosshead, half its width
    examples:
      - {given: {D_hub: 296 mm}, expect: 148.000 mm, source: model-computed}
  - value: delta_fit
    like: mechanics@2024/delta
    clause: Sec.3 [5.8.2]
    title: Radial interference, half of that on the diameter
    over: interference
    errata: []
    examples:
      - {given: {interference: greatest, U_greatest: 0.2539 mm}, expect: 0.126950 mm, source: model-computed}
      - {given: {interference: least, U_least: 0.1716 mm}, expect: 0.0858000 mm, source: model-computed}
  - value: p_fit
    like: mechanics@2024/p_c
    with: {delta: delta_fit, a: a_fit, b: b_fit, c: c_fit, E_1: E_pp}
    clause: Sec.3 [5.8.2]
    title: Shrinkage pressure between rod and crosshead, as thick-walled cylinders
    over: interference
    errata: []
    examples:
      - {given: {delta_fit: 0.09487 mm, b_fit: 95.38 mm, E_2: 203.3 GPa, c_fit: 151.6 mm, nu_2: 0.3078, E_pp: 200600 MPa, a_fit: 20.66 mm, nu_1: 0.3091}, expect: 59.1587 MPa, source: model-computed}
  - check: rod-fit-slip
    clause: Sec.3 [5.8.2]
    title: The crosshead does not slip on the rod at the least interference
    applies: crosshead_joint == 'shrink fit'
    over: load
    require: p_fit['least'] >= p_min
    examples:
      - {given: {"p_fit[least]": 76.03 MPa, p_min: 18.87 MPa, crosshead_joint: shrink fit}, expect: pass, utilisation: 0.248192, source: model-computed}
      - {given: {"p_fit[least]": 18.63 MPa, p_min: 18.87 MPa}, expect: fail, utilisation: 1.01288, source: model-computed}
  - value: sigma_tfit
    like: mechanics@2024/sigma_t2
    with: {p_c: p_fit, b: b_fit, c: c_fit}
    clause: Sec.3 [5.8.2]
    title: Hoop stress at the crosshead's bore from the shrinkage pressure
    over: interference
    examples:
      - {given: {p_fit: 63.99 MPa, c_fit: 158 mm, b_fit: 97.38 mm}, expect: 142.383 MPa, source: model-computed}
  - value: sigma_efit
    clause: Sec.3 [5.8.2]
    title: Von Mises stress at the crosshead's bore from the hoop stress and the shrinkage pressure
    over: interference
    unit: MPa
    formula: sqrt(sigma_tfit**2 + sigma_tfit * p_fit + p_fit**2)
    doubts:
      - >-
        The text limits the membrane stress without defining it. The equivalent stress at the bore is taken, which is above
        the mean hoop stress.
    examples:
      - {given: {sigma_tfit: 129.2 MPa, p_fit: 83.8 MPa}, expect: 185.855 MPa, source: model-computed}
  - check: rod-fit-stress
    clause: Sec.3 [5.8.2]
    title: Stress in the crosshead at the greatest interference
    require: sigma_efit['greatest'] <= 0.7 * sigma_ycrh
    examples:
      - {given: {"sigma_efit[greatest]": 338.3 MPa, sigma_ycrh: 477.1 MPa}, expect: fail, utilisation: 1.01297, source: model-computed}
      - {given: {"sigma_efit[greatest]": 203.2 MPa, sigma_ycrh: 477.1 MPa}, expect: pass, utilisation: 0.608438, source: model-computed}
