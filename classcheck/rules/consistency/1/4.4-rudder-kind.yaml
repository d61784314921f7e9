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
    examples:
      - {given: {type: spade, pintle: given}, expect: error, source: model-computed}
      - {given: {type: sole piece, pintle: given}, expect: pass, source: model-computed}
      - {given: {type: semi-spade, pintle: given}, expect: pass, source: model-computed}
  - check: rudder-type-and-horn
    clause: "4.4"
    title: A rudder with a horn, a cut-out or a lower blade is a semi-spade
    applies: given(horn) or given(cut_out) or given(lower_blade)
    require: type == 'semi-spade'
    on_failure: error
    caution: Only a semi-spade rudder has these parts. Correct `type`, or remove them.
    examples:
      - {given: {type: semi-spade, horn: given, cut_out: given, lower_blade: given}, expect: pass, source: model-computed}
      - {given: {type: spade, cut_out: given}, expect: error, source: model-computed}
      - {given: {type: sole piece, horn: given, cut_out: given, lower_blade: given}, expect: error, source: model-computed}
  - check: rudder-type-and-sole-piece
    clause: "4.4"
    title: A rudder with a sole piece is of that type
    applies: given(sole_piece)
    require: type == 'sole piece'
    on_failure: error
    caution: A sole piece is described. Correct `type`, or remove it.
    examples:
      - {given: {type: sole piece, sole_piece: given}, expect: pass, source: model-computed}
      - {given: {type: spade, sole_piece: given}, expect: error, source: model-computed}
      - {given: {type: semi-spade, sole_piece: given}, expect: error, source: model-computed}
  - check: spade-behind-structure
    clause: "4.4"
    title: A spade rudder does not lie behind a post or skeg
    applies: type == 'spade'
    require: not behind_structure
    on_failure: review
    caution: This lowers the torque, and is unusual for a spade. Show that a fixed structure covers the whole leading edge.
    examples:
      - {given: {behind_structure: yes, type: spade}, expect: review, source: model-computed}
      - {given: {behind_structure: no}, expect: pass, source: model-computed}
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
    examples:
      - {given: {type: spade, construction: composite, stock_kind: composite, body_kind: grey cast iron, composite: given}, expect: pass, source: model-computed}
      - {given: {type: sole piece, construction: metal, stock_kind: other, body_kind: aluminium, composite: given}, expect: error, source: model-computed}
      - {given: {type: semi-spade, stock_kind: forged steel, body_kind: titanium, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, stock_kind: grey cast iron, body_kind: composite, composite: given}, expect: pass, source: model-computed}
      - {given: {type: spade, construction: composite, stock_kind: rolled steel, body_kind: forged steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: semi-spade, stock_kind: titanium, body_kind: bronze, composite: given}, expect: error, source: model-computed}
      - {given: {type: semi-spade, construction: metal, stock_kind: bronze, body_kind: lead, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, construction: composite, stock_kind: nodular cast iron, body_kind: stainless steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: sole piece, stock_kind: lead, body_kind: forged steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: sole piece, construction: composite, stock_kind: forged steel, body_kind: rolled steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, construction: metal, stock_kind: composite, body_kind: other, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, construction: composite, stock_kind: composite, body_kind: cast steel, composite: given}, expect: pass, source: model-computed}
      - {given: {type: spade, construction: composite, stock_kind: rolled steel, body_kind: nodular cast iron, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, stock_kind: cast steel, body_kind: forged steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: spade, stock_kind: aluminium, body_kind: stainless steel, composite: given}, expect: error, source: model-computed}
      - {given: {type: sole piece, construction: composite, stock_kind: stainless steel, body_kind: grey cast iron, composite: given}, expect: error, source: model-computed}
  - check: high-lift-denied
    clause: "4.4"
    title: The flag high_lift agrees with the profile
    applies: profile == 'high lift'
    require: high_lift
    on_failure: error
    caution: "The design says `high_lift: no`, but the profile is high lift. Correct one of the two."
    examples:
      - {given: {high_lift: no, profile: high lift}, expect: error, source: model-computed}
      - {given: {high_lift: yes}, expect: pass, source: model-computed}
  - check: pressure-centre-without-high-lift
    clause: "4.4"
    title: A centre of pressure is given only for a high-lift rudder
    applies: given(alpha_ahead) or given(alpha_astern)
    require: profile == 'high lift' or (given(high_lift) and high_lift)
    on_failure: review
    caution: >-
      The centre of pressure is read only for a high-lift rudder. Say `high_lift: yes`, or show that the rule's own is
      safe.
    examples:
      - {given: {profile: flat side, alpha_ahead: given, alpha_astern: given}, expect: review, source: model-computed}
      - {given: {profile: high lift, alpha_ahead: given, alpha_astern: given}, expect: pass, source: model-computed}
      - {given: {profile: NACA, alpha_astern: given}, expect: review, source: model-computed}
      - {given: {profile: plate, alpha_ahead: given, alpha_astern: given}, expect: review, source: model-computed}
      - {given: {profile: Göttingen, high_lift: yes, alpha_astern: given}, expect: pass, source: model-computed}
      - {given: {profile: mixed, alpha_ahead: given, alpha_astern: given}, expect: review, source: model-computed}
      - {given: {profile: hollow, alpha_astern: given}, expect: review, source: model-computed}
  - check: low-profile-coefficient
    clause: "4.4"
    title: A hollow or high-lift rudder gives no less force than a plain one
    applies: profile in ('hollow', 'high lift') or high_lift
    require: kappa_2_ahead >= 1.1
    on_failure: review
    caution: The yacht rules give 1.1 for a plain profile. Show why this rudder gives less.
    examples:
      - {given: {kappa_2_ahead: 1.193}, expect: pass, utilisation: 0.922045, source: model-computed}
      - {given: {kappa_2_ahead: 1.086}, expect: review, utilisation: 1.01289, source: model-computed}
  - check: low-mixed-profile-coefficient
    clause: "4.4"
    title: A high-lift rudder with a mixed profile gives no less force than a plain one
    applies: profile == 'mixed' and high_lift
    require: kappa_2_ahead >= 1.21
    on_failure: review
    caution: The yacht rules give 1.21 for a plain rudder of this profile. Show why this rudder gives less.
    examples:
      - {given: {kappa_2_ahead: 1.248, profile: mixed, high_lift: yes}, expect: pass, utilisation: 0.969551, source: model-computed}
      - {given: {kappa_2_ahead: 1.194}, expect: review, utilisation: 1.0134, source: model-computed}
  - check: low-hollow-pressure-centre
    clause: "4.4"
    title: Astern, a high-lift rudder with a hollow profile is turned no less than a plain one
    applies: profile == 'hollow' and high_lift
    require: alpha_astern >= 0.75
    on_failure: review
    caution: The yacht rules give 0.75 for a plain rudder of this profile. Show why this rudder has less.
    examples:
      - {given: {alpha_astern: 0.8067, profile: hollow, high_lift: yes}, expect: pass, utilisation: 0.929714, source: model-computed}
      - {given: {alpha_astern: 0.6946}, expect: review, utilisation: 1.07976, source: model-computed}
  - check: hollow-rudder-denied
    clause: "4.4"
    title: The flag hollow agrees with the blade
    applies: given(p_test) or given(t_web)
    require: hollow
    on_failure: review
    caution: >-
      The design says `hollow: no`, but gives webs or a test pressure. Correct the flag, or show that the blade has no
      closed space.
    examples:
      - {given: {hollow: yes, t_web: given}, expect: pass, source: model-computed}
      - {given: {hollow: no, t_web: given}, expect: review, source: model-computed}
  - check: welded-blade-denied
    clause: "4.4"
    title: The flag workmanship.welded agrees with a blade of plates and webs
    applies: given(t_web) and body_kind in ('rolled steel', 'stainless steel', 'aluminium')
    require: welded
    on_failure: review
    caution: >-
      The design says `welded: no` under `workmanship`, but describes a blade of plates and webs. Correct the flag, or
      show that it is right.
    examples:
      - {given: {welded: yes, t_web: given, body_kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {welded: no, t_web: given, body_kind: rolled steel}, expect: review, source: model-computed}
  - check: cast-gudgeon-denied
    clause: "4.4"
    title: The flag workmanship.cast agrees with a cast gudgeon
    applies: >-
      gudgeon_kind in ('cast steel', 'nodular cast iron', 'grey cast iron') or pintle_gudgeon_kind in ('cast steel',
      'nodular cast iron', 'grey cast iron')
    require: cast
    on_failure: error
    caution: "The design says `cast: no` under `workmanship`, but describes a cast gudgeon. Correct one of the two."
    examples:
      - {given: {cast: yes}, expect: pass, source: model-computed}
      - {given: {cast: no}, expect: error, source: model-computed}
  - check: composite-rudder-denied
    clause: "4.4"
    title: The flag workmanship.fibre_reinforced agrees with a composite rudder
    applies: construction == 'composite'
    require: fibre_reinforced
    on_failure: error
    caution: >-
      The design says `fibre_reinforced: no` under `workmanship`, but describes a composite rudder. Correct one of the
      two.
    examples:
      - {given: {fibre_reinforced: yes, construction: composite}, expect: pass, source: model-computed}
      - {given: {fibre_reinforced: no}, expect: error, source: model-computed}
