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
