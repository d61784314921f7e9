id: rudder-horn-fit
title: The sections of a horn
for_each: rudders.*.horn
if_absent: not-applicable
clauses:
  "4.11": The sections of a horn
inputs:
  curved: {from: curved_transition}
  W_webs: {from: web_modulus, unit: cm3}
  W_root: {from: root.section_modulus, unit: cm3}
  A_T: {from: enclosed_area, unit: m2}
  e: {from: torsion_lever, unit: m}
  e_root: {from: root.torsion_lever, unit: m}
  t_root: {from: root.thickness, unit: mm}
  u: {from: plates.*.breadth, unit: mm}
  t_plates: {from: plates.*.thickness, unit: mm}
  t_sections: {from: sections.*.thickness, unit: mm}
  I: {from: inertia, unit: cm4}
rules:
  - check: curved-transition-denied
    clause: "4.11"
    title: The flag curved_transition agrees with what is described
    applies: given(W_webs)
    require: curved
    on_failure: error
    caution: >-
      The design says `curved_transition: no`, but describes the modulus of the webs in the curve. Correct one of the two.
    examples:
      - {given: {curved: yes, W_webs: given}, expect: pass, source: model-computed}
      - {given: {curved: no, W_webs: given}, expect: error, source: model-computed}
  - check: horn-webs-against-root
    clause: "4.11"
    title: The webs give no more than the whole section
    unit: cm3
    require: W_webs <= W_root
    on_failure: review
    caution: The webs alone have a greater modulus than the whole root. Check both.
    examples:
      - {given: {W_webs: 5332 cm3, W_root: 9397 cm3}, expect: pass, utilisation: 0.567415, source: model-computed}
      - {given: {W_webs: 9519 cm3, W_root: 9397 cm3}, expect: review, utilisation: 1.01298, source: model-computed}
  - check: horn-area-against-plates
    clause: "4.11"
    title: The plates can enclose the horn's mean section
    unit: m2
    require: A_T <= sum_of(u)**2 / (4 * pi)
    on_failure: error
    caution: Not even a circle of these plates encloses that area. List every plate round the section.
    examples:
      - {given: {A_T: 0.2214 m2, u: [659.4 mm, 675.6 mm, 401.2 mm]}, expect: pass, utilisation: 0.922971, source: model-computed}
      - {given: {A_T: 0.225 m2, u: [226.2 mm, 659.1 mm, 623.4 mm]}, expect: error, utilisation: 1.24219, source: model-computed}
  - check: horn-plates-against-sections
    clause: "4.11"
    title: The sections that are checked have the horn's thinnest plate
    unit: mm
    require: min_of(t_plates) >= min(t_root, min_of(t_sections))
    on_failure: review
    caution: The mean section has a plate that is thinner than any section given. Add that section under `sections`.
    examples:
      - {given: {t_plates: [22.42 mm, 24.4 mm, 26.78 mm], t_root: 23.94 mm, t_sections: [23.05 mm, 25.31 mm, 19.13 mm]}, expect: pass, utilisation: 0.853256, source: model-computed}
      - {given: {t_plates: [19.53 mm, 22.63 mm, 20.79 mm], t_root: 19.91 mm, t_sections: [26.63 mm, 21.79 mm, 26.97 mm]}, expect: review, utilisation: 1.01946, source: model-computed}
  - check: horn-lever-against-root
    clause: "4.11"
    title: The horn's root is twisted no less than its mean section
    unit: m
    require: e_root >= 0.5 * e
    on_failure: review
    caution: The lever at the root is less than half of that at half height. Check both.
    examples:
      - {given: {e_root: 0.2254 m, e: 0.4449 m}, expect: pass, utilisation: 0.986912, source: model-computed}
      - {given: {e_root: 0.2196 m, e: 0.4449 m}, expect: review, utilisation: 1.01298, source: model-computed}
  - check: horn-modulus-against-section
    clause: "4.11"
    title: The plating can give the section's modulus
    for_each: {root: rudders.*.horn.root, section: rudders.*.horn.sections.*}
    inputs:
      W: {from: section_modulus, unit: cm3}
      A: {from: enclosed_area, unit: m2}
      t: {from: thickness, unit: mm}
    unit: cm3
    require: W <= 2.5 * A * t
    on_failure: review
    caution: A thin-walled box of this area and thickness gives much less. Check the modulus, or show what adds to it.
    examples:
      - {given: {W: 670600 cm3, A: 1.167 m2, t: 226.8 mm}, expect: review, utilisation: 1.01347, source: model-computed}
      - {given: {W: 670600 cm3, A: 1.167 m2, t: 232.7 mm}, expect: pass, utilisation: 0.987771, source: model-computed}
  - check: horn-shear-area-against-section
    clause: "4.11"
    title: The plating can give the section's shear area
    for_each: {root: rudders.*.horn.root, section: rudders.*.horn.sections.*}
    inputs:
      A_shear: {from: shear_area, unit: mm2}
      A: {from: enclosed_area, unit: m2}
      t: {from: thickness, unit: mm}
    unit: mm2
    require: A_shear <= 4 * sqrt(A) * t
    on_failure: review
    caution: This is more than all four walls of a square box. Check the area, or show what adds to it.
    examples:
      - {given: {A_shear: 100600 mm2, A: 1.178 m2, t: 21.96 mm}, expect: review, utilisation: 1.0552, source: model-computed}
      - {given: {A_shear: 125300 mm2, A: 1.029 m2, t: 31.28 mm}, expect: pass, utilisation: 0.987226, source: model-computed}
  - check: horn-section-against-mean
    clause: "4.11"
    title: No section encloses more than three times the mean one
    for_each: {root: rudders.*.horn.root, section: rudders.*.horn.sections.*}
    inputs:
      A: {from: enclosed_area, unit: m2}
    unit: m2
    require: A <= 3 * A_T
    on_failure: review
    caution: The horn would taper very steeply. Check both areas.
    examples:
      - {given: {A: 3.664 m2, A_T: 1.206 m2}, expect: review, utilisation: 1.01271, source: model-computed}
      - {given: {A: 1.256 m2, A_T: 1.206 m2}, expect: pass, utilisation: 0.347153, source: model-computed}
  - value: horn_plate_area
    clause: "4.11"
    title: Area of the plate's cross-section
    for_each: rudders.*.horn.plates.*
    inputs:
      u_plate: {from: breadth, unit: mm}
      t_plate: {from: thickness, unit: mm}
    unit: mm2
    formula: u_plate * t_plate
    examples:
      - {given: {u_plate: 412 mm, t_plate: 17 mm}, expect: 7004 mm2, source: model-computed}
  - check: horn-inertia-against-plates
    clause: "4.11"
    title: The plates can give the horn's second moment of area
    note: The plates count with their mean thickness, weighted by breadth.
    unit: cm4
    require: I <= 1.5 * A_T * sqrt(A_T) * sum_of(horn_plate_area) / sum_of(u)
    on_failure: review
    caution: A square box of these plates gives much less. Check `inertia`, which shares the load between horn and stock.
    examples:
      - {given: {I: 71000 cm4, A_T: 0.11 m2, horn_plate_area: [9100 mm2, 4300 mm2], u: [620 mm, 210 mm]}, expect: pass, utilisation: 0.803621, source: model-computed}
      - {given: {I: 90000 cm4, A_T: 0.11 m2, horn_plate_area: [9100 mm2, 4300 mm2], u: [620 mm, 210 mm]}, expect: review, utilisation: 1.01867, source: model-computed}
