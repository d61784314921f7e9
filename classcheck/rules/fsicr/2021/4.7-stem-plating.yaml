id: stem-plating
title: Plating of the stem and of a blunt bow
for_each:
  stem: hull.stem
  blunt bow: hull.blunt_bow
applies: part == 'stem' or bow_is_blunt
inputs:
  construction: {from: hull.stem.construction}
  t: {from: thickness, unit: mm}
  s: {from: spacing, unit: m}
  l_a: {from: vertical_member_spacing, unit: m}
  s_bracket: {from: bracket_spacing, unit: m}
  t_bracket: {from: bracket_thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - value: c_a_stem
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a}
    clause: "4.7"
    title: Load length factor of the stem or blunt bow, Eq. 4.4 with its bounds
    examples:
      - {given: {l_a: 0.6161 m}, expect: 0.986847, source: model-computed}
      - {given: {l_a: 0.589 m}, expect: 1.00000, source: model-computed}
  - value: p_stem
    like: fsicr@2021/p_plate
    with: {c_a: c_a_stem}
    clause: "4.7"
    title: Design ice pressure p for the stem or blunt bow, Eq. 4.1
    load: yes
    examples:
      - {given: {c_d: 0.4796, c_p: 0.9686, c_a_stem: 0.9859, p_0: 5.63 MPa}, expect: 2.57849 MPa, source: model-computed}
  - value: f_1_stem
    like: fsicr@2021/f_1_plate
    clause: "4.7"
    title: Factor f1 of Eq. 4.5 for the stem or blunt bow, with its cap
    examples:
      - {given: {h_load: 0.2922 m, s: 0.3939 m}, expect: 0.649927, source: model-computed}
      - {given: {h_load: 0.2662 m, s: 0.1325 m}, expect: 1.00000, source: model-computed}
  - value: t_c_stem
    like: fsicr@2021/t_c
    clause: "4.7"
    title: Increment for abrasion and corrosion on the stem or blunt bow
    substantiable: yes
    examples:
      - {given: {}, expect: 2.00000 mm, source: model-computed}
  - value: t_stem
    clause: "4.7"
    title: Required plate thickness of the stem or blunt bow, Eq. 4.5 under the full pressure, increment included
    applies: part == 'blunt bow' or construction == 'shaped plate'
    unit: mm
    empirical: yes
    formula: 667 * s * sqrt(f_1_stem * p_stem / sigma_y) + t_c_stem
    valid: t_c_stem >= 0 [mm]
    examples:
      - {given: {s: 0.4118 m, f_1_stem: 0.6348, p_stem: 2.519 MPa, sigma_y: 345.3 MPa, t_c_stem: 1.863 mm, part: stem, construction: shaped plate}, expect: 20.5546 mm, source: model-computed}
      - {given: {s: 0.4642 m, f_1_stem: 0.5808, p_stem: 3.469 MPa, sigma_y: 351.9 MPa, t_c_stem: 2.078 mm, part: blunt bow, construction: bar}, expect: 25.5061 mm, source: model-computed}
      - {given: {s: 0.3673 m, f_1_stem: 0.7962, p_stem: 3.755 MPa, sigma_y: 462.3 MPa, t_c_stem: 0 mm}, expect: 19.7016 mm, source: model-computed}
  - check: stem-thickness
    clause: "4.7"
    title: Plate thickness of the stem or blunt bow
    applies: applies(t_stem)
    unit: mm
    require: t >= t_stem
    examples:
      - {given: {t: 26.7 mm, t_stem: 21.4 mm}, expect: pass, utilisation: 0.801498, source: model-computed}
      - {given: {t: 21.62 mm, t_stem: 25.72 mm}, expect: fail, utilisation: 1.18964, source: model-computed}
  - check: stem-bracket-spacing
    clause: "4.7"
    title: Spacing of the floors or brackets behind the stem or blunt bow
    unit: m
    require: s_bracket <= 0.6 [m]
    examples:
      - {given: {s_bracket: 0.6163 m}, expect: fail, utilisation: 1.02717, source: model-computed}
      - {given: {s_bracket: 0.5194 m}, expect: pass, utilisation: 0.865667, source: model-computed}
  - check: stem-bracket-thickness
    clause: "4.7"
    title: Thickness of those floors or brackets against that of the plate as built
    unit: mm
    require: t_bracket >= t/2
    examples:
      - {given: {t_bracket: 13.13 mm, t: 27.26 mm}, expect: fail, utilisation: 1.03808, source: model-computed}
      - {given: {t_bracket: 13.29 mm, t: 23.75 mm}, expect: pass, utilisation: 0.893529, source: model-computed}
  - review: stem-steel
    clause: 4.3.2
    title: Material of the stem or bow plating that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: applies(t_stem) and (kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa]))
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {t_stem: 17.6 mm, kind: forged steel, sigma_y: 353.1 MPa}, expect: review, source: model-computed}
      - {given: {t_stem: 21.53 mm, kind: rolled steel, sigma_y: 317.9 MPa}, expect: not-applicable, source: model-computed}
      - {given: {t_stem: 18.13 mm, kind: rolled steel, sigma_y: 125 MPa}, expect: review, source: model-computed}
