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
  - check: ultimate-strength-against-material
    clause: "4.20"
    title: The part is no stronger than its material
    unit: MPa
    require: sigma_ultimate <= R_m
    on_failure: review
    caution: "`ultimate_strength` is above the material's tensile strength. Check both."
