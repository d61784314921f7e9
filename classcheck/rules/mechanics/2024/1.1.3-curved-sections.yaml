# Radii are measured from the centre of curvature. Index i is the inner fibre and o the outer.
id: curved-sections
title: Cross sections of curved beams
for_each: curved_beams.*
if_absent: not-applicable
clauses:
  "1.1": Curved beams
  "1.1.1": {title: Introduction, status: informative}
  "1.1.2": Pure bending of straight beams
  "1.1.3": Pure bending of curved beams
  "1.1.4": The rectangular section
  "1.1.5": Formulas for six sections
inputs:
  section: {from: section}
  r_i: {from: inner_radius, unit: mm}
  h: {from: depth, unit: mm}
  b_i: {from: width, unit: mm}
  b_o: {from: outer_width, unit: mm}
  t: {from: web_thickness, unit: mm}
  t_i: {from: inner_flange_thickness, unit: mm}
  t_o: {from: outer_flange_thickness, unit: mm}
rules:
  - value: r_o
    clause: 1.1.5
    title: Radius of the outer fibre
    unit: mm
    formula: r_i + h
    examples:
      - {given: {r_i: 659.8 mm, h: 281.1 mm}, expect: 940.900 mm, source: model-computed}
  - value: A
    clause: 1.1.5
    title: Area of the section
    note: For the T section, t_i is the notes' c_1 and h − t_i their c_2.
    unit: mm2
    valid: section not in ('I', 'box') or t_i + t_o < h
    cases:
      - when: section == 'rectangle'
        formula: b_i * h
      - when: section == 'trapezium'
        formula: (b_i + b_o) * h / 2
      - when: section == 'T'
        formula: b_i*t_i + b_o*(h - t_i)
      - when: section == 'circle'
        formula: pi * h**2 / 4
      - when: section == 'I'
        formula: t_i*(b_i - t) + t_o*(b_o - t) + h*t
      - when: section == 'box'
        formula: (b_i - t)*(t_i + t_o) + h*t
    examples:
      - {given: {section: box, b_i: 47.16 mm, h: 59.69 mm, t_i: 12.98 mm, t: 18.55 mm, t_o: 13.38 mm}, expect: 1861.41 mm2, source: model-computed}
      - {given: {section: trapezium, b_i: 36.05 mm, h: 6.727 mm, b_o: 123 mm, t_i: 73.82 mm, t_o: 11.08 mm}, expect: 534.965 mm2, source: model-computed}
      - {given: {section: circle, h: 6.085 mm, t_i: 16.37 mm, t_o: 11 mm}, expect: 29.0811 mm2, source: model-computed}
      - {given: {section: I, b_i: 48.17 mm, h: 30.6 mm, b_o: 10.86 mm, t_i: 14.35 mm, t: 16.63 mm, t_o: 8.796 mm}, expect: 910.724 mm2, source: model-computed}
      - {given: {section: T, b_i: 207.2 mm, h: 340.2 mm, b_o: 109.2 mm, t_i: 63.53 mm, t_o: 42.11 mm}, expect: 43375.8 mm2, source: model-computed}
      - {given: {section: rectangle, b_i: 148.5 mm, h: 262.1 mm, t_i: 16.59 mm, t_o: 10.54 mm}, expect: 38921.9 mm2, source: model-computed}
  - value: r_c
    clause: 1.1.5
    title: Radius of the centroidal axis
    unit: mm
    cases:
      - when: section in ('rectangle', 'circle')
        formula: r_i + h/2
      - when: section == 'trapezium'
        formula: r_i + h/3 * (b_i + 2*b_o) / (b_i + b_o)
      - when: section == 'T'
        formula: r_i + (b_i*t_i**2 + 2*b_o*t_i*(h - t_i) + b_o*(h - t_i)**2) / (2*A)
      - when: section == 'I'
        formula: r_i + (h**2*t/2 + t_i**2*(b_i - t)/2 + t_o*(b_o - t)*(h - t_o/2)) / A
      - when: section == 'box'
        formula: r_i + (h**2*t/2 + t_i**2*(b_i - t)/2 + t_o*(b_i - t)*(h - t_o/2)) / A
    examples:
      - {given: {section: box, r_i: 133.9 mm, h: 28.68 mm, b_i: 35.51 mm, t_i: 63.57 mm, A: 616.8 mm2, t: 17.63 mm, t_o: 9.222 mm}, expect: 210.663 mm, source: model-computed}
      - {given: {section: I, r_i: 192.7 mm, h: 414.7 mm, b_i: 224.1 mm, b_o: 155.5 mm, t_i: 58.96 mm, A: 27860 mm2, t: 34.13 mm, t_o: 40.7 mm}, expect: 379.813 mm, source: model-computed}
      - {given: {section: T, r_i: 34.64 mm, h: 62.89 mm, b_i: 48.42 mm, b_o: 11.12 mm, t_i: 15.31 mm, A: 1394 mm2}, expect: 53.5511 mm, source: model-computed}
      - {given: {section: trapezium, r_i: 676 mm, h: 277.6 mm, b_i: 127.1 mm, b_o: 12.39 mm}, expect: 776.752 mm, source: model-computed}
      - {given: {section: rectangle, r_i: 49.36 mm, h: 71.14 mm}, expect: 84.9300 mm, source: model-computed}
      - {given: {section: circle, r_i: 155 mm, h: 26.33 mm}, expect: 168.165 mm, source: model-computed}
  - value: r_n
    clause: 1.1.5
    also: [1.1.4]
    title: Radius of the neutral axis in pure bending
    note: The circle's formula is the notes' own, rearranged so that it loses no digits on a slender ring.
    unit: mm
    cases:
      - when: section == 'rectangle'
        formula: h / ln(r_o/r_i)
      - when: section == 'trapezium'
        formula: A / (b_o - b_i + (b_i*r_o - b_o*r_i)/h * ln(r_o/r_i))
      - when: section == 'T'
        formula: A / (b_i*ln((r_i + t_i)/r_i) + b_o*ln(r_o/(r_i + t_i)))
      - when: section == 'circle'
        formula: (r_c + sqrt(r_c**2 - (h/2)**2)) / 2
      - when: section == 'I'
        formula: A / (b_i*ln((r_i + t_i)/r_i) + t*ln((r_o - t_o)/(r_i + t_i)) + b_o*ln(r_o/(r_o - t_o)))
      - when: section == 'box'
        formula: A / (b_i*(ln((r_i + t_i)/r_i) + ln(r_o/(r_o - t_o))) + t*ln((r_o - t_o)/(r_i + t_i)))
    errata:
      - printed: for the I section, h·t_o in the area and r_i + t in the first logarithm
        applied: h·t and r_i + t_i
        reason: The radius is the area over the integral of dA/r, taken over the two flanges and the web.
        unsafe: yes
    examples:
      - {given: {section: circle, h: 27.14 mm, r_c: 125.2 mm}, expect: 124.831 mm, source: model-computed}
      - {given: {section: box, r_o: 893 mm, r_i: 665.5 mm, A: 8028 mm2, b_i: 144.2 mm, t_i: 13.57 mm, t: 17.28 mm, t_o: 12.02 mm}, expect: 857.410 mm, source: model-computed}
      - {given: {section: T, r_o: 96.94 mm, r_i: 38.81 mm, A: 1219 mm2, b_o: 13.16 mm, b_i: 47.24 mm, t_i: 14.76 mm}, expect: 52.9282 mm, source: model-computed}
      - {given: {section: I, r_o: 520.9 mm, r_i: 198.5 mm, A: 26640 mm2, b_o: 170.1 mm, b_i: 237.8 mm, t_i: 59.2 mm, t: 35.03 mm, t_o: 42.2 mm}, expect: 271.472 mm, source: model-computed}
      - {given: {section: trapezium, h: 33.04 mm, r_o: 156.7 mm, r_i: 134.8 mm, A: 555.1 mm2, b_o: 127.7 mm, b_i: 177.3 mm}, expect: -384.302 mm, source: model-computed}
      - {given: {section: rectangle, h: 6.272 mm, r_o: 94.79 mm, r_i: 86.22 mm}, expect: 66.1870 mm, source: model-computed}
  - value: e
    clause: 1.1.3
    also: [1.1.4]
    title: Distance from the centroidal axis inwards to the neutral axis
    note: Beyond a radius of 500 depths this difference loses its digits, and the beam is as good as straight.
    unit: mm
    formula: r_c - r_n
    valid: r_i <= 500 * h
    examples:
      - {given: {r_c: 100.1 mm, r_n: 108.9 mm, r_i: 59.4 mm, h: 109.1 mm}, expect: -8.80000 mm, source: model-computed}
  - value: m
    clause: 1.1.3
    also: [1.1.4]
    title: Modified area of the section over its area
    formula: e / (r_c - e)
    examples:
      - {given: {e: 10.84 mm, r_c: 780.3 mm}, expect: 0.0140878, source: model-computed}
  - value: h_1
    clause: 1.1.3
    title: Distance from the centroidal axis to the inner fibre
    unit: mm
    formula: r_c - r_i
    examples:
      - {given: {r_c: 89.02 mm, r_i: 93.5 mm}, expect: -4.48000 mm, source: model-computed}
  - value: h_2
    clause: 1.1.3
    title: Distance from the centroidal axis to the outer fibre
    unit: mm
    formula: r_o - r_c
    examples:
      - {given: {r_o: 165 mm, r_c: 134.6 mm}, expect: 30.4000 mm, source: model-computed}
  - value: I
    clause: 1.1.2
    title: Second moment of area about the centroidal axis, as for a straight beam
    unit: mm4
    cases:
      - when: section == 'rectangle'
        formula: b_i * h**3 / 12
      - when: section == 'trapezium'
        formula: h**3 * (b_i**2 + 4*b_i*b_o + b_o**2) / (36 * (b_i + b_o))
      - when: section == 'T'
        formula: (b_i*t_i**3 + b_o*(h**3 - t_i**3)) / 3 - A*h_1**2
      - when: section == 'circle'
        formula: pi * h**4 / 64
      - when: section == 'I'
        formula: (b_i*t_i**3 + t*((h - t_o)**3 - t_i**3) + b_o*(h**3 - (h - t_o)**3)) / 3 - A*h_1**2
      - when: section == 'box'
        formula: (b_i*t_i**3 + t*((h - t_o)**3 - t_i**3) + b_i*(h**3 - (h - t_o)**3)) / 3 - A*h_1**2
    examples:
      - {given: {section: box, b_i: 86.14 mm, h: 115.3 mm, t_i: 11.87 mm, A: 6461 mm2, h_1: 41.88 mm, t: 14.95 mm, t_o: 50.15 mm}, expect: 2.61575e+07 mm4, source: model-computed}
      - {given: {section: trapezium, b_i: 178.3 mm, h: 268.8 mm, b_o: 36.11 mm}, expect: 1.48073e+08 mm4, source: model-computed}
      - {given: {section: circle, h: 28.53 mm}, expect: 32522.0 mm4, source: model-computed}
      - {given: {section: rectangle, b_i: 144.3 mm, h: 249.6 mm}, expect: 1.86990e+08 mm4, source: model-computed}
      - {given: {section: T, b_i: 151.6 mm, h: 233.7 mm, b_o: 13.24 mm, t_i: 13.96 mm, A: 8549 mm2, h_1: 119.1 mm}, expect: -6.48101e+07 mm4, source: model-computed}
      - {given: {section: I, b_i: 133.6 mm, h: 279.5 mm, b_o: 27.23 mm, t_i: 12.1 mm, A: 6707 mm2, h_1: 125.7 mm, t: 18.43 mm, t_o: 10.61 mm}, expect: 3.52520e+07 mm4, source: model-computed}
  - value: b_max
    clause: 1.1.6
    title: Greatest width of the section
    unit: mm
    cases:
      - when: section == 'circle'
        formula: h
      - when: section in ('rectangle', 'box')
        formula: b_i
      - formula: max(b_i, b_o)
    examples:
      - {given: {section: trapezium, b_i: 164.1 mm, b_o: 30.26 mm}, expect: 164.100 mm, source: model-computed}
      - {given: {section: circle, h: 114.1 mm}, expect: 114.100 mm, source: model-computed}
      - {given: {section: rectangle, b_i: 34.83 mm}, expect: 34.8300 mm, source: model-computed}
      - {given: {section: I, b_i: 230.4 mm, b_o: 139.4 mm}, expect: 230.400 mm, source: model-computed}
      - {given: {section: box, b_i: 49.53 mm}, expect: 49.5300 mm, source: model-computed}
      - {given: {section: T, b_i: 130.2 mm, b_o: 36.14 mm}, expect: 130.200 mm, source: model-computed}
