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
  - value: p_min
    clause: Sec.3 [5.8.2]
    title: Least shrinkage pressure against slipping, with the added safety factor of 1.25
    applies: crosshead_joint == 'shrink fit'
    over: load
    unit: MPa
    formula: 1.25 * F_crp / (mu_fit * pi * D_pp * t_crh)
  - value: a_fit
    like: mechanics@2024/a
    with: {d_bore: D_ppo}
    clause: Sec.3 [5.8.2]
    title: Radius of the rod's bore in the fit
  - value: b_fit
    like: mechanics@2024/b
    with: {d_fit: D_pp}
    clause: Sec.3 [5.8.2]
    title: Radius of the fit
  - value: c_fit
    like: mechanics@2024/c
    with: {d_hub: D_hub}
    clause: Sec.3 [5.8.2]
    title: Outer radius of the crosshead, half its width
  - value: delta_fit
    like: mechanics@2024/delta
    clause: Sec.3 [5.8.2]
    title: Radial interference, half of that on the diameter
    over: interference
    errata: []
  - value: p_fit
    like: mechanics@2024/p_c
    with: {delta: delta_fit, a: a_fit, b: b_fit, c: c_fit, E_1: E_pp}
    clause: Sec.3 [5.8.2]
    title: Shrinkage pressure between rod and crosshead, as thick-walled cylinders
    over: interference
    errata: []
  - check: rod-fit-slip
    clause: Sec.3 [5.8.2]
    title: The crosshead does not slip on the rod at the least interference
    applies: crosshead_joint == 'shrink fit'
    over: load
    require: p_fit['least'] >= p_min
  - value: sigma_tfit
    like: mechanics@2024/sigma_t2
    with: {p_c: p_fit, b: b_fit, c: c_fit}
    clause: Sec.3 [5.8.2]
    title: Hoop stress at the crosshead's bore from the shrinkage pressure
    over: interference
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
  - check: rod-fit-stress
    clause: Sec.3 [5.8.2]
    title: Stress in the crosshead at the greatest interference
    require: sigma_efit['greatest'] <= 0.7 * sigma_ycrh
