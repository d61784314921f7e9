id: chainplate-members
title: Members that tie a chainplate to the hull
for_each: chainplates.*.members.*
applies: chainplates_expected
clauses:
  "Sec.9 [2.3.2]": Metal supporting structure
inputs:
  kind: {from: material.kind}
  R_y: {from: material.yield_strength, unit: MPa}
  R_m: {from: material.tensile_strength, unit: MPa}
  sigma_ultimate: {from: ultimate_strength, unit: MPa}
  loading: {from: loading}
  share: {from: load_share}
  A_net: {from: area, unit: mm2}
  sigma_analysed: {from: analysed_stress, unit: MPa}
rules:
  - value: sigma_member
    clause: Sec.9 [2.3.2]
    also: ["Sec.9 [2.4]"]
    title: Stress in the member
    note: Its share of the design load over its net area, or that from analysis. If both are given, the greater.
    unit: MPa
    cases:
      - when: not given(sigma_analysed)
        formula: share * F / A_net
      - when: not given(A_net)
        formula: sigma_analysed
      - formula: max(share * F / A_net, sigma_analysed)
    examples:
      - {given: {share: 0.9386, F: 361.9 kN, A_net: 1302 mm2}, expect: 260.890 MPa, source: model-computed}
      - {given: {sigma_analysed: 212.2 MPa, share: 0.8919, F: 430.9 kN, A_net: 1064 mm2}, expect: 361.203 MPa, source: model-computed}
      - {given: {sigma_analysed: 212.1 MPa}, expect: 212.100 MPa, source: model-computed}
  - value: sigma_member_perm
    clause: Sec.9 [2.2]
    also: ["Sec.9 [2.3.2]", "Sec.9 [2.5]"]
    title: Permissible stress in the member, for its material and kind of loading
    unit: MPa
    cases:
      - when: kind == 'composite'
        clause: Sec.9 [2.5]
        formula: sigma_ultimate / 1.6
      - when: loading == 'tension'
        formula: R_y
      - when: loading == 'shear'
        formula: R_y / sqrt(3)
      - when: loading == 'bearing'
        formula: (R_y + R_m) / 2
    examples:
      - {given: {kind: stainless steel, loading: bearing, R_y: 224.8 MPa, R_m: 521.9 MPa}, expect: 373.350 MPa, source: model-computed}
      - {given: {kind: bronze, loading: shear, R_y: 619.3 MPa}, expect: 357.553 MPa, source: model-computed}
      - {given: {kind: composite, sigma_ultimate: 11.87 MPa}, expect: 7.41875 MPa, source: model-computed}
      - {given: {kind: nodular cast iron, loading: tension, R_y: 606.9 MPa}, expect: 606.900 MPa, source: model-computed}
      - {given: {kind: forged steel, loading: bearing, R_y: 502.2 MPa, R_m: 621.8 MPa}, expect: 562.000 MPa, source: model-computed}
      - {given: {kind: rolled steel, loading: shear, R_y: 492.4 MPa}, expect: 284.287 MPa, source: model-computed}
      - {given: {kind: cast steel, loading: shear, R_y: 385.2 MPa}, expect: 222.395 MPa, source: model-computed}
      - {given: {kind: other, loading: tension, R_y: 239.7 MPa}, expect: 239.700 MPa, source: model-computed}
      - {given: {kind: lead, loading: shear, R_y: 483.3 MPa}, expect: 279.033 MPa, source: model-computed}
      - {given: {kind: grey cast iron, loading: shear, R_y: 570 MPa}, expect: 329.090 MPa, source: model-computed}
      - {given: {kind: aluminium, loading: tension, R_y: 182.6 MPa}, expect: 182.600 MPa, source: model-computed}
      - {given: {kind: titanium, loading: bearing, R_y: 402.1 MPa, R_m: 911.3 MPa}, expect: 656.700 MPa, source: model-computed}
  - check: chainplate-member-stress
    clause: Sec.9 [2.3.2]
    also: ["Sec.9 [2.3.3]", "Sec.9 [2.5]"]
    title: Stress in the member
    unit: MPa
    require: sigma_member <= sigma_member_perm
    examples:
      - {given: {sigma_member: 254.2 MPa, sigma_member_perm: 321 MPa}, expect: pass, utilisation: 0.791900, source: model-computed}
      - {given: {sigma_member: 289.8 MPa, sigma_member_perm: 283 MPa}, expect: fail, utilisation: 1.02403, source: model-computed}
  - value: shared_tie_area
    clause: Sec.9 [2.3.2]
    title: Net area of a member in tension that takes part of the load
    applies: given(A_net) and given(loading) and loading == 'tension' and share < 1
    unit: mm2
    formula: A_net
    examples:
      - {given: {A_net: 612 mm2, loading: tension, share: 0.5}, expect: 612 mm2, source: model-computed}
  - value: shared_tie_share
    clause: Sec.9 [2.3.2]
    title: Share of a member in tension that takes part of the load
    applies: applies(shared_tie_area)
    formula: share
    examples:
      - {given: {share: 0.45, shared_tie_area: 612 mm2}, expect: 0.45, source: model-computed}
  - value: ties_share_load
    clause: Sec.9 [2.3.2]
    title: Like members in tension carry the whole load between them
    note: They have the same area and the same share, and the shares add up to 1 or more.
    for_each: chainplates.*
    type: flag
    cases:
      - when: count_of(shared_tie_area) < 2
        formula: "no"
      - formula: >-
          sum_of(shared_tie_share) >= 1 and min_of(shared_tie_share) == max_of(shared_tie_share) and
          min_of(shared_tie_area) == max_of(shared_tie_area)
    examples:
      - {given: {shared_tie_area: [612 mm2], shared_tie_share: [0.9]}, expect: no, source: model-computed}
      - {given: {shared_tie_area: [612 mm2, 612 mm2], shared_tie_share: [0.5, 0.5]}, expect: yes, source: model-computed}
      - {given: {shared_tie_area: [612 mm2, 612 mm2], shared_tie_share: [0.47, 0.47]}, expect: no, source: model-computed}
      - {given: {shared_tie_area: [612 mm2, 612 mm2], shared_tie_share: [0.3, 0.7]}, expect: no, source: model-computed}
      - {given: {shared_tie_area: [612 mm2, 840 mm2], shared_tie_share: [0.5, 0.5]}, expect: no, source: model-computed}
  - check: chainplate-member-share
    clause: Sec.9 [2.3.2]
    title: A member that is given part of the load would carry all of it
    also: ["Sec.9 [2.2]", "Sec.9 [2.3.3]", "Sec.9 [2.4]", "Sec.9 [2.5]"]
    applies: given(A_net) and share < 1 and not (applies(shared_tie_area) and ties_share_load)
    unit: MPa
    require: F / A_net <= sigma_member_perm
    on_failure: review
    caution: The member holds only because its `load_share` is below 1. Show what carries the rest.
    examples:
      - {given: {F: 407 kN, A_net: 1020 mm2, sigma_member_perm: 452 MPa}, expect: pass, utilisation: 0.882787, source: model-computed}
      - {given: {F: 407 kN, A_net: 885 mm2, sigma_member_perm: 452 MPa}, expect: review, utilisation: 1.01745, source: model-computed}
