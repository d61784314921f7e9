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
  - check: peak-stress-material
    clause: "1.9"
    title: The material at the peak stress is no stronger than the part's own
    applies: part in ('hub', 'blade bolts')
    require: sigma_y <= (sigma_y_hub if part == 'hub' else sigma_y_bolts)
    on_failure: review
    caution: >-
      The material that is named beside the peak stress is stronger than that of the part. Correct it, or show where the
      place is.
