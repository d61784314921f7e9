id: plate-formulas
title: Required thickness of plating under ice pressure
for_each:
  bow: hull.bow.panels.*
  midbody: hull.midbody.panels.*
  stern: hull.stern.panels.*
  fore foot: hull.fore_foot.panels.*
  upper bow belt: hull.upper_bow_belt.panels.*
  rudder: rudders.*.ice_panels.*
if_absent: not-applicable
clauses:
  "4.3.2": Plate thickness in the ice belt
inputs:
  framing: {use: panel_framing}
  s: {use: panel_spacing}
  sigma_y: {from: material.yield_strength, unit: MPa}
rules:
  - value: panel_framing
    clause: 4.3.2
    title: Direction of the panel's frames
    type: text
    from: framing
  - value: panel_spacing
    clause: 4.3.2
    title: Frame spacing s of the panel
    unit: m
    from: spacing
  - value: l_a_plate
    clause: 4.2.2
    title: Load length for the plating
    unit: m
    table:
      name: Table 4-4
      keys: [framing]
      rows: {transverse: s, longitudinal: 1.7*s}
    examples:
      - {given: {framing: longitudinal, s: 0.5143 m}, expect: 0.874310 m, source: model-computed}
      - {given: {framing: transverse, s: 0.4433 m}, expect: 0.443300 m, source: model-computed}
  - value: c_a
    clause: 4.2.2
    title: Load length factor of the plating, Eq. 4.4 with its bounds
    formula: min(max(sqrt(0.6 [m] / l_a_plate), 0.35), 1.0)
    examples:
      - {given: {l_a_plate: 0.7486 m}, expect: 0.895263, source: model-computed}
      - {given: {l_a_plate: 0.5882 m}, expect: 1.00000, source: model-computed}
  - value: p_plate
    clause: 4.2.2
    title: Design ice pressure p for the plating, Eq. 4.1
    load: yes
    unit: MPa
    formula: c_d * c_p * c_a * p_0
    examples:
      - {given: {c_d: 0.3792, c_p: 0.8759, c_a: 0.8585, p_0: 6.422 MPa}, expect: 1.83119 MPa, source: model-computed}
  - value: f_1_plate
    clause: 4.3.2
    title: Factor f1 of transversely framed plating, with its cap
    applies: framing == 'transverse'
    formula: min(1.3 - 4.2 / (h_load/s + 1.8)**2, 1.0)
    examples:
      - {given: {h_load: 0.2986 m, s: 0.401 m, framing: transverse}, expect: 0.651370, source: model-computed}
      - {given: {h_load: 0.7089 m, s: 0.3629 m}, expect: 1.00000, source: model-computed}
  - value: f_2_plate
    clause: 4.3.2
    title: Factor f2 of longitudinally framed plating
    applies: framing == 'longitudinal'
    cases:
      - when: h_load/s <= 1
        formula: 0.6 + 0.4 / (h_load/s)
      - when: h_load/s <= 1.8
        formula: 1.4 - 0.4 * (h_load/s)
    examples:
      - {given: {h_load: 0.3285 m, s: 0.3231 m, framing: longitudinal}, expect: 0.993315, source: model-computed}
      - {given: {h_load: 0.3245 m, s: 0.4534 m}, expect: 1.15889, source: model-computed}
      - {given: {h_load: 0.4514 m, s: 0.2475 m}, expect: out-of-range, source: model-computed}
  - value: t_net
    clause: 4.3.2
    title: Required plate thickness before the increment t_c, Eq. 4.5 or 4.6
    unit: mm
    empirical: yes
    cases:
      - when: framing == 'transverse'
        formula: 667 * s * sqrt(f_1_plate * 0.75*p_plate / sigma_y)
      - formula: 667 * s * sqrt(p_plate / (f_2_plate * sigma_y))
    examples:
      - {given: {framing: transverse, s: 0.4442 m, f_1_plate: 0.78, p_plate: 1.77 MPa, sigma_y: 333.8 MPa}, expect: 16.5016 mm, source: model-computed}
      - {given: {framing: longitudinal, s: 0.4187 m, p_plate: 2.498 MPa, sigma_y: 383.4 MPa, f_2_plate: 1.207}, expect: 20.5185 mm, source: model-computed}
  - value: t_c
    clause: 4.3.2
    title: Increment for abrasion and corrosion
    unit: mm
    substantiable: yes
    formula: 2
    note: Less may be approved with a maintained coating that is known to stand up to ice.
    examples:
      - {given: {}, expect: 2.00000 mm, source: model-computed}
  - value: t_plate
    clause: 4.3.2
    title: Required plate thickness, increment included
    unit: mm
    formula: t_net + t_c
    valid: t_c >= 0 [mm]
    examples:
      - {given: {t_net: 23.9 mm, t_c: 0.3049 mm}, expect: 24.2049 mm, source: model-computed}
      - {given: {t_net: 15.53 mm, t_c: 0 mm}, expect: 15.5300 mm, source: model-computed}
  - value: t_plate_least
    clause: 4.3.2
    title: Thickness that the plating needs at least, where its longitudinals lie closer than the formula for f2 covers
    note: The factor f2 falls as the frames get closer. So Eq. 4.6 with the last f2, at h/s = 1.8, gives a lower bound.
    applies: framing == 'longitudinal' and h_load/s > 1.8
    unit: mm
    empirical: yes
    formula: 667 * s * sqrt(p_plate / (0.68 * sigma_y)) + t_c
    examples:
      - {given: {s: 0.3703 m, p_plate: 1.349 MPa, sigma_y: 621.6 MPa, t_c: 1.896 mm, framing: longitudinal, h_load: 0.6752 m}, expect: 15.8493 mm, source: model-computed}
