id: keel-results
title: The results at a place in a keel
for_each:
  heeling: keels.*.locations.*.heeling
  pounding: keels.*.locations.*.pounding
  grounding: keels.*.locations.*.grounding
if_absent: not-applicable
clauses:
  "4.19": The results at a place in a keel
inputs:
  kind: {from: keels.*.locations.*.material.kind}
  sigma: {from: normal_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
  strain: {from: strain, unit: "%"}
  safety: {from: safety_factor}
rules:
  - check: keel-results-suit-material
    clause: "4.19"
    title: The results are those that the material is judged by
    require: not (given(sigma) or given(tau)) if kind == 'composite' else not (given(strain) or given(safety))
    on_failure: review
    caution: >-
      A metal is judged by its stresses, and a laminate by its strain and safety factor. The other figures are not
      checked. Check the material.
