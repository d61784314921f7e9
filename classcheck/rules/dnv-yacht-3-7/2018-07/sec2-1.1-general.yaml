# Metal or composite: the value `construction` is the rudder's field of that name. Where the field is left out, the rudder
# is composite if the material of its stock or of its body is of that kind. Every rule of Sec.2 hangs on `metal_rules`,
# which also holds for a composite rudder that is not a spade, since Sec.3 [2.1] sends those here.
id: metal-rudder
title: Metal rudder, arrangement and details
for_each: rudders.*
applies: steered_by_rudder
clauses:
  Sec.2 [1]: General
  Sec.2 [1.1]: Manoeuvring arrangement
  Sec.2 [1.1.1]: Ability to manoeuvre
  Sec.2 [1.1.2]: {title: Extent of the arrangement, status: informative}
  Sec.2 [1.1.3]: {title: Scope of the section, needs: "DNVGL-RU-YACHT Pt.4 Ch.9, for the steering gear"}
  Sec.2 [1.1.4]: Steering gear compartment
  Sec.2 [1.2]: Structural details
  Sec.2 [1.2.1]: Carrying the rudder's weight
  Sec.2 [1.2.2]: Lifting
  Sec.2 [1.2.3]: Passage of the stock through the hull
inputs:
  type: {from: type}
  stock_kind: {from: stock.material.kind}
  body_kind: {from: body.material.kind}
  trunk_type: {use: type_of_trunk}
  top_submerged: {from: trunk.top_submerged}
  n_boxes: {from: trunk.stuffing_boxes}
  profile: {from: profile}
  high_lift: {from: high_lift}
  ice_class: {from: vessel.baltic_class, otherwise: vessel.ice_class}
  t_plate: {from: body.plate_thickness, unit: mm}
  d_neck_bearing: {from: neck_bearing.diameter, unit: mm}
  d_upper_bearing: {from: upper_bearing.diameter, unit: mm}
  Q_stopper: {from: steering_gear.stopper_capacity, unit: kNm, only_stricter: yes}
  M_gear: {from: steering_gear.bending_moment, unit: kNm, only_stricter: yes}
rules:
  - value: construction
    clause: Sec.2 [1.1.3]
    title: Construction of the rudder, metal or composite
    note: Unless stated, it is composite if the stock or the body is of that kind.
    type: text
    from: construction
    cases:
      - when: stock_kind == 'composite' or (given(body_kind) and body_kind == 'composite')
        formula: "'composite'"
      - formula: "'metal'"
    examples:
      - {given: {stock_kind: stainless steel, body_kind: forged steel}, expect: metal, source: model-computed}
      - {given: {stock_kind: composite, body_kind: aluminium}, expect: composite, source: model-computed}
      - {given: {stock_kind: cast steel, body_kind: cast steel}, expect: metal, source: model-computed}
      - {given: {stock_kind: forged steel, body_kind: stainless steel}, expect: metal, source: model-computed}
      - {given: {stock_kind: other, body_kind: titanium}, expect: metal, source: model-computed}
      - {given: {stock_kind: aluminium, body_kind: rolled steel}, expect: metal, source: model-computed}
      - {given: {stock_kind: bronze, body_kind: grey cast iron}, expect: metal, source: model-computed}
      - {given: {stock_kind: lead}, expect: metal, source: model-computed}
      - {given: {stock_kind: titanium}, expect: metal, source: model-computed}
      - {given: {stock_kind: grey cast iron}, expect: metal, source: model-computed}
      - {given: {stock_kind: rolled steel}, expect: metal, source: model-computed}
      - {given: {stock_kind: nodular cast iron}, expect: metal, source: model-computed}
      - {given: {stock_kind: rolled steel, body_kind: composite}, expect: composite, source: model-computed}
      - {given: {stock_kind: stainless steel, body_kind: other}, expect: metal, source: model-computed}
      - {given: {stock_kind: stainless steel, body_kind: bronze}, expect: metal, source: model-computed}
      - {given: {stock_kind: rolled steel, body_kind: lead}, expect: metal, source: model-computed}
      - {given: {stock_kind: stainless steel, body_kind: nodular cast iron}, expect: metal, source: model-computed}
  - value: metal_rules
    clause: Sec.2 [1.1.3]
    title: Sec.2 governs the rudder, as it is of metal or is not a spade
    note: A rudder whose stock and body are both of metal is a metal one, whatever its construction is called.
    type: flag
    formula: >-
      construction == 'metal' or type != 'spade'
      or (given(stock_kind) and given(body_kind) and stock_kind != 'composite' and body_kind != 'composite')
    examples:
      - {given: {construction: composite, type: spade}, expect: no, source: model-computed}
      - {given: {construction: metal, type: sole piece}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: semi-spade}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, stock_kind: rolled steel, body_kind: aluminium}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: sole piece, stock_kind: composite, body_kind: composite}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, stock_kind: cast steel, body_kind: rolled steel}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, stock_kind: stainless steel, body_kind: bronze}, expect: yes, source: model-computed}
      - {given: {construction: composite, type: semi-spade, stock_kind: titanium}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, body_kind: cast steel}, expect: yes, source: model-computed}
      - {given: {construction: composite, type: semi-spade, stock_kind: forged steel}, expect: yes, source: model-computed}
      - {given: {construction: composite, type: spade, stock_kind: bronze}, expect: no, source: model-computed}
      - {given: {construction: composite, type: sole piece, stock_kind: grey cast iron}, expect: yes, source: model-computed}
      - {given: {construction: composite, type: semi-spade, stock_kind: rolled steel, body_kind: lead}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, stock_kind: lead, body_kind: rolled steel}, expect: yes, source: model-computed}
      - {given: {construction: metal, type: spade, body_kind: grey cast iron}, expect: yes, source: model-computed}
      - {given: {construction: composite, type: sole piece, stock_kind: grey cast iron, body_kind: forged steel}, expect: yes, source: model-computed}
  - value: profile_for_loads
    clause: Sec.2 [2.1.1]
    title: Type or profile that sets the rudder's coefficients; high lift for a high-lift rudder of any profile
    type: text
    cases:
      - when: given(high_lift) and high_lift
        formula: "'high lift'"
      - formula: profile
    examples:
      - {given: {profile: flat side}, expect: flat side, source: model-computed}
      - {given: {profile: hollow}, expect: hollow, source: model-computed}
      - {given: {high_lift: yes}, expect: high lift, source: model-computed}
      - {given: {profile: Göttingen}, expect: Göttingen, source: model-computed}
      - {given: {profile: mixed}, expect: mixed, source: model-computed}
      - {given: {profile: plate}, expect: plate, source: model-computed}
      - {given: {profile: NACA}, expect: NACA, source: model-computed}
      - {given: {high_lift: no, profile: high lift}, expect: high lift, source: model-computed}
  - value: type_of_trunk
    clause: Sec.2 [1.1.3]
    title: Type of the trunk; none where the design says so for the whole part
    type: text
    inputs:
      absent: {is_none: trunk}
      written: {from: trunk.type}
    cases:
      - {when: absent, formula: "'none'"}
      - {formula: written}
    examples:
      - {given: {absent: yes}, expect: none, source: model-computed}
      - {given: {absent: no, written: unloaded}, expect: unloaded, source: model-computed}
  - value: type_of_coupling
    clause: Sec.2 [1.1.3]
    title: Type of the coupling; none where the design says so for the whole part
    type: text
    inputs:
      absent: {is_none: coupling}
      written: {from: coupling.type}
    cases:
      - {when: absent, formula: "'none'"}
      - {formula: written}
    examples:
      - {given: {absent: yes}, expect: none, source: model-computed}
      - {given: {absent: no, written: flange}, expect: flange, source: model-computed}
  - review: rudder-manoeuvring
    clause: Sec.2 [1.1.1]
    title: The yacht manoeuvres well enough
    applies: metal_rules
    text: Show that rudder, gear and controls together give the yacht enough ability to manoeuvre.
  - review: rudder-steering-gear
    clause: Sec.2 [1.1.3]
    also: ["Sec.2 [2.1.3]", "Sec.2 [3.1.2]"]
    title: Steering gear suits the rudder
    documents: [steering-gear-data]
    applies: metal_rules
    text: Show that the gear meets Pt.4 Ch.9, is sized from the diameter D_t, and allows for this type of rudder and profile.
  - review: rudder-gear-compartment
    clause: Sec.2 [1.1.4]
    title: Steering gear compartment
    holds_at_any_load: yes
    applies: metal_rules
    text: >-
      Show that the crew can reach the gear easily and that, where this can be done, it has a space apart from the
      machinery. Follow the flag state's rules on magnetic materials near the compass.
  - review: rudder-carrier
    clause: Sec.2 [1.2.1]
    title: Rudder carrier
    applies: metal_rules
    text: Show what takes the rudder's weight, that its bearing pressure is moderate, and that the hull is reinforced under it.
  - review: rudder-lifting
    clause: Sec.2 [1.2.2]
    also: ["Sec.2 [3.1.4]"]
    title: Rudder and stock are held axially
    applies: metal_rules
    text: Show that the rudder cannot lift nor the stock slide, with an end float that suits the gear and the bearings.
  - review: rudder-stock-sealing
    clause: Sec.2 [1.2.3]
    title: Sealing of the stock
    holds_at_any_load: yes
    applies: metal_rules
    text: >-
      Show a watertight trunk, or glands higher than the deepest waterline, that keep the sea out of the gear
      compartment and off the carrier's lubricant.
  - check: stuffing-boxes
    clause: Sec.2 [1.2.3]
    title: Two stuffing boxes on a trunk that ends below the waterline
    applies: metal_rules and trunk_type != 'none' and top_submerged
    require: n_boxes >= 2
    examples:
      - {given: {n_boxes: 2, metal_rules: yes, trunk_type: unloaded, top_submerged: yes}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {n_boxes: 1}, expect: fail, utilisation: 2.00000, source: model-computed}
  - value: v_ice
    like: fsicr@2021/v_class
    clause: Sec.2 [1.5]
    title: Least speed for sizing the rudder, by chapter 5 of the Finnish-Swedish Ice Class Regulations
    applies: given(ice_class) and ice_class in ('IA Super', 'IA', 'IB', 'IC')
    examples:
      - {given: {ice_class: IA}, expect: 18 kn, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 20 kn, source: model-computed}
      - {given: {ice_class: IB}, expect: 16 kn, source: model-computed}
      - {given: {ice_class: IC}, expect: 14 kn, source: model-computed}
  - check: rudder-ice-speed
    clause: Sec.2 [1.5]
    # Every clause with a check that rests on the speed, so that a run of one clause has this guard too.
    also: [
      "Sec.2 [3.1.1]", "Sec.2 [3.1.3]", "Sec.2 [3.2.1]", "Sec.2 [3.4]", "Sec.2 [4.1]", "Sec.2 [4.2]",
      "Sec.2 [4.3]", "Sec.2 [4.4]", "Sec.2 [5.2]", "Sec.2 [5.3]", "Sec.2 [5.4]", "Sec.2 [5.10]",
      "Sec.2 [6.1.4]", "Sec.2 [6.2.1]", "Sec.2 [6.2.2]", "Sec.2 [6.2.3]", "Sec.2 [6.3.1]", "Sec.2 [6.3.2]",
      "Sec.2 [7.1.3]", "Sec.2 [7.1.4]", "Sec.2 [7.2.1]", "Sec.2 [7.2.3]", "Sec.2 [7.3.1]", "Sec.2 [7.3.2]",
      "Sec.2 [7.4.4]", "Sec.2 [7.5.1]", "Sec.2 [7.5.2]", "Sec.2 [9.1]", "Sec.2 [9.2]", "Sec.3 [2.2.1]",
      "Sec.3 [4]", "Sec.3 [5]",
    ]
    title: The rudder is sized for the speed of the ice class
    applies: given(ice_class) and ice_class in ('IA Super', 'IA', 'IB', 'IC')
    unit: kn
    cases:
      - {when: metal_rules, require: v_0 >= v_ice}
      - {require: v_0_composite >= v_ice}
    on_failure: review
    caution: The ice class asks for {v_ice}. Give that as the rudder's `scantling_speed`.
    examples:
      - {given: {metal_rules: yes, v_0: 13.94 kn, v_ice: 5.361 kn, ice_class: IA Super}, expect: pass, utilisation: 0.384577, source: model-computed}
      - {given: {metal_rules: no, v_ice: 5.997 kn, v_0_composite: 16.21 kn, ice_class: IB}, expect: pass, utilisation: 0.369957, source: model-computed}
      - {given: {metal_rules: yes, v_0: 13.3 kn, v_ice: 13.47 kn, ice_class: IC}, expect: review, utilisation: 1.01278, source: model-computed}
  - review: composite-rudder-other-parts
    clause: Sec.3 [4]
    also: ["Sec.2 [1.1.3]"]
    title: Parts of a composite rudder for which Sec.3 has no formula
    inputs:
      trunk_type: {from: trunk.type}
      coupling_type: {from: coupling.type}
    applies: >-
      not metal_rules
      and ((given(trunk_type) and trunk_type == 'load-bearing') or (given(coupling_type) and coupling_type != 'none')
      or given(t_plate) or given(d_neck_bearing) or given(d_upper_bearing) or given(Q_stopper) or given(M_gear))
    text: >-
      The design gives sizes of a trunk, coupling, plating, bearing or steering gear. They are checked only for a metal rudder.
      Show that these parts carry the loads of Sec.3.
    examples:
      - {given: {trunk_type: unloaded}, expect: not-applicable, source: model-computed}
      - {given: {coupling_type: hydraulic cone}, expect: review, source: model-computed}
