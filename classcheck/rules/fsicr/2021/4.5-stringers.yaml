id: stringers
title: Ice stringers
for_each:
  bow: hull.bow.stringers.*
  midbody: hull.midbody.stringers.*
  stern: hull.stern.stringers.*
applies: stringers_due
clauses:
  "4.5": Ice stringers
  "4.5.1": A stringer in the belt
  "4.5.2": A stringer above or below the belt
  "4.5.3": Deck strips
inputs:
  l: {from: span, unit: m}
  in_belt: {from: in_belt}
  h_s: {from: belt_distance, unit: m}
  l_s: {from: stringer_distance, unit: m}
  Z: {from: section_modulus, unit: cm3}
  A: {from: shear_area, unit: cm2}
  continuous: {from: continuous}
  m_given: {from: boundary_factor}
  l_hatch: {from: hatch_length, unit: m}
  ph_permitted: {from: permitted_line_load, unit: MN/m}
  B: {from: vessel.breadth, unit: m}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - value: c_a_stringer
    like: fsicr@2021/c_a
    with: {l_a_plate: l}
    clause: 4.2.2
    title: Load length factor of the stringer, Eq. 4.4 on its span and with its bounds
  - value: p_stringer
    like: fsicr@2021/p_plate
    with: {c_a: c_a_stringer}
    clause: 4.2.2
    title: Design ice pressure p for the stringer, Eq. 4.1
  - value: ph_stringer
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Line load p·h on the stringer, with its lower bound, or the one permitted beside a very long hatch
    unit: MN/m
    cases:
      - when: given(ph_permitted) and l_hatch > B/2
        clause: 4.5.3
        formula: max(p_stringer*h_load, ph_permitted, 0.10 [MN/m])
      - formula: max(p_stringer*h_load, 0.15 [MN/m])
  - value: m_stringer
    like: fsicr@2021/m_frame
    clause: 4.5.1
    title: Boundary factor m of the stringer, the design's own if it gives one
  - value: Z_stringer
    clause: 4.5.1
    also: [4.5.2]
    title: Required section modulus of the stringer, Eq. 4.11 or 4.13
    unit: cm3
    cases:
      - when: in_belt
        formula: 0.9 * 1.8 * ph_stringer * l**2 / (m_stringer * sigma_y)
      - clause: 4.5.2
        formula: 0.80 * 1.8 * ph_stringer * l**2 / (m_stringer * sigma_y) * (1 - h_s/l_s)
  - value: A_stringer
    clause: 4.5.1
    also: [4.5.2]
    title: Required shear area of the stringer, Eq. 4.12 or 4.14
    unit: cm2
    cases:
      - when: in_belt
        formula: sqrt(3) * 0.9 * 1.8 * 1.2 * ph_stringer * l / (2*sigma_y)
      - clause: 4.5.2
        formula: sqrt(3) * 0.80 * 1.8 * 1.2 * ph_stringer * l / (2*sigma_y) * (1 - h_s/l_s)
  - check: stringer-modulus
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Section modulus of the stringer
    unit: cm3
    require: Z >= Z_stringer
  - check: stringer-shear-area
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Shear area of the stringer
    unit: cm2
    require: A >= A_stringer
  - review: long-hatch
    clause: 4.5.3
    title: Deck strip beside a very long hatch
    applies: given(l_hatch) and l_hatch > B/2
    text: >-
      Show that hatch covers and their fittings allow for the sides bending inwards under ice, and that the society has
      permitted any reduced line load.
  - review: stringer-steel
    clause: 4.3.2
    title: Material of the stringer that is not an ordinary hull steel
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
