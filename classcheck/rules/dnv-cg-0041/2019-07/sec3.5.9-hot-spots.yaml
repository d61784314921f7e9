id: hot-spots
title: Static strength of further notches in the hub
for_each: shaft_lines.*.propeller.hub.hot_spots.*
if_absent: not-applicable
inputs:
  sigma_A_spot: {from: stress_amplitude, unit: MPa}
  sigma_m_spot: {from: mean_stress, unit: MPa}
  loading_spot: {from: loading}
  sigma_yspot: {from: material.yield_strength, unit: MPa}
rules:
  - value: k_spot
    clause: Sec.3 [2.1]
    title: Equivalent stress over nominal stress at a hot spot; √3 for shear
    formula: sqrt(3) if loading_spot == 'shear' else 1
  - value: sigma_espot
    clause: Sec.3 [2.2]
    title: Nominal equivalent stress at a hot spot under the largest ice load, from its mean stress and amplitude together
    unit: MPa
    formula: k_spot * (sigma_m_spot + sigma_A_spot)
  - check: hot-spot-yield
    clause: Sec.3 [2.2]
    also: ["Sec.3 [6.1.1]"]
    title: A hot spot against yielding under the largest ice load, with a safety factor of 1.3
    require: 1.3 * sigma_espot <= sigma_yspot
  - check: hot-spot-blade-failure
    clause: Sec.3 [2.1]
    also: ["Sec.3 [6.1.2]"]
    title: A hot spot against yielding at blade failure, with its amplitude scaled from the mean of F_b and F_f to F_ex
    require: k_spot * sigma_A_spot * F_ex / ((F_b + F_f) / 2) <= sigma_yspot
    on_failure: review
    caution: Scaled to the blade failure load, the stress is above yield. Show the real stress under that load.
  - value: S_spot
    clause: Sec.3 [2.2]
    title: Safety factor of a hot spot against yielding under the largest ice load
    formula: sigma_yspot / sigma_espot
