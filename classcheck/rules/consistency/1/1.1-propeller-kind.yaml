id: propeller-kind
title: The kind of propeller and its parts
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "1.1": The kind of propeller and its parts
inputs:
  type: {from: type}
  attachment: {from: blade_attachment}
  mechanism: {from: mechanism}
  carrier: {from: hub.blade_carrier}
  p_relief: {from: servo_relief_pressure, unit: bar}
  mechanism_safety: {from: ice_safety.mechanism}
  bolts: {from: blade_bolts}
  pins: {from: shear_pins}
  flange: {from: blade.flange}
  bolt_safety: {from: ice_safety.blade_bolts}
rules:
  - check: fixed-pitch-with-mechanism
    clause: "1.1"
    title: A propeller with a pitch mechanism has controllable pitch
    applies: given(mechanism) or given(carrier) or given(p_relief) or given(mechanism_safety)
    require: type == 'controllable pitch'
    on_failure: error
    caution: >-
      The pitch is fixed, but the design describes a pitch mechanism, a blade carrier or a servo. Correct `type`, or
      remove them.
    examples:
      - {given: {type: controllable pitch, carrier: given, p_relief: given, mechanism_safety: given}, expect: pass, source: model-computed}
      - {given: {type: fixed pitch, carrier: given}, expect: error, source: model-computed}
  - check: integral-blades-with-bolts
    clause: "1.1"
    title: Blades with bolts, pins or a flange are bolted on
    applies: given(bolts) or given(pins) or given(flange) or given(bolt_safety)
    require: attachment != 'integral'
    on_failure: error
    caution: >-
      The blades are cast with the hub, but the design describes their bolts, pins or flange. Correct
      `blade_attachment`, or remove them.
    examples:
      - {given: {attachment: bolted, bolts: given}, expect: pass, source: model-computed}
      - {given: {attachment: integral, pins: given, bolt_safety: given}, expect: error, source: model-computed}
      - {given: {attachment: other, bolts: given, flange: given, bolt_safety: given}, expect: pass, source: model-computed}
