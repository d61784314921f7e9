id: rudder-box-fit
title: The box at a cut-out or an opening
for_each:
  cut-out: rudders.*.body.cut_out
  opening: rudders.*.body.opening
if_absent: not-applicable
clauses:
  "4.10": The box at a cut-out or an opening
inputs:
  W: {from: section_modulus, unit: cm3}
  A_shear: {from: shear_area, unit: mm2}
  l: {from: web_spacing, unit: mm}
  h: {from: depth, unit: mm}
  t: {from: thickness, unit: mm}
  A: {from: rudders.*.area, unit: m2}
  b: {from: rudders.*.height, unit: m}
rules:
  - check: box-modulus-against-size
    clause: "4.10"
    title: The box can give its section modulus
    unit: cm3
    require: W <= 1.5 * (l * h * t + t * h**2 / 3)
    on_failure: review
    caution: A thin-walled box of these sizes gives much less. Check the modulus, or show what adds to it.
    examples:
      - {given: {W: 850.6 cm3, l: 243.9 mm, h: 135.1 mm, t: 14.31 mm}, expect: review, utilisation: 1.01518, source: model-computed}
      - {given: {W: 643.2 cm3, l: 210.8 mm, h: 172.9 mm, t: 9.362 mm}, expect: pass, utilisation: 0.986858, source: model-computed}
  - check: box-shear-area-against-size
    clause: "4.10"
    title: The box can give its shear area
    unit: mm2
    require: A_shear <= 1.5 * 2 * h * t
    on_failure: review
    caution: Two webs of this depth and thickness give much less. Check the area, or show what adds to it.
    examples:
      - {given: {A_shear: 9981 mm2, h: 440 mm, t: 7.465 mm}, expect: review, utilisation: 1.01291, source: model-computed}
      - {given: {A_shear: 9981 mm2, h: 440 mm, t: 19.27 mm}, expect: pass, utilisation: 0.39239, source: model-computed}
  - check: box-inside-blade
    clause: "4.10"
    title: The box fits inside the blade
    unit: mm
    require: max(l, 2 * h) <= A / b
    on_failure: review
    caution: The box is longer than the mean chord, or deeper than half of it. Check its sizes.
    examples:
      - {given: {l: 234.2 mm, h: 627.3 mm, A: 2.105 m2, b: 1.656 m}, expect: pass, source: model-computed}
      - {given: {l: 234.2 mm, h: 643.8 mm, A: 2.105 m2, b: 1.656 m}, expect: review, source: model-computed}
