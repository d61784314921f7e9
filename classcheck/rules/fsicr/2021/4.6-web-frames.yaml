id: web-frames
title: Web frames
for_each:
  bow: hull.bow.web_frames.*
  midbody: hull.midbody.web_frames.*
  stern: hull.stern.web_frames.*
applies: web_frames_due
clauses:
  "4.6": Web frames
  "4.6.1": Ice load on a web frame
  "4.6.2": Section modulus and shear area
inputs:
  S: {from: spacing, unit: m}
  l: {from: span, unit: m}
  in_belt: {from: in_belt}
  h_s: {from: belt_distance, unit: m}
  l_s: {from: stringer_distance, unit: m}
  Z: {from: section_modulus, unit: cm3}
  A_w: {from: web_area, unit: cm2}
  A_f: {from: flange_area, unit: cm2}
  Q: {from: shear_force, unit: MN}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - value: l_a_web
    clause: 4.2.2
    title: Load length for the web frame, Table 4-4
    unit: m
    formula: 2 * S
  - value: c_a_web
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a_web}
    clause: 4.2.2
    title: Load length factor of the web frame, Eq. 4.4 with its bounds
  - value: p_web
    like: fsicr@2021/p_plate
    with: {c_a: c_a_web}
    clause: 4.2.2
    title: Design ice pressure p for the web frame, Eq. 4.1
  - value: ph_web
    clause: 4.6.1
    title: Line load p·h for the web frame, with its lower bound
    unit: MN/m
    formula: max(p_web*h_load, 0.15 [MN/m])
  - value: F_web
    clause: 4.6.1
    title: Ice load F on the web frame, Eq. 4.15, reduced for a stringer outside the belt
    unit: MN
    cases:
      - when: in_belt
        formula: 1.8 * ph_web * S
      - formula: 1.8 * ph_web * S * (1 - h_s/l_s)
  - value: Af_Aw
    clause: 4.6.2
    title: Area of the free flange over that of the web
    formula: A_f / A_w
  - value: alpha_web
    clause: 4.6.2
    title: Shear stress factor α, linear between the table's columns
    table:
      name: Table 4-8
      keys: [Af_Aw]
      interpolate: yes
      rows: {0: 1.5, 0.2: 1.23, 0.4: 1.16, 0.6: 1.11, 0.8: 1.09, 1.0: 1.07, 1.2: 1.06, 1.4: 1.05, 1.6: 1.05, 1.8: 1.04, 2.0: 1.04}
  - value: gamma_web
    clause: 4.6.2
    title: Factor γ for shear acting with bending, linear between the table's columns
    table:
      name: Table 4-8
      keys: [Af_Aw]
      interpolate: yes
      rows: {0: 0, 0.2: 0.44, 0.4: 0.62, 0.6: 0.71, 0.8: 0.76, 1.0: 0.80, 1.2: 0.83, 1.4: 0.85, 1.6: 0.87, 1.8: 0.88, 2.0: 0.89}
  - value: A_web
    clause: 4.6.2
    title: Required shear area of the web frame, Eq. 4.16
    unit: cm2
    formula: sqrt(3) * alpha_web * 1.1 * Q / sigma_y
    valid: Q >= F_web/2
    note: One of the two supports takes half of F or more, so a smaller Q cannot come from this load.
  - value: M_web
    clause: 4.6.2
    title: Bending moment in the web frame
    unit: kNm
    formula: 0.193 * F_web * l
  - value: Z_web
    clause: 4.6.2
    title: Required section modulus of the web frame, Eq. 4.17
    unit: cm3
    formula: M_web / sigma_y * sqrt(1 / (1 - (gamma_web * A_web / (A_f + A_w))**2))
    valid: gamma_web * A_web < A_f + A_w
    doubts:
      - The clause does not define the l in M = 0.193·F·l. It is read as the span of the web frame.
  - check: web-frame-shear-area
    clause: 4.6.2
    title: Shear area of the web frame
    unit: cm2
    require: A_w >= A_web
  - check: web-frame-modulus
    clause: 4.6.2
    title: Section modulus of the web frame
    unit: cm3
    require: Z >= Z_web
  - review: web-frame-steel
    clause: 4.3.2
    title: Material of the web frame that is not an ordinary hull steel
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
