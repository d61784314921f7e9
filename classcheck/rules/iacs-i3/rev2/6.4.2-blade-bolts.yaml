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
    unit: kNm
    valid: r_bolt < 0.8 * D/2
    formula: 1.0 * F_ex * (0.8 * D/2 - r_bolt)
    errata:
      - printed: the bracket of Equation 53 as a subscript of F_ex
        applied: the bracket as a factor
        reason: The result is a moment, and the bracket is its arm.
        unsafe: no

  - check: blade-bolt-moment
    clause: 6.4.2
    title: Bolts that are not evenly spaced on a circle bear the blade failure moment, by analysis
    applies: pattern != 'even circle'
    require: M_capacity >= M_bolt

  - value: alpha_bb
    clause: 6.4.2
    title: Tightening factor of the blade bolts; stretched stands for elongation by other, additional means
    substantiable: yes
    table: {name: Equation 54, keys: [tightening], rows: {torque: 1.6, elongation: 1.3, angle: 1.2, stretched: 1.1}}

  - value: d_bb
    clause: 6.4.2
    title: Least effective diameter of a blade bolt in its thread, with S = 1.0
    applies: pattern == 'even circle'
    unit: mm
    empirical: yes
    valid: d < 0.8 * D and alpha_bb >= 1
    formula: 41 * sqrt(F_ex * (0.8*D - d) * 1.0 * alpha_bb / (sigma_02 * Z_bb * PCD))

  - check: blade-bolt-diameter
    clause: 6.4.2
    title: Core diameter of the blade bolts
    applies: pattern == 'even circle'
    require: d_core >= d_bb
    doubts:
      - The clause does not define the effective diameter of the thread. The core diameter is taken, which is the safe side.

  - review: blade-bolt-pretension
    clause: 6.4.2
    title: The blade's joint stays closed
    text: Show that the pretension keeps the faces together under F_b and under F_f.
