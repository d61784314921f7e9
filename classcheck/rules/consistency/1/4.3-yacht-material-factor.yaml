id: yacht-material-factor
title: The material factor of the yacht rules
for_each: materials.*
if_absent: not-applicable
clauses:
  "4.3": The material factor of the yacht rules
inputs:
  f_m: {from: material_factor}
  R_eH: {from: yield_strength, unit: MPa}
  R_m: {from: tensile_strength, unit: MPa}
rules:
  - check: factored-yield-below-tensile
    clause: "4.3"
    title: The yield strength times f_m is no more than the tensile strength
    unit: MPa
    require: f_m * R_eH <= R_m
    on_failure: error
    caution: No material carries more than its tensile strength. Check `material_factor`.
    examples:
      - {given: {f_m: 0.7678, R_eH: 350.9 MPa, R_m: 534.4 MPa}, expect: pass, utilisation: 0.504156, source: model-computed}
      - {given: {f_m: 0.7678, R_eH: 705 MPa, R_m: 534.4 MPa}, expect: error, utilisation: 1.01291, source: model-computed}
  - check: material-factor-above-one
    clause: "4.3"
    title: The material factor does not raise the yield strength
    require: f_m <= 1
    on_failure: review
    caution: This factor counts on more than the yield strength. Show the rule that allows it.
    examples:
      - {given: {f_m: 1.011}, expect: review, utilisation: 1.011, source: model-computed}
      - {given: {f_m: 0.809}, expect: pass, utilisation: 0.809, source: model-computed}
