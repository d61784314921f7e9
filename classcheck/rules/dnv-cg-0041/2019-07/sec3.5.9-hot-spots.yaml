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
    examples:
      - {given: {loading_spot: shear}, expect: 1.73205, source: model-computed}
      - {given: {loading_spot: bending}, expect: 1, source: model-computed}
      - {given: {loading_spot: axial}, expect: 1, source: model-computed}
  - value: sigma_espot
    clause: Sec.3 [2.2]
    title: Nominal equivalent stress at a hot spot under the largest ice load, from its mean stress and amplitude together
    unit: MPa
    formula: k_spot * (sigma_m_spot + sigma_A_spot)
    examples:
      - {given: {k_spot: 0.9272, sigma_m_spot: 21.03 MPa, sigma_A_spot: 146.6 MPa}, expect: 155.427 MPa, source: model-computed}
  - check: hot-spot-yield
    clause: Sec.3 [2.2]
    also: ["Sec.3 [6.1.1]"]
    title: A hot spot against yielding under the largest ice load, with a safety factor of 1.3
    require: 1.3 * sigma_espot <= sigma_yspot
    examples:
      - {given: {sigma_espot: 274.9 MPa, sigma_yspot: 362.1 MPa}, expect: pass, utilisation: 0.986937, source: model-computed}
      - {given: {sigma_espot: 282.1 MPa, sigma_yspot: 362.1 MPa}, expect: fail, utilisation: 1.01279, source: model-computed}
  - check: hot-spot-blade-failure
    clause: Sec.3 [2.1]
    also: ["Sec.3 [6.1.2]"]
    title: A hot spot against yielding at blade failure, with its stress scaled to F_ex
    note: The amplitude is scaled from the mean of F_b and F_f, and the peak from the greater of them. The higher result counts.
    require: max(k_spot * sigma_A_spot / ((F_b + F_f) / 2), sigma_espot / max(F_b, F_f)) * F_ex <= sigma_yspot
    on_failure: review
    caution: Scaled to the blade failure load, the stress is above yield. Show the real stress under that load.
    examples:
      - {given: {k_spot: 1.732, sigma_A_spot: 41.3 MPa, sigma_espot: 77.1 MPa, F_b: 496.2 kN, F_f: 651.4 kN, F_ex: 1888 kN, sigma_yspot: 241 MPa}, expect: pass, utilisation: 0.976613, source: model-computed}
      - {given: {k_spot: 1.732, sigma_A_spot: 41.3 MPa, sigma_espot: 77.1 MPa, F_b: 496.2 kN, F_f: 651.4 kN, F_ex: 1888 kN, sigma_yspot: 231 MPa}, expect: review, utilisation: 1.01889, source: model-computed}
      - {given: {k_spot: 1.732, sigma_A_spot: 41.3 MPa, sigma_espot: 143.2 MPa, F_b: 496.2 kN, F_f: 651.4 kN, F_ex: 1888 kN, sigma_yspot: 407 MPa}, expect: review, utilisation: 1.01977, source: model-computed}
  - value: S_spot
    clause: Sec.3 [2.2]
    title: Safety factor of a hot spot against yielding under the largest ice load
    formula: sigma_yspot / sigma_espot
    examples:
      - {given: {sigma_yspot: 308.4 MPa, sigma_espot: 91.45 MPa}, expect: 3.37233, source: model-computed}
