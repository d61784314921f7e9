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
rules:
  - value: c_a_stem
    like: fsicr@2021/c_a
    with: {l_a_plate: l_a}
    clause: "4.7"
    title: Load length factor of the stem or blunt bow, Eq. 4.4 with its bounds
  - value: p_stem
    like: fsicr@2021/p_plate
    with: {c_a: c_a_stem}
    clause: "4.7"
    title: Design ice pressure p for the stem or blunt bow, Eq. 4.1
  - value: f_1_stem
    like: fsicr@2021/f_1_plate
    clause: "4.7"
    title: Factor f1 of Eq. 4.5 for the stem or blunt bow, with its cap
  - value: t_c_stem
    like: fsicr@2021/t_c
    clause: "4.7"
    title: Increment for abrasion and corrosion on the stem or blunt bow
    substantiable: yes
  - value: t_stem
    clause: "4.7"
    title: Required plate thickness of the stem or blunt bow, Eq. 4.5 under the full pressure, increment included
    applies: part == 'blunt bow' or construction == 'shaped plate'
    unit: mm
    empirical: yes
    formula: 667 * s * sqrt(f_1_stem * p_stem / sigma_y) + t_c_stem
    valid: t_c_stem >= 0 [mm]
  - check: stem-thickness
    clause: "4.7"
    title: Plate thickness of the stem or blunt bow
    applies: applies(t_stem)
    unit: mm
    require: t >= t_stem
  - check: stem-bracket-spacing
    clause: "4.7"
    title: Spacing of the floors or brackets behind the stem or blunt bow
    unit: m
    require: s_bracket <= 0.6 [m]
  - check: stem-bracket-thickness
    clause: "4.7"
    title: Thickness of those floors or brackets against that of the plate as built
    unit: mm
    require: t_bracket >= t/2
