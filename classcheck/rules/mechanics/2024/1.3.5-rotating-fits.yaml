# A fit at rest (speed 0 rpm) needs no densities.
id: rotating-fits
title: Interference fits in rotation
for_each: interference_fits.*
if_absent: not-applicable
clauses:
  "1.3.5": Rotating press fit
inputs:
  omega: {from: speed, unit: rad/s}
  n: {from: speed, unit: rpm}
  rho_1: {from: shaft_material.density, unit: kg/m3}
  rho_2: {from: hub_material.density, unit: kg/m3}
  E_1: {from: shaft_material.elastic_modulus, unit: GPa}
  E_2: {from: hub_material.elastic_modulus, unit: GPa}
  nu_1: {from: shaft_material.poisson_ratio}
  nu_2: {from: hub_material.poisson_ratio}
rules:
  - value: k_omega
    clause: 1.3.5
    also: [1.3.3]
    title: Radial interference lost over the square of the angular speed
    note: The growth of the free hub's bore less that of the free shaft. For one material it gives the notes' condition.
    unit: m s2
    formula: b/4 * (rho_2/E_2 * ((3 + nu_2)*c**2 + (1 - nu_2)*b**2) - rho_1/E_1 * ((3 + nu_1)*a**2 + (1 - nu_1)*b**2))
    doubts:
      - The notes apply the thin disc's plane stress to tubes of any length. So does this pack.
    examples:
      - {given: {b: 37.72 mm, rho_2: 7710 kg/m3, E_2: 206.6 GPa, nu_2: 0.2741, c: 53.55 mm, rho_1: 6897 kg/m3, E_1: 246.3 GPa, nu_1: 0.3362, a: 36.47 mm}, expect: 2.24637e-12 m s2, source: model-computed}
  - value: omega_0
    clause: 1.3.5
    title: Angular speed at which the fit comes loose, with the least interference
    applies: k_omega > 0 [m s2]
    inputs: {delta_least: {use: "delta[least]"}}
    unit: rad/s
    formula: sqrt(delta_least / k_omega)
    examples:
      - {given: {delta_least: 0.025 mm, a: 30 mm, b: 40 mm, c: 50 mm, E_1: 206 GPa, E_2: 206 GPa, nu_1: 0.3, nu_2: 0.3, rho_1: 7850 kg/m3, rho_2: 7850 kg/m3}, expect: 3525 rad/s, source: "Fernandes (2024), 1.3, rotating press fit"}
  - value: n_0
    clause: 1.3.5
    title: Speed of rotation at which the fit comes loose, with the least interference
    applies: k_omega > 0 [m s2]
    unit: rpm
    formula: omega_0 / (2 * pi)
    examples:
      - {given: {omega_0: 3525 rad/s}, expect: 33660 rpm, tolerance: 0.01 %, source: "Fernandes (2024), 1.3, rotating press fit"}
      - {given: {omega_0: 3526 rad/s, k_omega: 2.534e-12 m s2}, expect: 33670.8 rpm, source: model-computed}
  - value: p_c_running
    clause: 1.3.5
    title: Contact pressure at full speed, zero once the fit is loose
    over: interference
    unit: MPa
    cases:
      - when: omega == 0 [rad/s]
        formula: p_c
      - formula: max(delta - k_omega*omega**2, 0 [mm]) / (b/E_2 * ((c**2 + b**2)/(c**2 - b**2) + nu_2) + b/E_1 * ((b**2 + a**2)/(b**2 - a**2) - nu_1))
    examples:
      - {given: {omega: 307.2 rad/s, delta: 0.0638 mm, k_omega: 1.006e-11 m s2, b: 0.3631 mm, E_2: 186.5 GPa, c: 76.47 mm, nu_2: 0.224, E_1: 214.2 GPa, a: 0.4023 mm, nu_1: 0.3111}, expect: -4264.84 MPa, source: model-computed}
      - {given: {omega: 0 rad/s, p_c: 66.25 MPa}, expect: 66.2500 MPa, source: model-computed}
  - value: sigma_e2_running
    clause: 1.3.5
    title: Tresca stress at the hub's bore at full speed, with the greatest interference
    unit: MPa
    cases:
      - when: omega == 0 [rad/s]
        formula: sigma_e2['greatest']
      - formula: p_c_running['greatest'] * 2*c**2 / (c**2 - b**2) + rho_2 * omega**2 / 4 * ((3 + nu_2)*c**2 + (1 - nu_2)*b**2)
    examples:
      - {given: {omega: 333.1 rad/s, "p_c_running[greatest]": 66.86 MPa, c: 89.33 mm, b: 35.03 mm, rho_2: 7058 kg/m3, nu_2: 0.265}, expect: 163.297 MPa, source: model-computed}
      - {given: {omega: 0 rad/s, "sigma_e2[greatest]": 413 MPa}, expect: 413.000 MPa, source: model-computed}
  - value: sigma_e1_running
    clause: 1.3.5
    title: Bound on the shaft's Tresca stress at full speed, the greater of those from contact pressure and from rotation
    note: Pressure compresses the shaft and rotation stretches it, so together they give no more than either alone.
    unit: MPa
    cases:
      - when: omega == 0 [rad/s]
        formula: sigma_e1['greatest']
      - when: a > 0 [mm]
        formula: max(p_c_running['greatest'] * 2*b**2 / (b**2 - a**2), rho_1 * omega**2 / 4 * ((3 + nu_1)*b**2 + (1 - nu_1)*a**2))
      - formula: max(p_c_running['greatest'], (3 + nu_1)/8 * rho_1 * omega**2 * b**2)
    examples:
      - {given: {omega: 1826 rad/s, a: 4.634 mm, "p_c_running[greatest]": 84.15 MPa, b: 0.3471 mm, rho_1: 6991 kg/m3, nu_1: 0.2747}, expect: 0.0930625 MPa, source: model-computed}
      - {given: {omega: 1556 rad/s, a: 0 mm, "p_c_running[greatest]": 13.02 MPa, b: 48.06 mm, rho_1: 8623 kg/m3, nu_1: 0.3345}, expect: 20.0995 MPa, source: model-computed}
      - {given: {omega: 0 rad/s, "sigma_e1[greatest]": 217.1 MPa}, expect: 217.100 MPa, source: model-computed}
      - {given: {omega: 1457 rad/s, a: 30.56 mm, "p_c_running[greatest]": 12.38 MPa, b: 40.55 mm, rho_1: 7938 kg/m3, nu_1: 0.3457}, expect: 57.3108 MPa, source: model-computed}
      - {given: {omega: 1721 rad/s, a: 0.05144 mm, "p_c_running[greatest]": 129.2 MPa, b: 164.4 mm, rho_1: 5653 kg/m3, nu_1: 0.3451}, expect: 378.437 MPa, source: model-computed}
  - check: fit-stays-tight
    clause: 1.3.5
    title: The fit does not come loose at full speed
    applies: omega > 0 [rad/s] and k_omega > 0 [m s2]
    unit: rpm
    require: n < n_0
    examples:
      - {given: {n: 12560 rpm, n_0: 28400 rpm, omega: 1614 rad/s, k_omega: 1.738e-12 m s2}, expect: pass, utilisation: 0.442254, source: model-computed}
      - {given: {n: 13760 rpm, n_0: 0 rpm}, expect: fail, source: model-computed}
