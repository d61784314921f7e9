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
  - value: e
    clause: 1.1.3
    also: [1.1.4]
    title: Distance from the centroidal axis inwards to the neutral axis
    note: Beyond a radius of 500 depths this difference loses its digits, and the beam is as good as straight.
    unit: mm
    formula: r_c - r_n
    valid: r_i <= 500 * h
  - value: m
    clause: 1.1.3
    also: [1.1.4]
    title: Modified area of the section over its area
    formula: e / (r_c - e)
  - value: h_1
    clause: 1.1.3
    title: Distance from the centroidal axis to the inner fibre
    unit: mm
    formula: r_c - r_i
  - value: h_2
    clause: 1.1.3
    title: Distance from the centroidal axis to the outer fibre
    unit: mm
    formula: r_o - r_c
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
