id: torque-capacities
title: The torque that a part or a joint can carry at all
for_each:
  shaft: shaft_lines.*.shafts.*
  propeller fit: shaft_lines.*.shafts.*.propeller_fit
  shrink fit: shaft_lines.*.shafts.*.couplings.*.shrink_fit
  propeller pins: shaft_lines.*.shafts.*.propeller_flange.pins
  coupling pins: shaft_lines.*.shafts.*.couplings.*.flange.pins
  splines: shaft_lines.*.shafts.*.couplings.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
clauses:
  "2.11": The torque that a part or a joint can carry at all
inputs:
  d: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  D_part: {from: diameter, unit: mm}
  L: {from: length, unit: mm}
  p: {from: pressure, unit: MPa}
  z: {from: count}
  PCD: {from: pitch_circle, unit: mm}
  Q_spline: {from: spline_torque, unit: kNm}
  Q_wheel_fit: {from: wheel_fit_torque, unit: kNm}
  Q_static: {from: static_torque, unit: kNm}
  Q_single: {from: single_torque, unit: kNm}
  ice_class: {from: vessel.ice_class, otherwise: vessel.baltic_class}
rules:
  - value: torque_capacity
    clause: "2.11"
    title: Torque at which the part yields in shear, slips or reaches its rating, with no safety factor
    note: By statics, and von Mises for shear. A fit has a friction of 0.19, the most that IACS UR I3 allows.
    unit: kNm
    cases:
      - when: part == 'shaft'
        formula: sigma_y / sqrt(3) * pi/16 * (d**4 - d_i**4) / d
      - when: part in ('propeller fit', 'shrink fit')
        formula: 0.19 * p * pi * D_part**2 * L / 2
      - when: part in ('propeller pins', 'coupling pins')
        formula: sigma_y / sqrt(3) * z * pi/4 * D_part**2 * PCD / 2
      - when: part == 'splines'
        formula: Q_spline
      - when: part == 'gear'
        formula: Q_wheel_fit
      - when: part == 'clutch'
        formula: Q_static
      - formula: Q_single
    examples:
      - {given: {part: coupling pins, sigma_y: 133 MPa, D_part: 126.6 mm, z: 10, PCD: 406.4 mm}, expect: 1964.14 kNm, source: model-computed}
      - {given: {part: clutch, Q_static: 13100 kNm}, expect: 13100 kNm, source: model-computed}
      - {given: {part: shaft, sigma_y: 138.1 MPa, d: 126.3 mm, d_i: 83.5 mm}, expect: 25.5151 kNm, source: model-computed}
      - {given: {part: shrink fit, p: 38.9 MPa, D_part: 169.4 mm, L: 294.5 mm}, expect: 98.115 kNm, source: model-computed}
      - {given: {part: gear, Q_wheel_fit: 10360 kNm}, expect: 10360 kNm, source: model-computed}
      - {given: {part: splines, Q_spline: 10530 kNm}, expect: 10530 kNm, source: model-computed}
      - {given: {part: elastic coupling, Q_single: 13030 kNm}, expect: 13030 kNm, source: model-computed}
      - {given: {part: propeller pins, sigma_y: 142 MPa, D_part: 167.6 mm, z: 3, PCD: 410 mm}, expect: 1112.35 kNm, source: model-computed}
      - {given: {part: propeller fit, p: 32.95 MPa, D_part: 131.7 mm, L: 377 mm}, expect: 64.3046 kNm, source: model-computed}

  - check: capacity-covers-mean-torque
    clause: "2.11"
    title: A part or a joint can carry its mean torque
    note: Pins are left to the next check, as friction in the flange may help them.
    unit: kNm
    applies: part not in ('propeller pins', 'coupling pins')
    require: torque_capacity >= part_mean_torque
    on_failure: error
    caution: It gives way at {torque_capacity}, and carries {part_mean_torque} in open water. Correct it, or speed_ratio.
    examples:
      - {given: {torque_capacity: 5.851 kNm, part_mean_torque: 5.639 kNm}, expect: pass, source: model-computed}
      - {given: {torque_capacity: 5.71 kNm, part_mean_torque: 5.751 kNm}, expect: error, source: model-computed}

  - check: capacity-covers-greatest-torque
    clause: "2.11"
    title: >-
      A part or a joint can carry the greatest torque that the design shows for it; with an ice class, also 1.3 times that
      from the prime mover
    unit: kNm
    require: >-
      torque_capacity >= max(part_greatest_torque, (1.3 if given(ice_class) and ice_class != 'none' else 1) * part_drive_torque)
    on_failure: review
    caution: >-
      It gives way at {torque_capacity}, and the design shows {part_greatest_torque}. Check both and speed_ratio, or show
      what limits the torque.
    examples:
      - {given: {torque_capacity: 6.779 kNm, part_greatest_torque: 6.098 kNm, ice_class: PC6, part_drive_torque: 5.716 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 7.503 kNm, part_greatest_torque: 5.381 kNm, ice_class: PC5, part_drive_torque: 5.52 kNm}, expect: pass, source: model-computed}
      - {given: {torque_capacity: 5.691 kNm, part_greatest_torque: 6.588 kNm, ice_class: PC7, part_drive_torque: 5.784 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 6.356 kNm, part_greatest_torque: 5.928 kNm, part_drive_torque: 6.01 kNm}, expect: pass, source: model-computed}
      - {given: {torque_capacity: 4.962 kNm, part_greatest_torque: 5.585 kNm, ice_class: PC1, part_drive_torque: 5.689 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 5.55 kNm, part_greatest_torque: 5.756 kNm, ice_class: PC2, part_drive_torque: 5.549 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 5.293 kNm, part_greatest_torque: 6.205 kNm, ice_class: PC4, part_drive_torque: 5.812 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 4.826 kNm, part_greatest_torque: 6.567 kNm, ice_class: IC, part_drive_torque: 5.73 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 6.111 kNm, part_greatest_torque: 6.059 kNm, ice_class: none, part_drive_torque: 5.138 kNm}, expect: pass, source: model-computed}
      - {given: {torque_capacity: 5.763 kNm, part_greatest_torque: 4.688 kNm, ice_class: IA Super, part_drive_torque: 5.071 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 4.543 kNm, part_greatest_torque: 4.891 kNm, ice_class: IA, part_drive_torque: 7.076 kNm}, expect: review, source: model-computed}
      - {given: {torque_capacity: 7.408 kNm, part_greatest_torque: 5.838 kNm, ice_class: PC3, part_drive_torque: 5.613 kNm}, expect: pass, source: model-computed}
      - {given: {torque_capacity: 9.281 kNm, part_greatest_torque: 6.141 kNm, ice_class: IB, part_drive_torque: 8.22 kNm}, expect: review, source: model-computed}
