# The girders are numbered differently for each type of rudder, so the stock's two lengths have names here: for a spade
# rudder l_neck is ℓ20 and l_span is ℓ30. Forces and moments are magnitudes.
id: rudder-forces
title: Moments and support forces
for_each: rudders.*
over: direction
applies: steered_by_rudder and metal_rules and (direction == 'ahead' or astern_required)
clauses:
  Sec.2 [3.3.3]: Moments and forces
inputs:
  type: {from: type}
  l_10: {from: height, unit: m}
  b_2: {from: lower_blade.height, unit: m}
  l_neck: {from: neck_distance, unit: m}
  l_span: {from: bearing_span, unit: m}
  l_pintle: {from: pintle.position, unit: m}
  x_1: {from: bottom_chord, unit: m}
  x_2: {from: top_chord, unit: m}
  E_body: {from: body.material.elastic_modulus, unit: MPa}
  E_stock: {from: stock.material.elastic_modulus, unit: MPa}
  E_pintle: {from: pintle.material.elastic_modulus, unit: MPa}
  I_10: {from: body.inertia, unit: cm4}
rules:
  - value: P_R
    clause: Sec.2 [3.3.2]
    title: Line load on the blade of a sole-piece rudder
    unit: kN/m
    applies: type == 'sole piece'
    formula: C_R / l_10
    errata:
      - &line_load
        printed: divided by 10³
        applied: no such factor
        reason: The force is already in kN, and the line loads must add up to C_R.
        unsafe: yes
    examples:
      - {given: {C_R: 42.26 kN, l_10: 1.858 m, type: sole piece}, expect: 22.7449 kN/m, source: model-computed}
  - value: P_R10
    clause: Sec.2 [3.3.2]
    title: Line load on the lower part of a semi-spade blade, over that part's height
    unit: kN/m
    applies: type == 'semi-spade'
    formula: C_R2 / b_2
    errata: [*line_load]
    examples:
      - {given: {C_R2: 160.5 kN, b_2: 1.424 m, type: semi-spade}, expect: 112.711 kN/m, source: model-computed}
  - value: P_R20
    clause: Sec.2 [3.3.2]
    title: Line load on the upper part of a semi-spade blade, over that part's height
    unit: kN/m
    applies: type == 'semi-spade'
    formula: C_R1 / b_1
    errata:
      - printed: C_R1 over ℓ10·10³
        applied: C_R1 over ℓ20, the height of the upper part
        reason: The line loads must add up to C_R.
        unsafe: yes
        as_printed: C_R1 / (b_2 * 1e3)
    examples:
      - {given: {C_R1: 30.23 kN, b_1: 1.837 m, type: semi-spade}, expect: 16.4562 kN/m, source: model-computed}
  - value: M_R
    clause: Sec.2 [3.3.3]
    title: Greatest bending moment in the blade
    unit: kNm
    cases:
      - when: type == 'spade'
        method:
          call: rudder_beam.spade
          output: body_moment
          arguments: &spade
            force: C_R
            height: l_10
            bottom_chord: x_1
            top_chord: x_2
            neck_distance: l_neck
            bearing_span: l_span
      - when: type == 'semi-spade'
        method:
          call: rudder_beam.semi_spade
          output: body_moment
          arguments: &semi_spade
            lower_load: P_R10
            upper_load: P_R20
            lower_height: b_2
            height: l_10
            pintle_position: l_pintle
            spring: Z
            neck_distance: l_neck
            bearing_span: l_span
            blade_stiffness: E_body * I_10
            neck_stiffness: E_stock * I_30
            span_stiffness: E_stock * I_40
      - method:
          call: rudder_beam.sole_piece
          output: body_moment
          arguments: &sole_piece
            load: P_R
            height: l_10
            pintle_position: l_pintle
            spring: Z
            neck_distance: l_neck
            bearing_span: l_span
            pintle_stiffness: E_pintle * I_20
            blade_stiffness: E_body * I_10
            neck_stiffness: E_stock * I_30
            span_stiffness: E_stock * I_40
  - value: Q_1
    clause: Sec.2 [3.3.3]
    title: Greatest shear force in the blade
    unit: kN
    cases:
      - when: type == 'spade'
        method: {call: rudder_beam.spade, output: body_shear, arguments: *spade}
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: body_shear, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: body_shear, arguments: *sole_piece}
  - value: M_top
    clause: Sec.2 [3.3.3]
    title: Bending moment at the top of the blade
    unit: kNm
    cases:
      - when: type == 'spade'
        method: {call: rudder_beam.spade, output: top_moment, arguments: *spade}
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: top_moment, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: top_moment, arguments: *sole_piece}
  - value: M_b
    clause: Sec.2 [3.3.3]
    title: Bending moment at the neck bearing
    unit: kNm
    cases:
      - when: type == 'spade'
        formula: C_R * (l_neck + l_10 * (2*x_1 + x_2) / (3 * (x_1 + x_2)))
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: neck_moment, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: neck_moment, arguments: *sole_piece}
    errata:
      - printed: 2·x1 + x1
        applied: 2·x1 + x2, with x1 the bottom chord
        reason: The term is the depth of a trapezium's centroid below its top.
        unsafe: yes
        as_printed: C_R * (l_neck + l_10 * (2*x_1 + x_1) / (3 * (x_1 + x_2)))
    examples:
      - {given: {type: spade, C_R: 82.89 kN, l_neck: 0.2 m, l_10: 1.7 m, x_1: 0.935 m, x_2: 1.3 m}, expect: 83.20 kNm, source: model-computed}
      - {given: {type: spade, C_R: 96 kN, l_neck: 0.3844 m, l_10: 3.325 m, x_1: 0.9788 m, x_2: 0.8103 m}, expect: 201.513 kNm, source: model-computed}
  - value: B_1
    clause: Sec.2 [3.3.3]
    title: Force on the pintle bearing
    unit: kN
    applies: type != 'spade'
    cases:
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: pintle_force, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: pintle_force, arguments: *sole_piece}
    examples:
      - {given: {type: spade}, expect: not-applicable, source: model-computed}
  - value: B_2
    clause: Sec.2 [3.3.3]
    title: Force on the neck bearing
    unit: kN
    cases:
      - when: type == 'spade'
        formula: C_R + B_3
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: neck_force, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: neck_force, arguments: *sole_piece}
    examples:
      - {given: {type: spade, C_R: 9.529 kN, B_3: 6.226 kN}, expect: 15.7550 kN, source: model-computed}
  - value: B_3
    clause: Sec.2 [3.3.3]
    title: Force on the upper bearing
    unit: kN
    cases:
      - when: type == 'spade'
        formula: M_b / l_span
      - when: type == 'semi-spade'
        method: {call: rudder_beam.semi_spade, output: upper_force, arguments: *semi_spade}
      - method: {call: rudder_beam.sole_piece, output: upper_force, arguments: *sole_piece}
    examples:
      - {given: {type: spade, M_b: 21.81 kNm, l_span: 1.057 m}, expect: 20.6339 kN, source: model-computed}
  - figure: rudder-beam
    clause: Sec.2 [3.3.3]
    title: Rudder, shear force and bending moment
    panels:
      - x: {label: Ahead of the stock axis, unit: m}
        y: &height {label: Height above the blade's lower edge, unit: m}
        equal: yes
        series:
          - {label: Blade, x: A_sketch.blade_x, y: A_sketch.blade_z}
          - {label: Stock, x: A_sketch.stock_x, y: A_sketch.stock_z}
          - {label: Bearings, x: A_sketch.bearing_x, y: A_sketch.bearing_z, style: points}
          - {label: Horn or sole piece, x: A_sketch.support_x, y: A_sketch.support_z}
      - x: {label: Shear force, unit: kN}
        y: *height
        series:
          - {label: Shear force, x: M_R.shear, y: M_R.height}
      - x: {label: Bending moment, unit: kNm}
        y: *height
        series:
          - {label: Bending moment, x: M_R.moment, y: M_R.height}
