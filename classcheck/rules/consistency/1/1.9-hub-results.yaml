id: hub-results
title: The stated results of the hub against each other
for_each:
  blade bolts: shaft_lines.*.propeller.ice_safety.blade_bolts
  mechanism: shaft_lines.*.propeller.ice_safety.mechanism
  hub: shaft_lines.*.propeller.ice_safety.hub
  fitting: shaft_lines.*.propeller.ice_safety.fitting
if_absent: not-applicable
clauses:
  "1.9": The stated results of the hub against each other
inputs:
  S_extreme: {from: extreme_load}
  sigma_peak: {from: peak_stress, unit: MPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_y_hub: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
  sigma_y_bolts: {from: shaft_lines.*.propeller.blade_bolts.material.yield_strength, unit: MPa}
  S_fatigue: {from: fatigue}
  S_failure: {from: blade_failure}
  sigma_y_pin: {from: shaft_lines.*.propeller.mechanism.crank_pin.material.yield_strength, unit: MPa}
rules:
  - check: peak-stress-suits-factor
    clause: "1.9"
    title: The peak stress is not below the stress that the safety factor implies
    require: sigma_peak >= 0.95 * sigma_y / S_extreme
    on_failure: review
    caution: >-
      The peak stress is lower than the yield strength over the stated factor. Correct one of the two, or explain them.
    examples:
      - {given: {sigma_peak: 270 MPa, sigma_y: 129.2 MPa, S_extreme: 0.4608}, expect: pass, utilisation: 0.986529, source: model-computed}
      - {given: {sigma_peak: 270 MPa, sigma_y: 129.2 MPa, S_extreme: 0.449}, expect: review, utilisation: 1.01246, source: model-computed}
  - check: peak-stress-material
    clause: "1.9"
    title: The material at the peak stress is no stronger than the part's own
    applies: part in ('hub', 'blade bolts')
    require: sigma_y <= (sigma_y_hub if part == 'hub' else sigma_y_bolts)
    on_failure: review
    caution: >-
      The material that is named beside the peak stress is stronger than that of the part. Correct it, or show where the
      place is.
    examples:
      - {given: {sigma_y: 149.3 MPa, part: hub, sigma_y_hub: 127 MPa, sigma_y_bolts: 158 MPa}, expect: review, utilisation: 1.17559, source: model-computed}
      - {given: {sigma_y: 128.5 MPa, part: blade bolts, sigma_y_hub: 150.7 MPa, sigma_y_bolts: 140.9 MPa}, expect: pass, utilisation: 0.911994, source: model-computed}
  - check: hub-factors-hold
    clause: "1.9"
    title: The stated safety factors of a part of the hub are at least 1
    require: S_extreme >= 1 and S_fatigue >= 1 and S_failure >= 1
    on_failure: error
    caution: By its own analysis, the part gives way. Strengthen it, or correct the factor.
    examples:
      - {given: {S_extreme: 1.04, S_fatigue: 1.03, S_failure: 1.02}, expect: pass, source: model-computed}
      - {given: {S_extreme: 0.97, S_fatigue: 1.03, S_failure: 1.02}, expect: error, source: model-computed}
      - {given: {S_extreme: 1.04, S_fatigue: 0.96, S_failure: 1.02}, expect: error, source: model-computed}
      - {given: {S_extreme: 1.04, S_fatigue: 1.03, S_failure: 0.98}, expect: error, source: model-computed}
  - check: peak-stress-within-yield
    clause: "1.9"
    title: The peak stress is within the yield strength of the material that is named, or else of the part's own
    unit: MPa
    cases:
      - when: given(sigma_y)
        require: sigma_peak <= sigma_y
      - when: part == 'blade bolts'
        require: sigma_peak <= sigma_y_bolts
      - when: part == 'mechanism'
        require: sigma_peak <= sigma_y_pin
      - require: sigma_peak <= sigma_y_hub
    on_failure: review
    caution: By its own analysis, the part yields under the ice load. Correct the stress, or show that only a notch yields.
    examples:
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: hub, sigma_y: 330 MPa, sigma_peak: 321 MPa}, expect: pass, utilisation: 0.972727, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: hub, sigma_y: 330 MPa, sigma_peak: 342 MPa}, expect: review, utilisation: 1.03636, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: blade bolts, sigma_peak: 610 MPa}, expect: pass, utilisation: 0.953125, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: mechanism, sigma_peak: 433 MPa}, expect: review, utilisation: 1.03095, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: mechanism, sigma_peak: 403 MPa}, expect: pass, utilisation: 0.959524, source: model-computed}
      - {given: {sigma_y_bolts: 640 MPa, sigma_y_pin: 420 MPa, sigma_y_hub: 270 MPa, part: fitting, sigma_peak: 281 MPa}, expect: review, utilisation: 1.04074, source: model-computed}
