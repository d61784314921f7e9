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
    like: fsicr@2021/at_sea_temperature
    clause: "3.2"
    title: The shaft line has this part, and it is at sea temperature; of the shafts only the propeller shaft is
    type: flag
