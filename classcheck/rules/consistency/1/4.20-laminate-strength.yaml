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
  - value: member_shear_strength
    clause: "4.20"
    title: Ultimate strength of a composite member that is loaded in shear
    for_each: chainplates.*.members.*
    inputs:
      loading: {from: loading}
      tau_ultimate: {from: ultimate_strength, unit: MPa}
    applies: given(tau_ultimate) and given(loading) and loading == 'shear'
    unit: MPa
    formula: tau_ultimate
    examples:
      - {given: {tau_ultimate: 180.4 MPa, loading: shear}, expect: 180.4 MPa, source: model-computed}
  - check: shear-strength-against-tension
    clause: "4.20"
    title: A bond or laminate has in shear no more than half the tensile strength
    note: The tensile strength is that of its material, or else that of the composite chainplate.
    for_each: chainplates.*.members.*
    inputs:
      R_tension: {from: material.tensile_strength, otherwise: chainplates.*.ultimate_strength, unit: MPa}
    applies: applies(member_shear_strength)
    unit: MPa
    require: member_shear_strength <= R_tension / 2
    on_failure: review
    caution: >-
      `ultimate_strength` must be that in shear. For a bond it is that of the adhesive, not of the fibres.
    examples:
      - {given: {member_shear_strength: 100.8 MPa, R_tension: 204.4 MPa}, expect: pass, utilisation: 0.986301, source: model-computed}
      - {given: {member_shear_strength: 103.5 MPa, R_tension: 204.4 MPa}, expect: review, utilisation: 1.01272, source: model-computed}
  - check: shear-strengths-agree
    clause: "4.20"
    title: The shear strengths of the composite members are within a factor of 10
    for_each: ""
    applies: count_of(member_shear_strength) >= 2
    unit: MPa
    require: max_of(member_shear_strength) <= 10 * min_of(member_shear_strength)
    on_failure: review
    caution: One bond or laminate is far stronger in shear than another. Check each `ultimate_strength`.
    examples:
      - {given: {member_shear_strength: [5.786 MPa, 6.586 MPa, 4.8 MPa]}, expect: pass, utilisation: 0.137208, source: model-computed}
      - {given: {member_shear_strength: [8.096 MPa, 0.9549 MPa, 9.618 MPa]}, expect: review, utilisation: 1.00723, source: model-computed}
