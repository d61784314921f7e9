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
    examples:
      - {given: {l: 17.26 m}, expect: 0.350000, source: model-computed}
      - {given: {l: 3.07 m}, expect: 0.442086, source: model-computed}
      - {given: {l: 0.5669 m}, expect: 1.00000, source: model-computed}
  - value: p_stringer
    like: fsicr@2021/p_plate
    with: {c_a: c_a_stringer}
    clause: 4.2.2
    title: Design ice pressure p for the stringer, Eq. 4.1
    examples:
      - {given: {c_d: 0.3415, c_p: 0.8689, c_a_stringer: 0.5127, p_0: 5.731 MPa}, expect: 0.871875 MPa, source: model-computed}
  - value: ph_stringer
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Line load p·h on the stringer, with its lower bound, or the one permitted beside a very long hatch
    load: yes
    unit: MN/m
    cases:
      - when: given(ph_permitted) and l_hatch > B/2
        clause: 4.5.3
        formula: max(p_stringer*h_load, ph_permitted, 0.10 [MN/m])
      - formula: max(p_stringer*h_load, 0.15 [MN/m])
    examples:
      - {given: {l_hatch: 19.07 m, B: 19.85 m, p_stringer: 0.4829 MPa, h_load: 0.2484 m}, expect: 0.150000 MN/m, source: model-computed}
      - {given: {ph_permitted: 0.1301 MN/m, l_hatch: 18.93 m, B: 25.48 m, p_stringer: 0.5883 MPa, h_load: 0.371 m}, expect: 0.218259 MN/m, source: model-computed}
      - {given: {ph_permitted: 0.143 MN/m, l_hatch: 15.14 m, B: 19.91 m, p_stringer: 0.5686 MPa, h_load: 0.2379 m}, expect: 0.143000 MN/m, source: model-computed}
      - {given: {ph_permitted: given, l_hatch: 12.82 m, B: 25.97 m, p_stringer: 0.5142 MPa, h_load: 0.1332 m}, expect: 0.150000 MN/m, source: model-computed}
      - {given: {ph_permitted: 0.1 MN/m, l_hatch: 8.929 m, B: 16.73 m, p_stringer: 0.2611 MPa, h_load: 0.4012 m}, expect: 0.104753 MN/m, source: model-computed}
  - value: m_stringer
    like: fsicr@2021/m_frame
    clause: 4.5.1
    title: Boundary factor m of the stringer, the design's own if it gives one
    examples:
      - {given: {continuous: yes}, expect: 13.3000, source: model-computed}
      - {given: {m_given: 13.3, continuous: no}, expect: 13.3000, source: model-computed}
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
    examples:
      - {given: {in_belt: no, ph_stringer: 0.7997 MN/m, l: 2.393 m, m_stringer: 10.02, sigma_y: 421.2 MPa, h_s: 0.9763 m, l_s: 2.784 m}, expect: 1014.56 cm3, source: model-computed}
      - {given: {in_belt: yes, ph_stringer: 0.4018 MN/m, l: 2.554 m, m_stringer: 15.46, sigma_y: 325.4 MPa}, expect: 843.995 cm3, source: model-computed}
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
    examples:
      - {given: {in_belt: no, ph_stringer: 0.2189 MN/m, l: 2.46 m, sigma_y: 356 MPa, h_s: 0.4147 m, l_s: 2.99 m}, expect: 19.4967 cm2, source: model-computed}
      - {given: {in_belt: yes, ph_stringer: 0.2359 MN/m, l: 2.61 m, sigma_y: 346.5 MPa}, expect: 29.9152 cm2, source: model-computed}
  - check: stringer-modulus
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Section modulus of the stringer
    unit: cm3
    require: Z >= Z_stringer
    examples:
      - {given: {Z: 1127 cm3, Z_stringer: 897.3 cm3}, expect: pass, utilisation: 0.796185, source: model-computed}
      - {given: {Z: 885.7 cm3, Z_stringer: 897.3 cm3}, expect: fail, utilisation: 1.01310, source: model-computed}
  - check: stringer-shear-area
    clause: 4.5.1
    also: [4.5.2, 4.5.3]
    title: Shear area of the stringer
    unit: cm2
    require: A >= A_stringer
    examples:
      - {given: {A: 42.41 cm2, A_stringer: 40.49 cm2}, expect: pass, utilisation: 0.954728, source: model-computed}
      - {given: {A: 42.41 cm2, A_stringer: 42.96 cm2}, expect: fail, utilisation: 1.01297, source: model-computed}
  - review: long-hatch
    clause: 4.5.3
    title: Deck strip beside a very long hatch
    documents: [line-load-permit]
    applies: given(l_hatch) and l_hatch > B/2
    text: >-
      Show that hatch covers and their fittings allow for the sides bending inwards under ice, and that the society has
      permitted any reduced line load.
    examples:
      - {given: {l_hatch: 16.32 m, B: 27.33 m}, expect: review, source: model-computed}
      - {given: {l_hatch: 13.18 m, B: 28.75 m}, expect: not-applicable, source: model-computed}
  - review: stringer-steel
    clause: 4.3.2
    title: Material of the stringer that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 311 MPa}, expect: review, source: model-computed}
      - {given: {kind: bronze, sigma_y: 325.7 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 319.6 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
  - value: ph_full_span
    clause: 4.5.1
    also: [4.5.2]
    title: Line load p·h on the stringer, with its lower bound, if it spans the greatest distance between web frames
    applies: not given(l_hatch) and applies(S_supports) and l < S_supports
    unit: MN/m
    formula: max(p_stringer * c_a_supports/c_a_stringer * h_load, 0.15 [MN/m])
    examples:
      - {given: {p_stringer: 1.8 MPa, c_a_supports: 0.5, c_a_stringer: 0.57, h_load: 0.35 m, S_supports: 2.4 m, l: 1.85 m}, expect: 0.552632 MN/m, source: model-computed}
      - {given: {p_stringer: 0.45 MPa, c_a_supports: 0.5, c_a_stringer: 0.57, h_load: 0.35 m, S_supports: 2.4 m, l: 1.85 m}, expect: 0.15 MN/m, source: model-computed}
  - check: stringer-full-span
    clause: 4.5.1
    also: [4.5.2]
    title: A stringer that passes on a span under the distance between web frames passes on that distance too
    applies: applies(ph_full_span) and Z >= Z_stringer and A >= A_stringer
    require: >-
      Z >= Z_stringer * ph_full_span/ph_stringer * (S_supports/l)**2
      and A >= A_stringer * ph_full_span/ph_stringer * S_supports/l
    on_failure: review
    caution: The stringer passes only on the shorter span. Strengthen it, or show what shortens the span.
    examples:
      - {given: {l: 1.85 m, S_supports: 2.4 m, ph_stringer: 0.63 MN/m, ph_full_span: 0.55 MN/m, Z_stringer: 860 cm3, A_stringer: 60 cm2, Z: 1290 cm3, A: 69 cm2}, expect: pass, source: model-computed}
      - {given: {l: 1.85 m, S_supports: 2.4 m, ph_stringer: 0.63 MN/m, ph_full_span: 0.55 MN/m, Z_stringer: 860 cm3, A_stringer: 60 cm2, Z: 1240 cm3, A: 69 cm2}, expect: review, source: model-computed}
      - {given: {l: 1.85 m, S_supports: 2.4 m, ph_stringer: 0.63 MN/m, ph_full_span: 0.55 MN/m, Z_stringer: 860 cm3, A_stringer: 60 cm2, Z: 1290 cm3, A: 67 cm2}, expect: review, source: model-computed}
  - check: deck-strip-full-span
    clause: 4.5.3
    title: A deck strip that passes on a span under the length of its hatch passes on that length too, with the same line load
    applies: given(l_hatch) and l < l_hatch and Z >= Z_stringer and A >= A_stringer
    require: Z >= Z_stringer * (l_hatch/l)**2 and A >= A_stringer * l_hatch/l
    on_failure: review
    caution: The strip passes only on the shorter span. Strengthen it, or show what shortens the span.
    examples:
      - {given: {l: 15.5 m, l_hatch: 16.8 m, Z_stringer: 10000 cm3, A_stringer: 100 cm2, Z: 11900 cm3, A: 110 cm2}, expect: pass, source: model-computed}
      - {given: {l: 15.5 m, l_hatch: 16.8 m, Z_stringer: 10000 cm3, A_stringer: 100 cm2, Z: 11600 cm3, A: 110 cm2}, expect: review, source: model-computed}
      - {given: {l: 15.5 m, l_hatch: 16.8 m, Z_stringer: 10000 cm3, A_stringer: 100 cm2, Z: 11900 cm3, A: 107 cm2}, expect: review, source: model-computed}
