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
    clause: 6.4.2
    title: The shaft line has this part, and it is at sea temperature; of the shafts only the propeller shaft is
    note: These regulations ask for no shear pins, so those count only where the design describes them.
    type: flag
    cases:
      - {when: part == 'blade bolts', formula: bolted_blades}
      - {when: part == 'shaft', formula: place == 'propeller shaft'}
      - {when: part == 'shear pins', formula: given(pins)}
      - {formula: type == 'controllable pitch'}
    examples:
      - {given: {part: shaft, place: intermediate shaft}, expect: no, source: model-computed}
      - {given: {part: crank pin, bolted_blades: no, place: thrust shaft, pins: given, type: fixed pitch, ice_class: IB}, expect: no, source: model-computed}
      - {given: {part: blade bolts, bolted_blades: yes}, expect: yes, source: model-computed}
      - {given: {part: shaft, place: propeller shaft}, expect: yes, source: model-computed}
      - {given: {part: shaft, place: thrust shaft}, expect: no, source: model-computed}
      - {given: {part: shear pins, pins: given}, expect: yes, source: model-computed}
      - {given: {part: crank pin, type: controllable pitch}, expect: yes, source: model-computed}
