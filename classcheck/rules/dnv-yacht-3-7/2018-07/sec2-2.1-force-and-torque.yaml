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
  profile: {use: profile_for_loads}
  in_jet: {from: in_propeller_jet}
  behind_structure: {from: behind_fixed_structure}
  angle_limited: {from: astern_angle_limited}
  A: {from: area, unit: m2}
  A_f: {from: area_forward, unit: m2}
  v_a: {from: vessel.speed_astern, unit: kn}
  kappa_2_ahead: {from: profile_factor_ahead}
  kappa_2_astern: {from: profile_factor_astern}
  kappa_2_own_ahead: {from: profile_factor_ahead, only_stricter: yes}
  kappa_2_own_astern: {from: profile_factor_astern, only_stricter: yes}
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
    examples:
      - {given: {direction: ahead, v_0: 14.16 kn}, expect: 14.1600 kn, source: model-computed}
      - {given: {direction: astern, v_a: 7.325 kn}, expect: 7.32500 kn, source: model-computed}
  - value: kappa_1
    clause: Sec.2 [2.1.1]
    title: Coefficient for the aspect ratio, which is capped at 2
    formula: (min(Lambda, 2) + 2) / 3
    examples:
      - {given: {Lambda: 2.557}, expect: 1.33333, source: model-computed}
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
    examples:
      - {given: {profile: NACA, direction: astern}, expect: 1.40000, source: model-computed}
      - {given: {profile: flat side, direction: ahead}, expect: 1.10000, source: model-computed}
      - {given: {profile: Göttingen, direction: ahead}, expect: 1.10000, source: model-computed}
      - {given: {profile: mixed, direction: ahead}, expect: 1.21000, source: model-computed}
      - {given: {profile: mixed, direction: astern}, expect: 1.40000, source: model-computed}
      - {given: {profile: flat side, direction: astern}, expect: 1.40000, source: model-computed}
  - value: kappa_2
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [1.5]"]
    title: Profile coefficient
    note: >-
      The designer's astern if the angle is limited, else that of Table 1 or the designer's, whichever is higher.
      For a profile with no row it is the designer's, and astern at least the table's 1.4.
    cases:
      - when: direction == 'astern' and given(angle_limited) and angle_limited and given(kappa_2_astern)
        formula: kappa_2_astern
      - when: profile not in ('hollow', 'plate', 'high lift') and direction == 'ahead' and given(kappa_2_own_ahead)
        formula: max(kappa_2_table, kappa_2_own_ahead)
      - when: profile not in ('hollow', 'plate', 'high lift') and direction == 'astern' and given(kappa_2_own_astern)
        formula: max(kappa_2_table, kappa_2_own_astern)
      - when: profile not in ('hollow', 'plate', 'high lift')
        formula: kappa_2_table
      - when: direction == 'ahead'
        formula: kappa_2_ahead
      - formula: max(kappa_2_astern, 1.4)
    doubts:
      - Table 1 of the copy used has no row for hollow, plate or high-lift profiles. Their coefficient is an input.
    examples:
      - {given: {direction: ahead, kappa_2_astern: given, profile: hollow, kappa_2_own_ahead: given, kappa_2_own_astern: given, kappa_2_ahead: 1.195}, expect: 1.195, source: model-computed}
      - {given: {direction: astern, angle_limited: no, kappa_2_astern: given, profile: mixed, kappa_2_table: 1.028, kappa_2_own_astern: 1.393}, expect: 1.393, source: model-computed}
      - {given: {direction: ahead, angle_limited: yes, kappa_2_astern: given, profile: NACA, kappa_2_table: 1.187, kappa_2_own_astern: given}, expect: 1.187, source: model-computed}
      - {given: {direction: ahead, profile: Göttingen, kappa_2_table: 1.485, kappa_2_own_astern: given}, expect: 1.485, source: model-computed}
      - {given: {direction: ahead, angle_limited: no, kappa_2_astern: given, profile: high lift, kappa_2_ahead: 1.437}, expect: 1.437, source: model-computed}
      - {given: {direction: ahead, angle_limited: yes, profile: plate, kappa_2_ahead: 1.162}, expect: 1.162, source: model-computed}
      - {given: {direction: astern, angle_limited: no, kappa_2_astern: 1.249, profile: hollow, kappa_2_own_ahead: given}, expect: 1.4, source: model-computed}
      - {given: {direction: astern, angle_limited: yes, kappa_2_astern: 1.424}, expect: 1.424, source: model-computed}
      - {given: {direction: astern, profile: NACA, kappa_2_own_ahead: given, kappa_2_table: 0.7781, kappa_2_own_astern: 1.638}, expect: 1.638, source: model-computed}
      - {given: {direction: ahead, angle_limited: yes, profile: flat side, kappa_2_table: 1.127, kappa_2_own_astern: given}, expect: 1.127, source: model-computed}
      - {given: {direction: ahead, angle_limited: no, kappa_2_astern: given, profile: flat side, kappa_2_own_ahead: 1.295, kappa_2_table: 0.8565}, expect: 1.295, source: model-computed}
  - review: rudder-profile-coefficient
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [2.1.2]"]
    title: Source of the designer's own coefficients
    holds_at_any_load: yes
    documents: [rudder-coefficients]
    applies: >-
      profile in ('hollow', 'plate', 'high lift')
      or (direction == 'astern' and given(angle_limited) and angle_limited and given(kappa_2_astern))
    text: Show the tests or analysis behind κ2, behind α for a high-lift rudder, and how any limit on the angle is enforced.
    examples:
      - {given: {direction: astern, profile: Göttingen, angle_limited: yes, kappa_2_astern: given}, expect: review, source: model-computed}
  - value: kappa_3
    clause: Sec.2 [2.1.1]
    title: Coefficient for the rudder's place
    cases:
      - {when: in_jet, formula: 1.0}
      - {formula: 0.8}
    examples:
      - {given: {in_jet: yes}, expect: 1.00000, source: model-computed}
      - {given: {in_jet: no}, expect: 0.800000, source: model-computed}
  - value: C_R
    clause: Sec.2 [2.1.1]
    also: ["Sec.2 [2.2.1]"]
    title: Rudder force
    load: yes
    unit: kN
    empirical: yes
    formula: 0.132 * A * v**2 * kappa_1 * kappa_2 * kappa_3
    examples:
      - {given: {A: 0.7445 m2, v: 13.09 kn, kappa_1: 1.113, kappa_2: 1.755, kappa_3: 0.8994}, expect: 29.5831 kN, source: model-computed}
  - value: alpha_fixed
    clause: Sec.2 [2.1.2]
    title: Centre of pressure, in chords, of a part behind a fixed structure
    applies: type == 'semi-spade' or (given(behind_structure) and behind_structure)
    cases:
      - {when: direction == 'ahead', formula: 0.25}
      - {formula: 0.55}
    examples:
      - {given: {direction: astern, type: semi-spade, behind_structure: no}, expect: 0.550000, source: model-computed}
      - {given: {direction: ahead}, expect: 0.250000, source: model-computed}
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
    doubts:
      - The lower part of a semi-spade blade always takes the α of a free blade, even if it is said to lie behind a fixed structure.
    examples:
      - {given: {profile: Göttingen, direction: astern, alpha_ahead: given, type: spade, behind_structure: no}, expect: 0.660000, source: model-computed}
      - {given: {profile: mixed, direction: ahead, alpha_ahead: given, type: sole piece}, expect: 0.330000, source: model-computed}
      - {given: {profile: flat side, direction: ahead, type: spade, behind_structure: yes, alpha_fixed: 0.2787}, expect: 0.278700, source: model-computed}
      - {given: {profile: NACA, direction: ahead, type: spade}, expect: 0.330000, source: model-computed}
      - {given: {profile: high lift, direction: ahead}, expect: 0.400000, source: model-computed}
      - {given: {profile: hollow, direction: astern, type: sole piece}, expect: 0.750000, source: model-computed}
      - {given: {profile: high lift, direction: ahead, alpha_ahead: 0.2889}, expect: 0.288900, source: model-computed}
      - {given: {profile: high lift, direction: astern, alpha_astern: 0.694}, expect: 0.694000, source: model-computed}
      - {given: {profile: plate, direction: ahead, alpha_ahead: given, type: semi-spade, behind_structure: yes}, expect: 0.330000, source: model-computed}
  - value: k_b
    clause: Sec.2 [2.1.2]
    title: Balance factor; a rudder with no area ahead of the stock is unbalanced
    applies: type != 'semi-spade'
    cases:
      - when: A_f > 0 [m2]
        formula: A_f / A
      - formula: 0.08
    examples:
      - {given: {A_f: 0.4918 m2, A: 2.086 m2, type: spade}, expect: 0.235762, source: model-computed}
      - {given: {A_f: 0 m2}, expect: 0.0800000, source: model-computed}
      - {given: {A_f: 0.09335 m2, A: 6.68 m2}, expect: 0.0139746, source: model-computed}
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
    examples:
      - {given: {direction: ahead, c: 1.247 m, alpha: 0.3023, k_b: 0.2348, type: sole piece}, expect: 0.124700 m, source: model-computed}
      - {given: {direction: astern, c: 0.8432 m, alpha: 0.3867, k_b: 0.1976}, expect: 0.159449 m, source: model-computed}
  - value: Q_R
    clause: Sec.2 [2.1.2]
    also: ["Sec.2 [2.2.3]"]
    title: Rudder torque, as a magnitude
    load: yes
    unit: kNm
    cases:
      - when: type != 'semi-spade'
        formula: C_R * r
      - when: direction == 'ahead'
        clause: Sec.2 [2.2.3]
        formula: max(abs(Q_R1 + Q_R2), Q_Rmin)
      - clause: Sec.2 [2.2.3]
        formula: abs(Q_R1 + Q_R2)
    examples:
      - {given: {type: spade, C_R: 16.84 kN, r: 0.5332 m, direction: astern, steered_by_rudder: yes, metal_rules: yes, astern_required: yes}, expect: 8.97909 kNm, source: model-computed}
      - {given: {type: semi-spade, direction: ahead, Q_R1: 45.7 kNm, Q_R2: 45.39 kNm, Q_Rmin: 56.58 kNm}, expect: 91.0900 kNm, source: model-computed}
      - {given: {type: sole piece, C_R: 243.6 kN, r: 0.0881 m}, expect: 21.4612 kNm, source: model-computed}
      - {given: {type: semi-spade, direction: astern, Q_R1: 26.71 kNm, Q_R2: 36.86 kNm}, expect: 63.5700 kNm, source: model-computed}
      - {given: {type: semi-spade, direction: astern, Q_R1: 22.05 kNm, Q_R2: 41.91 kNm}, expect: 63.9600 kNm, source: model-computed}
