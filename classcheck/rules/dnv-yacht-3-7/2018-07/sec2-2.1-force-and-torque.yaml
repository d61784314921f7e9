id: rudder-loads
title: Rudder force and torque
for_each: rudders.*
over: direction
applies: steered_by_rudder and metal_rules and (direction == 'ahead' or astern_required)
clauses:
  Sec.2 [2]: Rudder force and torque
  Sec.2 [2.1]: Normal rudders
  Sec.2 [2.1.1]: Rudder force
  Sec.2 [2.1.2]: Rudder torque
  Sec.2 [2.1.3]: Effect on the steering gear
inputs:
  type: {from: type}
  profile: {from: profile}
  in_jet: {from: in_propeller_jet}
  behind_structure: {from: behind_fixed_structure}
  angle_limited: {from: astern_angle_limited}
  A: {from: area, unit: m2}
  A_f: {from: area_forward, unit: m2}
  v_a: {from: vessel.speed_astern, unit: kn}
  kappa_2_ahead: {from: profile_factor_ahead}
  kappa_2_astern: {from: profile_factor_astern}
  alpha_ahead: {from: pressure_centre_ahead}
  alpha_astern: {from: pressure_centre_astern}
rules:
  - value: v
    clause: Sec.2 [2.1.1]
    title: Design speed in this direction
    unit: kn
    cases:
      - {when: direction == 'ahead', formula: v_0}
      - {formula: v_a}
    errata:
      - printed: κ1 = v_a for the astern condition
        applied: v = v_a
        reason: The line continues the definition of v, and κ1 is defined on the next one.
        unsafe: no
  - value: kappa_1
    clause: Sec.2 [2.1.1]
    title: Coefficient for the aspect ratio, which is capped at 2
    formula: (min(Lambda, 2) + 2) / 3
  - value: kappa_2_table
    clause: Sec.2 [2.1.1]
    title: Profile coefficient of Table 1
    applies: profile not in ('hollow', 'plate', 'high lift')
    table:
      name: Table 1
      keys: [profile, direction]
      rows:
        NACA | Göttingen: {ahead: 1.1, astern: 1.4}
        flat side: {ahead: 1.1, astern: 1.4}
        mixed: {ahead: 1.21, astern: 1.4}
  - value: kappa_2
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [1.5]"]
    title: >-
      Profile coefficient: the designer's astern if the angle is limited, else that of Table 1; for a profile with no row,
      the designer's, and astern at least the table's 1.4
    cases:
      - when: direction == 'astern' and given(angle_limited) and angle_limited and given(kappa_2_astern)
        formula: kappa_2_astern
      - when: profile not in ('hollow', 'plate', 'high lift')
        formula: kappa_2_table
      - when: direction == 'ahead'
        formula: kappa_2_ahead
      - formula: max(kappa_2_astern, 1.4)
    doubts:
      - Table 1 of the copy used has no row for hollow, plate or high-lift profiles. Their coefficient is an input.
  - review: rudder-profile-coefficient
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [2.1.2]"]
    title: Source of the designer's own coefficients
    applies: >-
      profile in ('hollow', 'plate', 'high lift')
      or (direction == 'astern' and given(angle_limited) and angle_limited and given(kappa_2_astern))
    text: Show the tests or analysis behind κ2, behind α for a high-lift rudder, and how any limit on the angle is enforced.
  - value: kappa_3
    clause: Sec.2 [2.1.1]
    title: Coefficient for the rudder's place
    cases:
      - {when: in_jet, formula: 1.0}
      - {formula: 0.8}
  - value: C_R
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [2.2.1]"]
    title: Rudder force
    unit: kN
    empirical: yes
    formula: 0.132 * A * v**2 * kappa_1 * kappa_2 * kappa_3
  - value: alpha_fixed
    clause: Sec.2 [2.1.2]
    title: Centre of pressure, in chords, of a part behind a fixed structure
    applies: type == 'semi-spade' or (given(behind_structure) and behind_structure)
    cases:
      - {when: direction == 'ahead', formula: 0.25}
      - {formula: 0.55}
  - value: alpha
    clause: Sec.2 [2.1.2]
    title: Centre of pressure, in chords, of the blade; of its part below the horn for a semi-spade rudder
    cases:
      - {when: profile == 'high lift' and direction == 'astern', formula: alpha_astern}
      - {when: profile == 'high lift' and given(alpha_ahead), formula: alpha_ahead}
      - {when: profile == 'high lift', formula: 0.40}
      - {when: type != 'semi-spade' and given(behind_structure) and behind_structure, formula: alpha_fixed}
      - {when: direction == 'ahead', formula: 0.33}
      - {when: profile == 'hollow', formula: 0.75}
      - {formula: 0.66}
  - value: k_b
    clause: Sec.2 [2.1.2]
    title: Balance factor; a rudder with no area ahead of the stock is unbalanced
    applies: type != 'semi-spade'
    cases:
      - when: A_f > 0 [m2]
        formula: A_f / A
      - formula: 0.08
  - value: r
    clause: Sec.2 [2.1.2]
    title: Lever of the rudder force, as a magnitude, with its lower limit ahead
    unit: m
    applies: type != 'semi-spade'
    note: An overbalanced rudder turns the other way, and loads the stock no less for that.
    cases:
      - when: direction == 'ahead'
        formula: max(c * abs(alpha - k_b), 0.1 * c)
      - formula: c * abs(alpha - k_b)
  - value: Q_R
    clause: Sec.2 [2.1.2]
    also: ["Sec.2 [2.2.3]"]
    title: Rudder torque, as a magnitude
    unit: kNm
    cases:
      - when: type != 'semi-spade'
        formula: C_R * r
      - when: direction == 'ahead'
        clause: Sec.2 [2.2.3]
        formula: max(abs(Q_R1 + Q_R2), Q_Rmin)
      - clause: Sec.2 [2.2.3]
        formula: abs(Q_R1 + Q_R2)
