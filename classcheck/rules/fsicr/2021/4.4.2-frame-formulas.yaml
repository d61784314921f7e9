id: frame-formulas
title: Required scantlings of frames under ice pressure
for_each:
  bow: hull.bow.panels.*.frames.*
  midbody: hull.midbody.panels.*.frames.*
  stern: hull.stern.panels.*.frames.*
  rudder: rudders.*.ice_panels.*.frames.*
if_absent: not-applicable
clauses:
  "4.4.2": Transverse frames
  "4.4.2.1": Section modulus and shear area
  "4.4.3": Longitudinal frames
inputs:
  framing: {use: panel_framing}
  s: {use: panel_spacing}
  l: {from: span, unit: m}
  l_zone: {from: span_in_zone, unit: m}
  supports: {from: supports}
  continuous: {from: continuous}
  m_given: {from: boundary_factor}
  profile: {from: profile}
  h_w: {from: web_height, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
rules:
  - value: l_a_frame
    clause: 4.2.2
    title: Load length for the frame
    unit: m
    table:
      name: Table 4-4
      keys: [framing]
      rows: {transverse: s, longitudinal: l}
    examples:
      - {given: {framing: transverse, s: 0.4704 m}, expect: 0.470400 m, source: model-computed}
      - {given: {framing: longitudinal, l: 2.591 m}, expect: 2.59100 m, source: model-computed}
  - value: c_a_frame
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a_frame}
    clause: 4.2.2
    title: Load length factor of the frame, Eq. 4.4 with its bounds
    examples:
      - {given: {l_a_frame: 0.3857 m}, expect: 1.00000, source: model-computed}
      - {given: {l_a_frame: 2.918 m}, expect: 0.453454, source: model-computed}
      - {given: {l_a_frame: 4.169 m}, expect: 0.379367, source: model-computed}
  - value: p_frame
    like: fsicr@2021/p_plate
    with: {c_a: c_a_frame}
    clause: 4.2.2
    title: Design ice pressure p for the frame, Eq. 4.1
    load: yes
    examples:
      - {given: {c_d: 0.258, c_p: 0.9037, c_a_frame: 0.8977, p_0: 5.721 MPa}, expect: 1.19742 MPa, source: model-computed}
  - value: ice_frame
    clause: 4.4.2.1
    title: The frame needs ice scantlings; not so a transverse hull frame stated to have little of its span in the zone
    type: flag
    formula: not (given(l_zone) and part != 'rudder' and framing == 'transverse' and l_zone < 0.15*l)
    examples:
      - {given: {l_zone: 0.3066 m, part: stern, framing: transverse, l: 2.45 m}, expect: no, source: model-computed}
      - {given: {part: rudder, framing: longitudinal, l: 0.8858 m}, expect: yes, source: model-computed}
      - {given: {part: midbody, framing: transverse, l: 2.36 m}, expect: yes, source: model-computed}
      - {given: {part: bow, framing: longitudinal, l: 1.93 m}, expect: yes, source: model-computed}
      - {given: {l_zone: 0.3723 m, part: stern, framing: transverse, l: 2.45 m}, expect: yes, source: model-computed}
  - value: m_0
    clause: 4.4.2.1
    title: Boundary factor of a transverse frame
    applies: framing == 'transverse'
    table:
      name: Table 4-7
      keys: [supports]
      rows: {both ends fixed: 7, one end fixed: 6, continuous: 5.7, simply supported: 5}
    examples:
      - {given: {supports: one end fixed, framing: transverse}, expect: 6.00000, source: model-computed}
      - {given: {supports: continuous}, expect: 5.70000, source: model-computed}
      - {given: {supports: simply supported}, expect: 5.00000, source: model-computed}
      - {given: {supports: both ends fixed}, expect: 7.00000, source: model-computed}
  - value: m_t
    clause: 4.4.2.1
    title: Bending moment factor of a transverse frame
    applies: framing == 'transverse'
    formula: 7*m_0 / (7 - 5*h_load/l)
    valid: h_load <= l
    note: The load must fit on the span. On a shorter one the factor grows without bound, then changes sign.
    examples:
      - {given: {m_0: 5.15, h_load: 0.3278 m, l: 2.197 m, framing: transverse}, expect: 5.76433, source: model-computed}
  - value: f_4_frame
    clause: 4.4.3
    title: Factor f4 for the load that passes to the adjacent longitudinal frames
    applies: framing == 'longitudinal'
    formula: 1 - 0.2*h_load/s
    valid: 0.2*h_load < s
    examples:
      - {given: {h_load: 2.487 m, s: 0.5043 m, framing: longitudinal}, expect: 0.0136823, source: model-computed}
  - value: m_frame
    clause: 4.4.3
    title: Boundary factor m of a longitudinal frame, the design's own if it gives one
    applies: framing == 'longitudinal'
    cases:
      - {when: not given(m_given) and continuous, formula: 13.3}
      - {formula: m_given}
    examples:
      - {given: {continuous: yes, framing: longitudinal}, expect: 13.3000, source: model-computed}
      - {given: {m_given: 10.06, continuous: yes}, expect: 10.0600, source: model-computed}
  - value: Z_frame
    clause: 4.4.2.1
    also: [4.4.3]
    title: Required section modulus of the frame, Eq. 4.7 or 4.9
    unit: cm3
    cases:
      - when: framing == 'transverse'
        formula: p_frame * s * h_load * l / (m_t * sigma_y)
      - clause: 4.4.3
        formula: f_4_frame * p_frame * h_load * l**2 / (m_frame * sigma_y)
    examples:
      - {given: {framing: longitudinal, p_frame: 0.7703 MPa, h_load: 0.3499 m, l: 3.233 m, sigma_y: 336.8 MPa, f_4_frame: 0.8677, m_frame: 12.98}, expect: 559.163 cm3, source: model-computed}
      - {given: {framing: transverse, p_frame: 1.024 MPa, s: 0.4119 m, h_load: 0.3285 m, l: 2.613 m, m_t: 5.741, sigma_y: 404.3 MPa}, expect: 155.982 cm3, source: model-computed}
  - value: A_frame
    clause: 4.4.2.1
    also: [4.4.3]
    title: Required shear area of the frame, Eq. 4.8 or 4.10
    unit: cm2
    cases:
      - when: framing == 'transverse'
        formula: sqrt(3) * 1.2 * p_frame * h_load * s / (2*sigma_y)
      - clause: 4.4.3
        formula: sqrt(3) * f_4_frame * 2.16 * p_frame * h_load * l / (2*sigma_y)
    examples:
      - {given: {framing: longitudinal, p_frame: 0.6512 MPa, h_load: 0.3109 m, sigma_y: 437.5 MPa, f_4_frame: 0.8529, l: 2.82 m}, expect: 20.8204 cm2, source: model-computed}
      - {given: {framing: transverse, p_frame: 2.562 MPa, h_load: 0.3152 m, s: 0.4141 m, sigma_y: 287.2 MPa}, expect: 12.1004 cm2, source: model-computed}
  - value: C_web
    clause: 4.4.4.2
    title: Slenderness constant C of the frame's web
    cases:
      - {when: "profile == 'flat bar'", formula: 282}
      - {formula: 805}
    examples:
      - {given: {profile: bulb flat}, expect: 805.000, source: model-computed}
      - {given: {profile: flat bar}, expect: 282.000, source: model-computed}
      - {given: {profile: tee}, expect: 805.000, source: model-computed}
      - {given: {profile: angle}, expect: 805.000, source: model-computed}
  - value: t_net_frame
    like: fsicr@2021/t_net
    clause: 4.4.4.2
    title: Required shell thickness before the increment t_c, worked out with the frame's yield stress
    examples:
      - {given: {framing: transverse, s: 0.4669 m, f_1_plate: 0.7763, p_plate: 1.698 MPa, sigma_y: 454.9 MPa}, expect: 14.5180 mm, source: model-computed}
      - {given: {framing: longitudinal, s: 0.2507 m, p_plate: 1.193 MPa, sigma_y: 449.7 MPa, f_2_plate: 1.022}, expect: 8.51949 mm, source: model-computed}
  - value: t_web
    clause: 4.4.4.2
    title: Required thickness of the frame's web
    unit: mm
    empirical: yes
    formula: max(h_w * sqrt(sigma_y) / C_web, t_net_frame/2, 9)
    examples:
      - {given: {h_w: 286.6 mm, sigma_y: 311.2 MPa, C_web: 868.3, t_net_frame: 19.16 mm}, expect: 9.58000 mm, source: model-computed}
