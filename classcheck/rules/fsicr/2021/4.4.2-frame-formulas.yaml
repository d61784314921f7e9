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
  - value: c_a_frame
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a_frame}
    clause: 4.2.2
    title: Load length factor of the frame, Eq. 4.4 with its bounds
  - value: p_frame
    like: fsicr@2021/p_plate
    with: {c_a: c_a_frame}
    clause: 4.2.2
    title: Design ice pressure p for the frame, Eq. 4.1
  - value: ice_frame
    clause: 4.4.2.1
    title: The frame needs ice scantlings; not so a transverse hull frame stated to have little of its span in the zone
    type: flag
    formula: not (given(l_zone) and part != 'rudder' and framing == 'transverse' and l_zone < 0.15*l)
  - value: m_0
    clause: 4.4.2.1
    title: Boundary factor of a transverse frame
    applies: framing == 'transverse'
    table:
      name: Table 4-7
      keys: [supports]
      rows: {both ends fixed: 7, one end fixed: 6, continuous: 5.7, simply supported: 5}
  - value: m_t
    clause: 4.4.2.1
    title: Bending moment factor of a transverse frame
    applies: framing == 'transverse'
    formula: 7*m_0 / (7 - 5*h_load/l)
    valid: h_load <= l
    note: The load must fit on the span. On a shorter one the factor grows without bound, then changes sign.
  - value: f_4_frame
    clause: 4.4.3
    title: Factor f4 for the load that passes to the adjacent longitudinal frames
    applies: framing == 'longitudinal'
    formula: 1 - 0.2*h_load/s
    valid: 0.2*h_load < s
  - value: m_frame
    clause: 4.4.3
    title: Boundary factor m of a longitudinal frame, the design's own if it gives one
    applies: framing == 'longitudinal'
    cases:
      - {when: not given(m_given) and continuous, formula: 13.3}
      - {formula: m_given}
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
  - value: C_web
    clause: 4.4.4.2
    title: Slenderness constant C of the frame's web
    cases:
      - {when: "profile == 'flat bar'", formula: 282}
      - {formula: 805}
  - value: t_net_frame
    like: fsicr@2021/t_net
    clause: 4.4.4.2
    title: Required shell thickness before the increment t_c, worked out with the frame's yield stress
  - value: t_web
    clause: 4.4.4.2
    title: Required thickness of the frame's web
    unit: mm
    empirical: yes
    formula: max(h_w * sqrt(sigma_y) / C_web, t_net_frame/2, 9)
