id: rotating-discs
title: Rotating discs
for_each: rotating_discs.*
if_absent: not-applicable
clauses:
  "1.3": Rotating cylinders
  "1.3.1": Limits of the theory
  "1.3.2": {title: Equilibrium of a rotating element, status: informative}
  "1.3.3": Radial displacement
  "1.3.4": Hoop and radial stress
inputs:
  d_i: {from: bore, unit: mm}
  d_e: {from: outer_diameter, unit: mm}
  t: {from: thickness, unit: mm}
  omega: {from: speed, unit: rad/s}
  rho: {from: material.density, unit: kg/m3}
  nu: {from: material.poisson_ratio}
  E: {from: material.elastic_modulus, unit: GPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  S_F: {from: safety_factor}
  a: {use: a_disc}
  b: {use: b_disc}
rules:
  - value: a_disc
    clause: 1.3.4
    title: Radius of the hole
    unit: mm
    formula: d_i / 2
    examples:
      - {given: {d_i: 148.5 mm}, expect: 74.2500 mm, source: model-computed}
  - value: b_disc
    clause: 1.3.4
    title: Outer radius of the disc
    unit: mm
    formula: d_e / 2
    examples:
      - {given: {d_e: 446.6 mm}, expect: 223.300 mm, source: model-computed}
  - value: N_disc
    clause: 1.3.3
    title: Inertia term N of the displacement equation
    unit: m^-2
    formula: (1 - nu**2) / E * rho * omega**2
    examples:
      - {given: {nu: 0.2994, E: 193.3 GPa, rho: 6734 kg/m3, omega: 273.4 rad/s}, expect: 0.00237056 m^-2, source: model-computed}
  - value: C_1
    clause: 1.3.4
    title: Constant of the displacement's term in r
    formula: (3 + nu) / (8 * (1 + nu)) * (a**2 + b**2) * N_disc
    examples:
      - {given: {nu: 0.315, a: 0.3292 mm, b: 220.4 mm, N_disc: 0.08217 m^-2}, expect: 0.00125778, source: model-computed}
  - value: C_2
    clause: 1.3.4
    title: Constant of the displacement's term in 1/r
    unit: mm2
    formula: (3 + nu) / (8 * (1 - nu)) * a**2 * b**2 * N_disc
    errata:
      - printed: 1 + ν in the denominator
        applied: 1 − ν
        reason: Only then is the radial stress zero at both edges. The notes' final stresses are right.
        unsafe: yes
    examples:
      - {given: {nu: 0.2815, a: 306.9 mm, b: 321.9 mm, N_disc: 0.003 m^-2}, expect: 16.7152 mm2, source: model-computed}
  - value: u_rim
    clause: 1.3.3
    also: [1.3.1]
    title: Radial growth of the outer edge
    unit: mm
    formula: C_1 * b + C_2 / b - N_disc * b**3 / 8
    valid: &thin-disc b > 10 * t
    examples:
      - {given: {C_1: 0.0003857, b: 423.7 mm, C_2: 2.47 mm2, N_disc: 0.00438 m^-2, t: 39.06 mm}, expect: 0.127606 mm, source: model-computed}
  - value: r_disc
    clause: 1.3.4
    title: Radius of the inner edge or centre, of the point midway, or of the outer edge
    over: place
    unit: mm
    cases:
      - when: place == 'inner'
        formula: a
      - when: place == 'middle'
        formula: (a + b) / 2
      - formula: b
    examples:
      - {given: {place: middle, a: 52.9 mm, b: 459.1 mm}, expect: 256.000 mm, source: model-computed}
      - {given: {place: outer, b: 411.4 mm}, expect: 411.400 mm, source: model-computed}
      - {given: {place: inner, a: 0.2881 mm}, expect: 0.288100 mm, source: model-computed}
  - value: sigma_r_disc
    clause: 1.3.4
    title: Radial stress in the disc
    over: place
    unit: MPa
    cases:
      - when: a > 0 [mm]
        formula: (3 + nu)/8 * rho * omega**2 * (a**2 + b**2 - a**2*b**2/r_disc**2 - r_disc**2)
      - formula: (3 + nu)/8 * rho * omega**2 * (b**2 - r_disc**2)
    valid: *thin-disc
    examples:
      - {given: {a: 81.86 mm, nu: 0.2696, rho: 7628 kg/m3, omega: 350.5 rad/s, b: 456.7 mm, r_disc: 440.6 mm, t: 43.45 mm}, expect: 5.34194 MPa, source: model-computed}
      - {given: {a: 0 mm, nu: 0.2731, rho: 7627 kg/m3, omega: 1550 rad/s, b: 181.2 mm, r_disc: 0.3022 mm, t: 15.38 mm}, expect: 246.151 MPa, source: model-computed}
  - value: sigma_t_disc
    clause: 1.3.4
    title: Hoop stress in the disc
    over: place
    unit: MPa
    cases:
      - when: a > 0 [mm]
        formula: (3 + nu)/8 * rho * omega**2 * (a**2 + b**2 + a**2*b**2/r_disc**2 - (1 + 3*nu)/(3 + nu) * r_disc**2)
      - formula: (3 + nu)/8 * rho * omega**2 * (b**2 - (1 + 3*nu)/(3 + nu) * r_disc**2)
    valid: *thin-disc
    examples:
      - {given: {a: 71.43 mm, nu: 0.3203, rho: 8132 kg/m3, omega: 400.2 rad/s, b: 481.7 mm, r_disc: 484.1 mm, t: 45.94 mm}, expect: 56.1014 MPa, source: model-computed}
      - {given: {a: 0 mm, nu: 0.2596, rho: 7992 kg/m3, omega: 1543 rad/s, b: 196.5 mm, r_disc: 97.93 mm, t: 16.2 mm}, expect: 258.780 MPa, source: model-computed}
  - value: sigma_r_max
    clause: 1.3.4
    title: Greatest radial stress in the disc, at the radius √(a·b)
    unit: MPa
    formula: (3 + nu)/8 * rho * omega**2 * (b - a)**2
    valid: *thin-disc
    examples:
      - {given: {nu: 0.3091, rho: 8543 kg/m3, omega: 338.7 rad/s, b: 518.9 mm, a: 68.18 mm, t: 48.6 mm}, expect: 82.3520 MPa, source: model-computed}
  - value: sigma_t_max
    clause: 1.3.4
    also: [1.3.1]
    title: Greatest hoop stress in the disc, at the hole or at the centre of a solid disc
    note: Even the smallest hole doubles the stress of a solid disc.
    unit: MPa
    cases:
      - when: a > 0 [mm]
        formula: (3 + nu)/4 * rho * omega**2 * (b**2 + (1 - nu)/(3 + nu) * a**2)
      - formula: (3 + nu)/8 * rho * omega**2 * b**2
    valid: *thin-disc
    examples:
      - {given: {a: 268.2 mm, nu: 0.2739, rho: 8405 kg/m3, omega: 377.6 rad/s, b: 271.6 mm, t: 26.22 mm}, expect: 88.0026 MPa, source: model-computed}
      - {given: {a: 0 mm, nu: 0.3354, rho: 7121 kg/m3, omega: 271.5 rad/s, b: 341.3 mm, t: 21.03 mm}, expect: 25.4924 MPa, source: model-computed}
  - value: sigma_t_ring
    clause: 1.3.4
    title: Hoop stress in a thin rotating ring, on its outer radius
    applies: b <= 1.101 * a
    unit: MPa
    formula: rho * omega**2 * b**2
    examples:
      - {given: {rho: 8937 kg/m3, omega: 316.2 rad/s, b: 267.1 mm, a: 293.5 mm}, expect: 63.7475 MPa, source: model-computed}
      - {given: {b: 348.9 mm, a: 309.4 mm}, expect: not-applicable, source: model-computed}
  - check: disc-yield
    clause: 1.3.4
    title: Hoop stress in the rotating disc
    unit: MPa
    require: sigma_t_max <= sigma_y / S_F
    examples:
      - {given: {sigma_t_max: 193.1 MPa, sigma_y: 439.9 MPa, S_F: 1.914}, expect: pass, utilisation: 0.840176, source: model-computed}
      - {given: {sigma_t_max: 221.2 MPa, sigma_y: 400.9 MPa, S_F: 2.064}, expect: fail, utilisation: 1.13883, source: model-computed}
