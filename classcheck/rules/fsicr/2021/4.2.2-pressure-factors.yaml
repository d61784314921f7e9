id: pressure-factors
title: Factors of the ice pressure in each part of the hull
for_each:
  bow: hull.bow
  midbody: hull.midbody
  stern: hull.stern
  fore foot: hull.fore_foot
  upper bow belt: hull.upper_bow_belt
  stem: hull.stem
  blunt bow: hull.blunt_bow
  rudder: rudders.*
if_absent: not-applicable
clauses:
  "4.2.2": Ice pressure
rules:
  - value: region
    clause: 4.2.2
    title: Region (bow, midbody or stern) whose ice pressure this part takes
    type: text
    cases:
      - {when: "part in ('bow', 'fore foot', 'stem', 'blunt bow')", formula: "'bow'"}
      - {when: "part in ('midbody', 'upper bow belt', 'rudder')", formula: "'midbody'"}
      - {when: "part == 'stern'", formula: "'stern'"}
    examples:
      - {given: {part: stern}, expect: stern, source: model-computed}
      - {given: {part: blunt bow}, expect: bow, source: model-computed}
      - {given: {part: midbody}, expect: midbody, source: model-computed}
      - {given: {part: rudder}, expect: midbody, source: model-computed}
      - {given: {part: bow}, expect: bow, source: model-computed}
      - {given: {part: stem}, expect: bow, source: model-computed}
      - {given: {part: upper bow belt}, expect: midbody, source: model-computed}
      - {given: {part: fore foot}, expect: bow, source: model-computed}
  - value: c_d
    clause: 4.2.2
    title: Factor for size and engine output, Eq. 4.2 with Table 4-2 and its cap
    cases:
      - when: region == 'bow' and k_hull <= 12
        formula: (30*k_hull + 230) / 1000
      - when: region == 'bow'
        formula: min((6*k_hull + 518) / 1000, 1)
      - when: k_hull <= 12
        formula: (8*k_hull + 214) / 1000
      - formula: min((2*k_hull + 286) / 1000, 1)
    examples:
      - {given: {region: midbody, k_hull: 6.767}, expect: 0.268136, source: model-computed}
      - {given: {region: bow, k_hull: 12.16}, expect: 0.590960, source: model-computed}
      - {given: {region: stern, k_hull: 21.64}, expect: 0.329280, source: model-computed}
      - {given: {region: bow, k_hull: 9.134}, expect: 0.504020, source: model-computed}
      - {given: {region: midbody, k_hull: 998.9}, expect: 1.00000, source: model-computed}
      - {given: {region: midbody, k_hull: 12.15}, expect: 0.310300, source: model-computed}
      - {given: {region: bow, k_hull: 1000}, expect: 1.00000, source: model-computed}
  - value: c_p
    clause: 4.2.2
    title: Factor for the load in the region, relative to the bow
    table:
      name: Table 4-3
      keys: [ice_class, region]
      rows:
        IA Super: {bow: 1.0, midbody: 1.0, stern: 0.75}
        IA: {bow: 1.0, midbody: 0.85, stern: 0.65}
        IB: {bow: 1.0, midbody: 0.70, stern: 0.45}
        IC: {bow: 1.0, midbody: 0.50, stern: 0.25}
    examples:
      - {given: {ice_class: IB, region: stern}, expect: 0.450000, source: model-computed}
      - {given: {ice_class: IC, region: midbody}, expect: 0.500000, source: model-computed}
      - {given: {ice_class: IA Super, region: bow}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: IA, region: stern}, expect: 0.650000, source: model-computed}
      - {given: {ice_class: IA Super, region: midbody}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: IA, region: bow}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: IA Super, region: stern}, expect: 0.750000, source: model-computed}
      - {given: {ice_class: IB, region: bow}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: IA, region: midbody}, expect: 0.850000, source: model-computed}
      - {given: {ice_class: IC, region: bow}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: IC, region: stern}, expect: 0.250000, source: model-computed}
      - {given: {ice_class: IB, region: midbody}, expect: 0.700000, source: model-computed}
