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
    examples:
      - {given: {kind: stainless steel, sigma: given, tau: given}, expect: pass, source: model-computed}
      - {given: {kind: other, sigma: given, tau: given, safety: given}, expect: review, source: model-computed}
      - {given: {kind: composite, sigma: given}, expect: review, source: model-computed}
      - {given: {kind: bronze, sigma: given, tau: given}, expect: pass, source: model-computed}
      - {given: {kind: forged steel, sigma: given, tau: given, strain: given}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma: given, tau: given}, expect: pass, source: model-computed}
      - {given: {kind: cast steel, sigma: given, strain: given, safety: given}, expect: review, source: model-computed}
      - {given: {kind: aluminium, sigma: given, tau: given, safety: given}, expect: review, source: model-computed}
      - {given: {kind: titanium, tau: given, strain: given, safety: given}, expect: review, source: model-computed}
      - {given: {kind: nodular cast iron, sigma: given, tau: given}, expect: pass, source: model-computed}
      - {given: {kind: lead, tau: given}, expect: pass, source: model-computed}
      - {given: {kind: grey cast iron, tau: given}, expect: pass, source: model-computed}
  - check: keel-load-causes-stress
    clause: "4.19"
    title: The load case causes some stress
    unit: MPa
    require: sigma + tau > 0 [MPa]
    on_failure: review
    caution: Both stresses are zero under a load. Enter the results, or show that this load passes the place by.
    examples:
      - {given: {sigma: 140.8 MPa, tau: 165.2 MPa}, expect: pass, source: model-computed}
      - {given: {sigma: 0 MPa, tau: 0 MPa}, expect: review, source: model-computed}
