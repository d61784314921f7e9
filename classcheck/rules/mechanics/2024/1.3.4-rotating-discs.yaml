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
  - value: b_disc
    clause: 1.3.4
    title: Outer radius of the disc
    unit: mm
    formula: d_e / 2
  - value: N_disc
    clause: 1.3.3
    title: Inertia term N of the displacement equation
    unit: m^-2
    formula: (1 - nu**2) / E * rho * omega**2
  - value: C_1
    clause: 1.3.4
    title: Constant of the displacement's term in r
    formula: (3 + nu) / (8 * (1 + nu)) * (a**2 + b**2) * N_disc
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
  - value: u_rim
    clause: 1.3.3
    also: [1.3.1]
    title: Radial growth of the outer edge
    unit: mm
    formula: C_1 * b + C_2 / b - N_disc * b**3 / 8
    valid: &thin-disc b > 10 * t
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
  - value: sigma_r_max
    clause: 1.3.4
    title: Greatest radial stress in the disc, at the radius √(a·b)
    unit: MPa
    formula: (3 + nu)/8 * rho * omega**2 * (b - a)**2
    valid: *thin-disc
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
  - value: sigma_t_ring
    clause: 1.3.4
    title: Hoop stress in a thin rotating ring, on its outer radius
    applies: b <= 1.101 * a
    unit: MPa
    formula: rho * omega**2 * b**2
  - check: disc-yield
    clause: 1.3.4
    title: Hoop stress in the rotating disc
    unit: MPa
    require: sigma_t_max <= sigma_y / S_F
