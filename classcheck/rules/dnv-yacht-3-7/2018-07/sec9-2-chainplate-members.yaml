id: chainplate-members
title: Members that tie a chainplate to the hull
for_each: chainplates.*.members.*
applies: given(chainplates) or (has_chainplates if given(has_chainplates) else yacht_type == 'sailing yacht')
clauses:
  "Sec.9 [2.3.2]": Metal supporting structure
inputs:
  chainplates: {from: chainplates}
  has_chainplates: {from: vessel.has_chainplates}
  yacht_type: {from: vessel.type}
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
    title: Stress in the member, its share of the design load over its net area or that from analysis; of both, the greater
    unit: MPa
    cases:
      - when: not given(sigma_analysed)
        formula: share * F / A_net
      - when: not given(A_net)
        formula: sigma_analysed
      - formula: max(share * F / A_net, sigma_analysed)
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
  - check: chainplate-member-stress
    clause: Sec.9 [2.3.2]
    also: ["Sec.9 [2.3.3]", "Sec.9 [2.5]"]
    title: Stress in the member
    unit: MPa
    require: sigma_member <= sigma_member_perm
