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
  - value: c_a
    clause: 4.2.2
    title: Load length factor of the plating, Eq. 4.4 with its bounds
    formula: min(max(sqrt(0.6 [m] / l_a_plate), 0.35), 1.0)
  - value: p_plate
    clause: 4.2.2
    title: Design ice pressure p for the plating, Eq. 4.1
    unit: MPa
    formula: c_d * c_p * c_a * p_0
  - value: f_1_plate
    clause: 4.3.2
    title: Factor f1 of transversely framed plating, with its cap
    applies: framing == 'transverse'
    formula: min(1.3 - 4.2 / (h_load/s + 1.8)**2, 1.0)
  - value: f_2_plate
    clause: 4.3.2
    title: Factor f2 of longitudinally framed plating
    applies: framing == 'longitudinal'
    cases:
      - when: h_load/s <= 1
        formula: 0.6 + 0.4 / (h_load/s)
      - when: h_load/s <= 1.8
        formula: 1.4 - 0.4 * (h_load/s)
  - value: t_net
    clause: 4.3.2
    title: Required plate thickness before the increment t_c, Eq. 4.5 or 4.6
    unit: mm
    empirical: yes
    cases:
      - when: framing == 'transverse'
        formula: 667 * s * sqrt(f_1_plate * 0.75*p_plate / sigma_y)
      - formula: 667 * s * sqrt(p_plate / (f_2_plate * sigma_y))
  - value: t_c
    clause: 4.3.2
    title: Increment for abrasion and corrosion
    unit: mm
    substantiable: yes
    formula: 2
    note: Less may be approved with a maintained coating that is known to stand up to ice.
  - value: t_plate
    clause: 4.3.2
    title: Required plate thickness, increment included
    unit: mm
    formula: t_net + t_c
    valid: t_c >= 0 [mm]
