id: hull-regions
title: Regions of the hull
for_each:
  bow: hull.bow
  midbody: hull.midbody
  stern: hull.stern
clauses:
  "4": Hull structure
  "4.1": Basis of the scantlings, and direct analysis
  "4.1.1": Regions of the hull
inputs:
  overlap: {from: overlap, unit: m}
  has_stringers: {from: has_stringers}
  has_web_frames: {from: has_web_frames}
  stringers: {from: stringers}
  web_frames: {from: web_frames}
rules:
  - review: structure-described
    clause: "4.1"
    title: The members described stand for the whole region
    text: >-
      Show that each thickness, spacing, span and section in the region is among those checked, that spans, spacings,
      attached plate and slanted sections are measured by the society's rules, and that no scantling is below what
      those rules ask without ice class.
  - value: overlap_min
    clause: 4.1.1
    title: Length by which the bow and midbody regions reach aft past a borderline of the parallel body
    for_each: hull
    inputs:
      L: {from: vessel.length, unit: m}
    unit: m
    cases:
      - when: ice_class in ('IA Super', 'IA')
        formula: min(0.04*L, 6 [m])
      - formula: min(0.04*L, 5 [m])
    examples:
      - {given: {ice_class: IA, L: 119.6 m}, expect: 4.78400 m, source: model-computed}
      - {given: {ice_class: IB, L: 183.6 m}, expect: 5.00000 m, source: model-computed}
      - {given: {ice_class: IA Super, L: 180.6 m}, expect: 6.00000 m, source: model-computed}
      - {given: {ice_class: IC, L: 200.8 m}, expect: 5.00000 m, source: model-computed}
      - {given: {ice_class: IB, L: 122 m}, expect: 4.88000 m, source: model-computed}
  - check: region-overlap
    clause: 4.1.1
    title: Aft boundary of the region
    applies: part != 'stern'
    unit: m
    require: overlap >= overlap_min
    examples:
      - {given: {overlap: 6.093 m, overlap_min: 4.649 m, part: bow}, expect: pass, utilisation: 0.763007, source: model-computed}
      - {given: {overlap: 5.927 m, overlap_min: 6.024 m}, expect: fail, utilisation: 1.01637, source: model-computed}
  - value: stringers_due
    clause: "4.5"
    title: The region has ice stringers, by its own word or because one is described
    type: flag
    formula: given(stringers) or has_stringers
    examples:
      - {given: {stringers: given, has_stringers: no}, expect: yes, source: model-computed}
  - value: web_frames_due
    clause: "4.6"
    title: The region has web frames, by its own word or because one is described
    type: flag
    formula: given(web_frames) or has_web_frames
    examples:
      - {given: {web_frames: given, has_web_frames: yes}, expect: yes, source: model-computed}
