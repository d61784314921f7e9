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
    examples:
      - {given: {S: 2.115 m}, expect: 4.23000 m, source: model-computed}
  - value: c_a_web
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a_web}
    clause: 4.2.2
    title: Load length factor of the web frame, Eq. 4.4 with its bounds
    examples:
      - {given: {l_a_web: 4.299 m}, expect: 0.373587, source: model-computed}
      - {given: {l_a_web: 0.5698 m}, expect: 1.00000, source: model-computed}
  - value: p_web
    like: fsicr@2021/p_plate
    with: {c_a: c_a_web}
    clause: 4.2.2
    title: Design ice pressure p for the web frame, Eq. 4.1
    examples:
      - {given: {c_d: 0.2703, c_p: 0.7408, c_a_web: 0.3724, p_0: 5.799 MPa}, expect: 0.432424 MPa, source: model-computed}
  - value: ph_web
    clause: 4.6.1
    title: Line load p·h for the web frame, with its lower bound
    unit: MN/m
    formula: max(p_web*h_load, 0.15 [MN/m])
    examples:
      - {given: {p_web: 0.413 MPa, h_load: 0.3097 m}, expect: 0.150000 MN/m, source: model-computed}
  - value: F_web
    clause: 4.6.1
    title: Ice load F on the web frame, Eq. 4.15, reduced for a stringer outside the belt
    load: yes
    unit: MN
    cases:
      - when: in_belt
        formula: 1.8 * ph_web * S
      - formula: 1.8 * ph_web * S * (1 - h_s/l_s)
    examples:
      - {given: {in_belt: no, ph_web: 0.4088 MN/m, S: 2.715 m, h_s: 1.003 m, l_s: 2.041 m}, expect: 1.01603 MN, source: model-computed}
      - {given: {in_belt: yes, ph_web: 0.2253 MN/m, S: 2.67 m}, expect: 1.08279 MN, source: model-computed}
  - value: Af_Aw
    clause: 4.6.2
    title: Area of the free flange over that of the web, at most 2
    formula: min(A_f / A_w, 2)
    note: Table 4-8 ends at 2. The part of a flange beyond twice the web is not counted, which is the safe side.
    examples:
      - {given: {A_f: 28.99 cm2, A_w: 74.97 cm2}, expect: 0.386688, source: model-computed}
      - {given: {A_f: 82.41 cm2, A_w: 39.1 cm2}, expect: 2, source: model-computed}
  - value: alpha_web
    clause: 4.6.2
    title: Shear stress factor α, linear between the table's columns
    table:
      name: Table 4-8
      keys: [Af_Aw]
      interpolate: yes
      rows: {0: 1.5, 0.2: 1.23, 0.4: 1.16, 0.6: 1.11, 0.8: 1.09, 1.0: 1.07, 1.2: 1.06, 1.4: 1.05, 1.6: 1.05, 1.8: 1.04, 2.0: 1.04}
    examples:
      - {given: {Af_Aw: 0.4294}, expect: 1.15265, source: model-computed}
      - {given: {Af_Aw: 0.6472}, expect: 1.10528, source: model-computed}
      - {given: {Af_Aw: 0.3862}, expect: 1.16483, source: model-computed}
      - {given: {Af_Aw: 1.713}, expect: 1.04435, source: model-computed}
      - {given: {Af_Aw: 1.245}, expect: 1.05775, source: model-computed}
      - {given: {Af_Aw: 1.129}, expect: 1.06355, source: model-computed}
      - {given: {Af_Aw: 0.1271}, expect: 1.32842, source: model-computed}
      - {given: {Af_Aw: 1.5}, expect: 1.05000, source: model-computed}
      - {given: {Af_Aw: 0.8104}, expect: 1.08896, source: model-computed}
      - {given: {Af_Aw: 1.859}, expect: 1.04000, source: model-computed}
  - value: gamma_web
    clause: 4.6.2
    title: Factor γ for shear acting with bending, linear between the table's columns
    table:
      name: Table 4-8
      keys: [Af_Aw]
      interpolate: yes
      rows: {0: 0, 0.2: 0.44, 0.4: 0.62, 0.6: 0.71, 0.8: 0.76, 1.0: 0.80, 1.2: 0.83, 1.4: 0.85, 1.6: 0.87, 1.8: 0.88, 2.0: 0.89}
    examples:
      - {given: {Af_Aw: 0.3189}, expect: 0.547010, source: model-computed}
      - {given: {Af_Aw: 0.9146}, expect: 0.782920, source: model-computed}
      - {given: {Af_Aw: 0.4901}, expect: 0.660545, source: model-computed}
      - {given: {Af_Aw: 0.6078}, expect: 0.711950, source: model-computed}
      - {given: {Af_Aw: 0.1812}, expect: 0.398640, source: model-computed}
      - {given: {Af_Aw: 1.509}, expect: 0.860900, source: model-computed}
      - {given: {Af_Aw: 1.013}, expect: 0.801950, source: model-computed}
      - {given: {Af_Aw: 1.665}, expect: 0.873250, source: model-computed}
      - {given: {Af_Aw: 1.25}, expect: 0.835000, source: model-computed}
      - {given: {Af_Aw: 1.974}, expect: 0.888700, source: model-computed}
  - value: A_web
    clause: 4.6.2
    title: Required shear area of the web frame, Eq. 4.16
    unit: cm2
    formula: sqrt(3) * alpha_web * 1.1 * max(Q, F_web/2) / sigma_y
    note: One of the two supports takes half of F or more, so Q is never taken as less.
    examples:
      - {given: {alpha_web: 1.195, Q: 0.6764 MN, sigma_y: 387 MPa, F_web: 0.856 MN}, expect: 39.7937 cm2, source: model-computed}
      - {given: {alpha_web: 1.068, Q: 0.6143 MN, F_web: 1.255 MN, sigma_y: 377.9 MPa}, expect: 33.7879 cm2, source: model-computed}
  - value: M_web
    clause: 4.6.2
    title: Bending moment in the web frame
    unit: kNm
    formula: 0.193 * F_web * l
    examples:
      - {given: {F_web: 0.6698 MN, l: 4.946 m}, expect: 639.376 kNm, source: model-computed}
  - value: Z_web
    clause: 4.6.2
    title: Required section modulus of the web frame, Eq. 4.17
    note: The part of a flange beyond twice the web is not counted.
    unit: cm3
    formula: M_web / sigma_y * sqrt(1 / (1 - (gamma_web * A_web / (min(A_f, 2*A_w) + A_w))**2))
    valid: gamma_web * A_web < min(A_f, 2*A_w) + A_w
    doubts:
      - The clause does not define the l in M = 0.193·F·l. It is read as the span of the web frame.
    examples:
      - {given: {M_web: 695.6 kNm, sigma_y: 321.6 MPa, gamma_web: 0.6259, A_web: 27.93 cm2, A_f: 19.93 cm2, A_w: 48.51 cm2}, expect: 2237.14 cm3, source: model-computed}
      - {given: {M_web: 541.1 kNm, sigma_y: 293.4 MPa, gamma_web: 0.468, A_web: 48.06 cm2, A_f: 43.74 cm2, A_w: 7.597 cm2}, expect: 11424.5 cm3, source: model-computed}
      - {given: {gamma_web: 0.468, A_web: 48.06 cm2, A_f: 43.74 cm2, A_w: 7.402 cm2}, expect: out-of-range, source: model-computed}
      - {given: {M_web: 1210 kNm, sigma_y: 355 MPa, gamma_web: 0.89, A_web: 61.3 cm2, A_f: 170 cm2, A_w: 64 cm2}, expect: 3554.99 cm3, source: model-computed}
  - check: web-frame-shear-force
    clause: 4.6.2
    title: The stated shear force is at least half of the ice load F
    note: By statics, one of the two supports takes half of F or more.
    unit: MN
    require: Q >= F_web/2
    on_failure: error
    caution: This shear force cannot come from the rule's load. Work it out again for F = {F_web}.
    examples:
      - {given: {Q: 0.3873 MN, F_web: 0.7848 MN}, expect: error, source: model-computed}
      - {given: {Q: 0.5319 MN, F_web: 0.7848 MN}, expect: pass, source: model-computed}
  - check: web-frame-shear-area
    clause: 4.6.2
    title: Shear area of the web frame
    unit: cm2
    require: A_w >= A_web
    examples:
      - {given: {A_w: 73.73 cm2, A_web: 50.71 cm2}, expect: pass, utilisation: 0.687780, source: model-computed}
      - {given: {A_w: 73.73 cm2, A_web: 74.68 cm2}, expect: fail, utilisation: 1.01288, source: model-computed}
  - check: web-frame-modulus
    clause: 4.6.2
    title: Section modulus of the web frame
    unit: cm3
    require: Z >= Z_web
    examples:
      - {given: {Z: 4093 cm3, Z_web: 3550 cm3}, expect: pass, utilisation: 0.867334, source: model-computed}
      - {given: {Z: 6119 cm3, Z_web: 6490 cm3}, expect: fail, utilisation: 1.06063, source: model-computed}
  - review: web-frame-steel
    clause: 4.3.2
    title: Material of the web frame that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 287.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: composite, sigma_y: 395.3 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 333.9 MPa}, expect: not-applicable, source: model-computed}
