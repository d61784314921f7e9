id: rudder-size
title: Size of a motor yacht's rudder
for_each: rudders.*
applies: steered_by_rudder and vessel_type == 'motor yacht' and metal_rules
level: guidance
clauses:
  Sec.2 [1.3]: Rudder size
inputs:
  vessel_type: {from: vessel.type}
  L: {from: vessel.length, unit: m}
  T: {from: vessel.draught, unit: m}
  type: {from: type}
  profile: {from: profile}
  in_jet: {from: in_propeller_jet}
  A: {from: area, unit: m2}
  A_horn: {from: horn.area, unit: m2}
rules:
  - value: c_1
    clause: Sec.2 [1.3]
    title: Area factor for the type of yacht
    formula: 1.0
  - value: c_2
    clause: Sec.2 [1.3]
    title: Area factor for the type of rudder; high lift comes before semi-spade
    cases:
      - {when: profile == 'high lift', formula: 0.7}
      - {when: type == 'semi-spade', formula: 0.9}
      - {formula: 1.0}
  - value: c_3
    clause: Sec.2 [1.3]
    title: Area factor for the profile; a profile that the clause does not name gets no reduction
    cases:
      - {when: "profile in ('hollow', 'mixed')", formula: 0.8}
      - {formula: 1.0}
  - value: c_4
    clause: Sec.2 [1.3]
    title: Area factor for the rudder's place
    cases:
      - {when: in_jet, formula: 1.0}
      - {formula: 1.5}
  - value: A_recommended
    clause: Sec.2 [1.3]
    title: Recommended area of this rudder, with the reduction for several rudders
    unit: m2
    cases:
      - when: n_rudders > 1
        formula: 0.8 * c_1 * c_2 * c_3 * c_4 * 1.75 * L * T / 100
      - formula: c_1 * c_2 * c_3 * c_4 * 1.75 * L * T / 100
  - value: A_credited
    clause: Sec.2 [1.3]
    title: Area that counts towards the recommendation, with the horn's share for a semi-spade rudder
    unit: m2
    cases:
      - {when: type == 'semi-spade', formula: A + 0.5 * A_horn}
      - {formula: A}
  - check: rudder-area
    clause: Sec.2 [1.3]
    title: Rudder area for manoeuvring
    unit: m2
    require: A_credited >= A_recommended
