id: rudder-sketch
title: Outline of the rudder
for_each: rudders.*
applies: steered_by_rudder and metal_rules
inputs:
  type: {from: type}
  A: {from: area, unit: m2}
  A_f: {from: area_forward, unit: m2}
  b: {from: height, unit: m}
  b_2: {from: lower_blade.height, unit: m}
  x_1: {from: bottom_chord, unit: m}
  x_2: {from: top_chord, unit: m}
  l_neck: {from: neck_distance, unit: m}
  l_span: {from: bearing_span, unit: m}
  l_pintle: {from: pintle.position, unit: m}
  l_50: {from: sole_piece.length, unit: m}
  d: {from: horn.height, unit: m}
  A_horn: {from: horn.area, unit: m2}
  D_neck: {from: stock.neck_diameter, unit: mm}
rules:
  - value: A_sketch
    clause: Sec.2 [3.3.3]
    title: Area of the blade as sketched, to compare with the area given
    unit: m2
    cases:
      - when: type == 'spade'
        method:
          call: rudder_outline.spade
          output: area
          arguments:
            height: b
            bottom_chord: x_1
            top_chord: x_2
            balance: A_f / A
            neck_distance: l_neck
            bearing_span: l_span
            diameter: D_neck
      - when: type == 'semi-spade'
        method:
          call: rudder_outline.semi_spade
          output: area
          arguments:
            height: b
            lower_height: b_2
            lower_chord: c_2_part
            lower_balance: k_b2
            upper_chord: c_1_part
            upper_balance: k_b1
            pintle_position: l_pintle
            horn_height: d
            horn_area: A_horn
            neck_distance: l_neck
            bearing_span: l_span
            diameter: D_neck
      - method:
          call: rudder_outline.sole_piece
          output: area
          arguments:
            height: b
            chord: c
            balance: A_f / A
            pintle_position: l_pintle
            sole_length: l_50
            neck_distance: l_neck
            bearing_span: l_span
            diameter: D_neck
