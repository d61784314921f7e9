id: cold-extent
title: Which parts are at the temperature of the sea
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  shaft: shaft_lines.*.shafts.*
  shear pins: shaft_lines.*.propeller.shear_pins
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
inputs:
  type: {from: shaft_lines.*.propeller.type}
  pins: {from: shaft_lines.*.propeller.shear_pins}
  place: {from: shaft_lines.*.shafts.*.kind}
rules:
  - value: at_sea_temperature
    clause: "3.2"
    title: The shaft line has this part, and it is at sea temperature; of the shafts only the propeller shaft is
    type: flag
    cases:
      - {when: part == 'blade bolts', formula: bolted_blades}
      - {when: part == 'shaft', formula: place == 'propeller shaft'}
      - {when: part == 'shear pins', formula: given(pins) or type == 'controllable pitch'}
      - {formula: type == 'controllable pitch'}
    examples:
      - {given: {part: crank pin, bolted_blades: yes, place: propeller shaft, pins: given, type: fixed pitch, ice_class: PC2}, expect: no, source: model-computed}
      - {given: {part: shear pins, type: controllable pitch}, expect: yes, source: model-computed}
      - {given: {part: shaft, place: thrust shaft}, expect: no, source: model-computed}
      - {given: {part: blade bolts, bolted_blades: no}, expect: no, source: model-computed}
      - {given: {part: shaft, place: intermediate shaft}, expect: no, source: model-computed}
      - {given: {part: shaft, place: propeller shaft}, expect: yes, source: model-computed}
