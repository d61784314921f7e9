id: bolts-need
title: Whether the blades are bolted
rules:
  - value: has_bolts
    clause: 2.2.4
    title: The propeller has blade bolts, as they are described or the blades are said to be bolted
    for_each: shaft_lines.*.propeller
    inputs:
      bolts: {from: blade_bolts}
      attachment: {from: blade_attachment}
    type: flag
    formula: given(bolts) or attachment == 'bolted'
