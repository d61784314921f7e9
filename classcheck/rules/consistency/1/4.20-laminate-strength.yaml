id: laminate-strength
title: The strength of a composite part
for_each:
  chainplate: chainplates.*
  member: chainplates.*.members.*
  deck foundation: deck_foundations.*
if_absent: not-applicable
clauses:
  "4.20": The strength of a composite part
inputs:
  kind: {from: material.kind}
  R_m: {from: material.tensile_strength, unit: MPa}
  sigma_ultimate: {from: ultimate_strength, unit: MPa}
rules:
  - check: ultimate-strength-suits-material
    clause: "4.20"
    title: A part with an ultimate strength of its own is a composite
    applies: given(sigma_ultimate)
    require: kind == 'composite'
    on_failure: review
    caution: "`ultimate_strength` is read only for a composite. Check the material."
    examples:
      - {given: {kind: composite, sigma_ultimate: given}, expect: pass, source: model-computed}
      - {given: {kind: other, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: aluminium, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: bronze, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: forged steel, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: lead, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: cast steel, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: stainless steel, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: grey cast iron, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: titanium, sigma_ultimate: given}, expect: review, source: model-computed}
      - {given: {kind: nodular cast iron, sigma_ultimate: given}, expect: review, source: model-computed}
  - check: ultimate-strength-against-material
    clause: "4.20"
    title: The part is no stronger than its material
    unit: MPa
    require: sigma_ultimate <= R_m
    on_failure: review
    caution: "`ultimate_strength` is above the material's tensile strength. Check both."
    examples:
      - {given: {sigma_ultimate: 381.9 MPa, R_m: 449.8 MPa}, expect: pass, utilisation: 0.849044, source: model-computed}
      - {given: {sigma_ultimate: 1199 MPa, R_m: 658 MPa}, expect: review, utilisation: 1.82219, source: model-computed}
