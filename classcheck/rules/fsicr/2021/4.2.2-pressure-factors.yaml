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
