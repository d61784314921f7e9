id: rudder-kind
title: The kind of rudder and its parts
for_each: rudders.*
if_absent: not-applicable
clauses:
  "4.4": The kind of rudder and its parts
inputs:
  type: {from: type}
  construction: {from: construction}
  profile: {from: profile}
  high_lift: {from: high_lift}
  behind_structure: {from: behind_fixed_structure}
  hollow: {from: hollow}
  p_test: {from: test_pressure, unit: kPa}
  alpha_ahead: {from: pressure_centre_ahead}
  alpha_astern: {from: pressure_centre_astern}
  kappa_2_ahead: {from: profile_factor_ahead}
  pintle: {from: pintle}
  horn: {from: horn}
  sole_piece: {from: sole_piece}
  lower_blade: {from: lower_blade}
  cut_out: {from: body.cut_out}
  composite: {from: composite}
  stock_kind: {from: stock.material.kind}
  body_kind: {from: body.material.kind}
  t_web: {from: body.web_thickness, unit: mm}
  gudgeon_kind: {from: coupling.cone.gudgeon_material.kind}
  pintle_gudgeon_kind: {from: pintle.cone.gudgeon_material.kind}
  welded: {from: workmanship.welded}
  cast: {from: workmanship.cast}
  fibre_reinforced: {from: workmanship.fibre_reinforced}
rules:
  - check: rudder-type-and-pintle
    clause: "4.4"
    title: A rudder with a pintle is not a spade
    applies: given(pintle)
    require: type != 'spade'
    on_failure: error
    caution: A spade rudder has no pintle. Correct `type`, or remove the pintle.
  - check: rudder-type-and-horn
    clause: "4.4"
    title: A rudder with a horn, a cut-out or a lower blade is a semi-spade
    applies: given(horn) or given(cut_out) or given(lower_blade)
    require: type == 'semi-spade'
    on_failure: error
    caution: Only a semi-spade rudder has these parts. Correct `type`, or remove them.
  - check: rudder-type-and-sole-piece
    clause: "4.4"
    title: A rudder with a sole piece is of that type
    applies: given(sole_piece)
    require: type == 'sole piece'
    on_failure: error
    caution: A sole piece is described. Correct `type`, or remove it.
  - check: spade-behind-structure
    clause: "4.4"
    title: A spade rudder does not lie behind a post or skeg
    applies: type == 'spade'
    require: not behind_structure
    on_failure: review
    caution: This lowers the torque, and is unusual for a spade. Show that a fixed structure covers the whole leading edge.
  - check: composite-data-on-metal-rudder
    clause: "4.4"
    title: A rudder with composite data is a composite spade
    applies: given(composite)
    require: >-
      type == 'spade' and (construction == 'composite' or not given(construction)) and (stock_kind == 'composite' or
      body_kind == 'composite')
    on_failure: error
    caution: >-
      `composite` is read only for a spade rudder whose stock or blade is a composite. Correct the rudder, or remove it.
  - check: high-lift-denied
    clause: "4.4"
    title: The flag high_lift agrees with the profile
    applies: profile == 'high lift'
    require: high_lift
    on_failure: error
    caution: "The design says `high_lift: no`, but the profile is high lift. Correct one of the two."
  - check: pressure-centre-without-high-lift
    clause: "4.4"
    title: A centre of pressure is given only for a high-lift rudder
    applies: given(alpha_ahead) or given(alpha_astern)
    require: profile == 'high lift' or (given(high_lift) and high_lift)
    on_failure: review
    caution: >-
      The centre of pressure is read only for a high-lift rudder. Say `high_lift: yes`, or show that the rule's own is
      safe.
  - check: low-profile-coefficient
    clause: "4.4"
    title: A hollow or high-lift rudder gives no less force than a plain one
    applies: profile in ('hollow', 'high lift') or high_lift
    require: kappa_2_ahead >= 1.1
    on_failure: review
    caution: The yacht rules give 1.1 for a plain profile. Show why this rudder gives less.
  - check: hollow-rudder-denied
    clause: "4.4"
    title: The flag hollow agrees with the blade
    applies: given(p_test) or given(t_web)
    require: hollow
    on_failure: review
    caution: >-
      The design says `hollow: no`, but gives webs or a test pressure. Correct the flag, or show that the blade has no
      closed space.
  - check: welded-blade-denied
    clause: "4.4"
    title: The flag workmanship.welded agrees with a blade of plates and webs
    applies: given(t_web) and body_kind in ('rolled steel', 'stainless steel', 'aluminium')
    require: welded
    on_failure: review
    caution: >-
      The design says `welded: no` under `workmanship`, but describes a blade of plates and webs. Correct the flag, or
      show that it is right.
  - check: cast-gudgeon-denied
    clause: "4.4"
    title: The flag workmanship.cast agrees with a cast gudgeon
    applies: >-
      gudgeon_kind in ('cast steel', 'nodular cast iron', 'grey cast iron') or pintle_gudgeon_kind in ('cast steel',
      'nodular cast iron', 'grey cast iron')
    require: cast
    on_failure: error
    caution: "The design says `cast: no` under `workmanship`, but describes a cast gudgeon. Correct one of the two."
  - check: composite-rudder-denied
    clause: "4.4"
    title: The flag workmanship.fibre_reinforced agrees with a composite rudder
    applies: construction == 'composite'
    require: fibre_reinforced
    on_failure: error
    caution: >-
      The design says `fibre_reinforced: no` under `workmanship`, but describes a composite rudder. Correct one of the
      two.
