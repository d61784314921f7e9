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

  - value: M_capacity
    clause: 6.4.2
    title: Moment about the tilting line at which the farthest bolt yields in its smallest section, core or shank
    note: >-
      The section modulus is that of DNVGL-CG-0041 Sec.3 [5.4.2], in the worse direction. Equation 54 rests on the same
      statics, but looks only at the thread.
    unit: kNm
    from: blade_bolts.moment_capacity
    inputs:
      W_bblt: {use: dnv-cg-0041/W_bblt, unit: mm3}
    formula: sigma_02 * min_of(W_bblt)
    examples:
      - {given: {sigma_02: 730.1 MPa, W_bblt: [9415000 mm3, 8181000 mm3, 9465000 mm3]}, expect: 5972.95 kNm, source: model-computed}

  - check: blade-bolt-moment
    clause: 6.4.2
    title: Moment capacity of the bolted joint
    note: The preload is left out here. Where it is given, the factors of 6.4.1 take it in.
    require: M_capacity >= M_bolt
    examples:
      - {given: {M_capacity: 4303 kNm, M_bolt: 3947 kNm}, expect: pass, utilisation: 0.917267, source: model-computed}
      - {given: {M_capacity: 3792 kNm, M_bolt: 3997 kNm}, expect: fail, utilisation: 1.05406, source: model-computed}

  - check: blade-bolt-limit
    clause: 6.4.2
    title: The blade bolts could carry the blade failure moment if all of them yielded
    inputs:
      bolt_count: {from: blade_bolts.count}
      bolt_circle: {from: blade_bolts.pitch_circle}
      bolt_diameter: {from: blade_bolts.core_diameter, otherwise: blade_bolts.shank_diameter}
      M_plastic: {use: dnv-cg-0041/M_bolts_plastic}
      M_least: {use: dnv-cg-0041/M_bolts_least}
    applies: given(bolt_count) and given(bolt_circle) and given(bolt_diameter)
    like: fsicr@2021/blade-bolt-limit
    on_failure: review
    caution: By statics these bolts cannot carry the moment, whatever is stated. Correct them, or show what else carries it.
    examples:
      - {given: {M_plastic: 8468 kNm, M_least: 3957 kNm, bolt_count: given, bolt_circle: given, bolt_diameter: given}, expect: pass, utilisation: 0.467289, source: model-computed}
      - {given: {M_plastic: 3906 kNm, M_least: 3957 kNm, bolt_count: given, bolt_circle: given, bolt_diameter: given}, expect: review, utilisation: 1.01306, source: model-computed}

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
    note: The bolts' own tightening factor is taken if it is above that of their method.
    applies: pattern == 'even circle'
    unit: mm
    empirical: yes
    valid: d < 0.8 * D and alpha_bb >= 1
    inputs:
      alpha_given: {from: blade_bolts.tightening_factor}
    cases:
      - when: given(alpha_given) and alpha_given > alpha_bb
        formula: 41 * sqrt(F_ex * (0.8*D - d) * 1.0 * alpha_given / (sigma_02 * Z_bb * PCD))
      - formula: 41 * sqrt(F_ex * (0.8*D - d) * 1.0 * alpha_bb / (sigma_02 * Z_bb * PCD))
    examples:
      - {given: {F_ex: 3432 kN, D: 3.732 m, d: 1.391 m, alpha_bb: 1.218, sigma_02: 813.9 MPa, Z_bb: 10, PCD: 0.654 m, pattern: even circle}, expect: 45.8810 mm, source: model-computed}
      - {given: {F_ex: 2884 kN, D: 5.186 m, d: 1.83 m, alpha_bb: 1, sigma_02: 685.5 MPa, Z_bb: 8, PCD: 0.8959 m}, expect: 47.8338 mm, source: model-computed}
      - {given: {D: 2.132 m, d: 1.799 m, alpha_bb: 1.398}, expect: out-of-range, source: model-computed}
      - {given: {alpha_given: 1.922, alpha_bb: 1.288, F_ex: 3457 kN, D: 3.848 m, d: 1.219 m, sigma_02: 635 MPa, Z_bb: 11, PCD: 0.6021 m}, expect: 70.2715 mm, source: model-computed}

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
