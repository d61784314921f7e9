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
    examples:
      - {given: {}, expect: 1.00000, source: model-computed}
  - value: c_2
    clause: Sec.2 [1.3]
    title: Area factor for the type of rudder; high lift comes before semi-spade
    inputs:
      profile: {use: profile_for_loads}
    cases:
      - {when: profile == 'high lift', formula: 0.7}
      - {when: type == 'semi-spade', formula: 0.9}
      - {formula: 1.0}
    examples:
      - {given: {profile: Göttingen, type: semi-spade}, expect: 0.900000, source: model-computed}
      - {given: {profile: hollow, type: spade}, expect: 1.00000, source: model-computed}
      - {given: {profile: NACA, type: sole piece}, expect: 1.00000, source: model-computed}
      - {given: {profile: high lift}, expect: 0.700000, source: model-computed}
      - {given: {profile: flat side, type: spade}, expect: 1.00000, source: model-computed}
      - {given: {profile: mixed, type: sole piece}, expect: 1.00000, source: model-computed}
      - {given: {profile: plate, type: sole piece}, expect: 1.00000, source: model-computed}
  - value: c_3
    clause: Sec.2 [1.3]
    title: Area factor for the profile; a high-lift section counts as hollow, and another profile that the clause does not name gets no reduction
    cases:
      - {when: "profile in ('hollow', 'mixed', 'high lift')", formula: 0.8}
      - {formula: 1.0}
    doubts:
      - >-
        High lift is a type of rudder, and the profile has a factor of its own. The profile `high lift` is taken as a hollow
        section. An area that needs this reduction gets a review row.
    examples:
      - {given: {profile: NACA}, expect: 1.00000, source: model-computed}
      - {given: {profile: flat side}, expect: 1.00000, source: model-computed}
      - {given: {profile: Göttingen}, expect: 1.00000, source: model-computed}
      - {given: {profile: mixed}, expect: 0.800000, source: model-computed}
      - {given: {profile: plate}, expect: 1.00000, source: model-computed}
      - {given: {profile: hollow}, expect: 0.800000, source: model-computed}
      - {given: {profile: high lift}, expect: 0.8, source: model-computed}
  - value: c_4
    clause: Sec.2 [1.3]
    title: Area factor for the rudder's place
    cases:
      - {when: in_jet, formula: 1.0}
      - {formula: 1.5}
    examples:
      - {given: {in_jet: no}, expect: 1.50000, source: model-computed}
      - {given: {in_jet: yes}, expect: 1.00000, source: model-computed}
  - value: A_recommended
    clause: Sec.2 [1.3]
    title: Recommended area of this rudder, with the reduction for several rudders
    unit: m2
    cases:
      - when: n_rudders > 1
        formula: 0.8 * c_1 * c_2 * c_3 * c_4 * 1.75 * L * T / 100
      - formula: c_1 * c_2 * c_3 * c_4 * 1.75 * L * T / 100
    examples:
      - {given: {n_rudders: 2.718, c_1: 0.8976, c_2: 0.8044, c_3: 1.238, c_4: 1.371, L: 24.16 m, T: 2 m}, expect: 0.829026 m2, source: model-computed}
      - {given: {n_rudders: 0.92, c_1: 1.258, c_2: 0.8079, c_3: 0.7769, c_4: 0.8896, L: 80.04 m, T: 4.424 m}, expect: 4.35270 m2, source: model-computed}
      - {given: {n_rudders: 1.013, c_1: 1.344, c_2: 1.868, c_3: 0.8475, c_4: 1.193, L: 23.84 m, T: 1.67 m}, expect: 1.41484 m2, source: model-computed}
  - value: A_credited
    clause: Sec.2 [1.3]
    title: Area that counts towards the recommendation, with the horn's share for a semi-spade rudder
    unit: m2
    cases:
      - {when: type == 'semi-spade', formula: A + 0.5 * A_horn}
      - {formula: A}
    examples:
      - {given: {type: semi-spade, A: 1.834 m2, A_horn: 1.221 m2}, expect: 2.44450 m2, source: model-computed}
      - {given: {type: spade, A: 1.873 m2}, expect: 1.87300 m2, source: model-computed}
      - {given: {type: sole piece, A: 0.6275 m2}, expect: 0.627500 m2, source: model-computed}
  - check: rudder-area
    clause: Sec.2 [1.3]
    title: Rudder area for manoeuvring
    unit: m2
    require: A_credited >= A_recommended
    examples:
      - {given: {A_credited: 2.035 m2, A_recommended: 1.749 m2}, expect: pass, utilisation: 0.859459, source: model-computed}
      - {given: {A_credited: 0.9104 m2, A_recommended: 1.001 m2}, expect: fail, utilisation: 1.09952, source: model-computed}
  - check: rudder-area-high-lift
    clause: Sec.2 [1.3]
    title: Area of a high-lift rudder, without the reduction for a hollow section
    level: guidance
    applies: profile == 'high lift'
    unit: m2
    require: A_credited >= A_recommended / 0.8
    on_failure: review
    caution: "The recommended area takes the section as hollow. If it is not, give its profile, and say `high_lift: yes`."
    examples:
      - {given: {A_credited: 0.8941 m2, A_recommended: 0.3472 m2, profile: high lift}, expect: pass, utilisation: 0.485404, source: model-computed}
      - {given: {A_credited: 0.7686 m2, A_recommended: 0.6228 m2}, expect: review, utilisation: 1.01288, source: model-computed}
