id: blade-bolts
title: Blade bolts
for_each: shaft_lines.*.propeller
applies: bolted_blades
clauses:
  "6.4.2": Blade bolts
inputs:
  D: {from: diameter, unit: m}
  d: {from: hub.diameter, unit: m}
  r_bolt: {from: blade_bolts.plane_radius, unit: m}
  pattern: {from: blade_bolts.pattern}
  tightening: {from: blade_bolts.tightening_method}
  Z_bb: {from: blade_bolts.count}
  PCD: {from: blade_bolts.pitch_circle, unit: m}
  d_core: {from: blade_bolts.core_diameter, unit: mm}
  sigma_02: {from: blade_bolts.material.yield_strength, unit: MPa}
  M_capacity: {from: blade_bolts.moment_capacity, unit: kNm}
rules:
  - value: M_bolt
    clause: 6.4.2
    title: Bending moment on the bolted joint when the blade fails, with S = 1.0
    load: yes
    unit: kNm
    valid: r_bolt < 0.8 * D/2
    formula: 1.0 * F_ex * (0.8 * D/2 - r_bolt)
    errata:
      - printed: the bracket of Equation 53 as a subscript of F_ex
        applied: the bracket as a factor
        reason: The result is a moment, and the bracket is its arm.
        unsafe: no
    examples:
      - {given: {F_ex: 4622 kN, D: 1.617 m, r_bolt: 0.6385 m}, expect: 38.3626 kNm, source: model-computed}
      - {given: {D: 1.576 m, r_bolt: 0.6385 m}, expect: out-of-range, source: model-computed}

  - check: blade-bolt-moment
    clause: 6.4.2
    title: Moment capacity of the bolted joint, by analysis
    note: Needed unless the bolts are evenly spaced on a circle, and checked whenever it is given.
    applies: given(M_capacity) or pattern != 'even circle'
    require: M_capacity >= M_bolt
    examples:
      - {given: {M_capacity: 4303 kNm, M_bolt: 3490 kNm, pattern: listed}, expect: pass, utilisation: 0.811062, source: model-computed}
      - {given: {M_capacity: 3445 kNm, M_bolt: 3490 kNm}, expect: fail, utilisation: 1.01306, source: model-computed}
      - {given: {pattern: even circle}, expect: not-applicable, source: model-computed}

  - value: alpha_bb
    clause: 6.4.2
    title: Tightening factor of the blade bolts; stretched stands for elongation by other, additional means
    substantiable: yes
    table: {name: Equation 54, keys: [tightening], rows: {torque: 1.6, elongation: 1.3, angle: 1.2, stretched: 1.1}}
    examples:
      - {given: {tightening: elongation}, expect: 1.30000, source: model-computed}
      - {given: {tightening: angle}, expect: 1.20000, source: model-computed}
      - {given: {tightening: stretched}, expect: 1.10000, source: model-computed}
      - {given: {tightening: torque}, expect: 1.60000, source: model-computed}

  - value: d_bb
    clause: 6.4.2
    title: Least effective diameter of a blade bolt in its thread, with S = 1.0
    applies: pattern == 'even circle'
    unit: mm
    empirical: yes
    valid: d < 0.8 * D and alpha_bb >= 1
    formula: 41 * sqrt(F_ex * (0.8*D - d) * 1.0 * alpha_bb / (sigma_02 * Z_bb * PCD))
    examples:
      - {given: {F_ex: 3432 kN, D: 3.732 m, d: 1.391 m, alpha_bb: 1.218, sigma_02: 813.9 MPa, Z_bb: 10, PCD: 0.654 m, pattern: even circle}, expect: 45.8810 mm, source: model-computed}
      - {given: {F_ex: 2884 kN, D: 5.186 m, d: 1.83 m, alpha_bb: 1, sigma_02: 685.5 MPa, Z_bb: 8, PCD: 0.8959 m}, expect: 47.8338 mm, source: model-computed}
      - {given: {D: 2.132 m, d: 1.799 m, alpha_bb: 1.398}, expect: out-of-range, source: model-computed}

  - check: blade-bolt-diameter
    clause: 6.4.2
    title: Core diameter of the blade bolts
    applies: pattern == 'even circle'
    require: d_core >= d_bb
    doubts:
      - The clause does not define the effective diameter of the thread. The core diameter is taken, which is the safe side.
    examples:
      - {given: {d_core: 92.69 mm, d_bb: 60.64 mm, pattern: even circle}, expect: pass, utilisation: 0.654224, source: model-computed}
      - {given: {d_core: 92.69 mm, d_bb: 93.89 mm}, expect: fail, utilisation: 1.01295, source: model-computed}

  - review: blade-bolt-pretension
    clause: 6.4.2
    title: The blade's joint stays closed
    text: Show that the pretension keeps the faces together under F_b and under F_f.
