id: bearing-friction
title: Friction in the blade carrier
for_each: shaft_lines.*.propeller
applies: controllable
clauses:
  Sec.3 [3]: Load transmission
  Sec.3 [3.1]: {title: Spindle torque into the mechanism, status: informative}
  Sec.3 [3.3]: Spindle torque lost to friction
  Sec.3 [3.3.1]: Friction torques
  Sec.3 [3.3.2]: Torque into the crank pin
over: load
inputs:
  D_iblc: {from: hub.blade_carrier.inner_diameter, unit: mm}
rules:
  - value: mu_blc
    clause: Sec.3 [3.3.1]
    title: Coefficient of friction in the lubricated blade bearing
    over: []
    formula: 0.10
  - value: M_b
    clause: Sec.3 [3.3.1]
    title: Bending moment that causes friction, M_bl times the lesser support factor of the two directions
    unit: kNm
    formula: M_bl * min_of(k_sup)
  - value: Q_frb
    clause: Sec.3 [3.3.1]
    title: Friction torque from the bending moment, for a sinusoidal pressure
    unit: kNm
    formula: M_b * (4/pi) * mu_blc
  - value: Q_frf
    clause: Sec.3 [3.3.1]
    title: Friction torque from the radial force, for a sinusoidal pressure
    unit: kNm
    formula: 2 * F * D_iblc * mu_blc / pi
    errata:
      - printed: 4/π both in Q_frf and in D_ffric
        applied: 4/π once, Q_frf = 2·μ·F·D_iblc/π
        reason: >-
          The pressure of [3.5] sums to a normal force of 4F/π, which acts at the radius D_iblc/2. The print credits 27 %
          too much friction.
        unsafe: yes
        as_printed: 2 * F * (4 * D_iblc / pi) * mu_blc / pi * 1e-3
  - value: Q_fr1
    clause: Sec.3 [3.3.2]
    title: Friction torque of the blade carrier, from moment and force together
    unit: kNm
    formula: Q_frb + Q_frf
  - value: Q_crp
    clause: Sec.3 [3.3.2]
    title: Net spindle torque into the crank pin, not less than zero
    unit: kNm
    formula: max(Q_sp - Q_fr1, 0 [kNm])
    doubts:
      - >-
        Friction is credited for the whole of F, as IACS UR I3 also allows. Where the largest torque comes from a load case
        with a smaller force, that credits too much.
