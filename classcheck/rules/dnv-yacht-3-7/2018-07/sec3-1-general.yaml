# Sec.3 governs the rudders that Sec.2 does not: composite spades. The absence of any rudder is Sec.2's to report.
id: composite-rudder
title: Composite rudder, arrangement and size
for_each: rudders.*
if_absent: not-applicable
applies: steered_by_rudder and not metal_rules
clauses:
  "Sec.3 [1]": General
  "Sec.3 [1.1]": Manoeuvring arrangement
  "Sec.3 [1.1.1]": Ability to manoeuvre
  "Sec.3 [1.1.2]": {title: Extent of the arrangement, status: informative}
  "Sec.3 [1.1.3]": {title: Scope of the section, needs: "the yacht rules, Pt.4, for the steering gear"}
  "Sec.3 [1.1.4]": Steering gear compartment
  "Sec.3 [1.2]": Rudder size
inputs:
  vessel_type: {from: vessel.type}
  L: {from: vessel.length, unit: m}
  T: {from: vessel.draught, unit: m}
  profile: {from: profile}
  in_jet: {from: in_propeller_jet}
  A: {from: area, unit: m2}
rules:
  - review: composite-rudder-manoeuvring
    clause: Sec.3 [1.1.1]
    also: ["Sec.3 [1.1.3]"]
    title: The yacht manoeuvres well enough
    text: Show that the yacht steers adequately with this rudder, and that its steering gear meets Pt.4.
  - review: composite-rudder-gear-compartment
    clause: Sec.3 [1.1.4]
    title: Steering gear compartment
    holds_at_any_load: yes
    text: >-
      Show easy access to the gear, in a space kept apart from the machinery where that can be done. The flag state's
      rules on magnetic materials near the compass hold too.
  - value: c_2_composite
    clause: Sec.3 [1.2]
    title: Area factor for the type of a composite spade rudder
    inputs:
      profile: {use: profile_for_loads}
    note: The clause's allowances for a semi-spade rudder never arise, as [2.1] sends that type to Sec.2.
    applies: vessel_type == 'motor yacht'
    cases:
      - {when: profile == 'high lift', formula: 0.7}
      - {formula: 1.0}
    examples:
      - {given: {profile: NACA, vessel_type: motor yacht}, expect: 1.00000, source: model-computed}
      - {given: {profile: hollow}, expect: 1.00000, source: model-computed}
      - {given: {profile: Göttingen}, expect: 1.00000, source: model-computed}
      - {given: {profile: mixed}, expect: 1.00000, source: model-computed}
      - {given: {profile: high lift}, expect: 0.700000, source: model-computed}
      - {given: {profile: plate}, expect: 1.00000, source: model-computed}
      - {given: {profile: flat side}, expect: 1.00000, source: model-computed}
  - value: c_3_composite
    like: dnv-yacht-3-7@2018-07/c_3
    clause: Sec.3 [1.2]
    title: Area factor for the profile; a high-lift section counts as hollow, and another profile that the clause does not name gets no reduction
    applies: vessel_type == 'motor yacht'
    examples:
      - {given: {profile: NACA, vessel_type: motor yacht}, expect: 1.00000, source: model-computed}
      - {given: {profile: hollow}, expect: 0.800000, source: model-computed}
      - {given: {profile: flat side}, expect: 1.00000, source: model-computed}
      - {given: {profile: plate}, expect: 1.00000, source: model-computed}
      - {given: {profile: mixed}, expect: 0.800000, source: model-computed}
      - {given: {profile: Göttingen}, expect: 1.00000, source: model-computed}
      - {given: {profile: high lift}, expect: 0.8, source: model-computed}
  - value: c_4_composite
    like: dnv-yacht-3-7@2018-07/c_4
    clause: Sec.3 [1.2]
    title: Area factor for the rudder's place
    applies: vessel_type == 'motor yacht'
    examples:
      - {given: {in_jet: no, vessel_type: motor yacht}, expect: 1.50000, source: model-computed}
      - {given: {in_jet: yes}, expect: 1.00000, source: model-computed}
  - value: A_recommended_composite
    clause: Sec.3 [1.2]
    title: Recommended area of this rudder on a motor yacht, with the reduction for several rudders
    applies: vessel_type == 'motor yacht'
    unit: m2
    cases:
      - when: n_rudders > 1
        formula: 0.8 * c_2_composite * c_3_composite * c_4_composite * 1.75 * L * T / 100
      - formula: c_2_composite * c_3_composite * c_4_composite * 1.75 * L * T / 100
    examples:
      - {given: {n_rudders: 1.713, c_2_composite: 1, c_3_composite: 0.883, c_4_composite: 1.072, L: 23.44 m, T: 1.112 m, vessel_type: motor yacht}, expect: 0.345419 m2, source: model-computed}
      - {given: {n_rudders: 0.9872, c_2_composite: 1.704, c_3_composite: 1.028, c_4_composite: 0.829, L: 29.4 m, T: 1.419 m}, expect: 1.06019 m2, source: model-computed}
      - {given: {n_rudders: 1.013, c_2_composite: 1.704, c_3_composite: 1.028, c_4_composite: 0.829, L: 29.4 m, T: 1.419 m}, expect: 0.848155 m2, source: model-computed}
  - check: composite-rudder-area
    clause: Sec.3 [1.2]
    title: Rudder area for manoeuvring
    level: guidance
    applies: vessel_type == 'motor yacht'
    unit: m2
    require: A >= A_recommended_composite
    examples:
      - {given: {A: 0.4505 m2, A_recommended_composite: 0.3769 m2, vessel_type: motor yacht}, expect: pass, utilisation: 0.836626, source: model-computed}
      - {given: {A: 0.4438 m2, A_recommended_composite: 0.4474 m2}, expect: fail, utilisation: 1.00811, source: model-computed}
  - check: composite-rudder-area-high-lift
    clause: Sec.3 [1.2]
    title: Area of a high-lift rudder, without the reduction for a hollow section
    level: guidance
    applies: vessel_type == 'motor yacht' and profile == 'high lift'
    unit: m2
    require: A >= A_recommended_composite / 0.8
    on_failure: review
    caution: "The recommended area takes the section as hollow. If it is not, give its profile, and say `high_lift: yes`."
    examples:
      - {given: {vessel_type: motor yacht, profile: Göttingen}, expect: not-applicable, source: model-computed}
      - {given: {vessel_type: tug, profile: high lift}, expect: not-applicable, source: model-computed}
      - {given: {A: 1.251 m2, A_recommended_composite: 0.5256 m2}, expect: pass, utilisation: 0.52518, source: model-computed}
      - {given: {A: 0.512 m2, A_recommended_composite: 0.437 m2, profile: high lift, vessel_type: motor yacht}, expect: review, utilisation: 1.06689, source: model-computed}
