id: shell-and-bolts
title: The shell as a cantilever, and its bolted joint
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
clauses:
  "2.3": Bolted joints
  "3": Method and product requirements
  "3.1": Mathematical model
  "3.1.1": The shell
  "3.1.2": The bolts
inputs:
  D: {from: diameter, unit: m}
  t: {from: thickness, unit: mm}
  E: {from: material.elastic_modulus, unit: GPa}
  N: {from: bolts.count}
  d_b: {from: bolts.thread.diameter, unit: mm}
  p_stated: {from: bolts.thread.pitch, unit: mm}
  PCD: {from: bolts.pitch_circle, unit: m}
  F_pr: {from: bolts.preload, unit: kN}
  sigma_b: {from: bolts.material.yield_strength, unit: MPa}
rules:
  - review: flow-and-cavitation
    clause: "3"
    title: Flow and cavitation
    text: Show that the cap is no worse for the flow or for cavitation than the design that it replaces.
    inputs: {stress_ratio: {use: "FE_stress[vibration]"}}
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress in vibration
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
  - value: I
    clause: 3.1.1
    also: ["2.1"]
    title: Second moment of area of the thin shell
    unit: m4
    formula: pi * D**3 * t / 8
    doubts:
      - The thesis sets no limit to "thin". If D is the outer diameter, this overstates the section by about 3·t/D.
    examples:
      - {given: {D: 1.456 m, t: 11.1 mm}, expect: 0.0134545 m4, source: model-computed}
  - value: w_max
    clause: 3.2.6
    also: [3.3.5, 3.4.5]
    title: Deflection allowed at the free end
    from: allowed_deflection
    unit: mm
    formula: 1
    examples:
      - {given: {}, expect: 1.00000 mm, source: model-computed}
  - value: p
    clause: "2.3"
    title: Pitch of the bolts' thread
    note: The thesis' bolt is the standard M16, whose pitch is 2 mm. Any other thread must state its pitch, as in M20x2.5.
    unit: mm
    cases:
      - when: d_b == 16 [mm] and not given(p_stated)
        formula: 2
      - formula: p_stated
    examples:
      - {given: {d_b: 15.81 mm, p_stated: 2.894 mm}, expect: 2.89400 mm, source: model-computed}
      - {given: {d_b: 16 mm}, expect: 2.00000 mm, source: model-computed}
  - value: d_be
    clause: "2.3"
    title: Diameter of the thread's stress area
    unit: mm
    formula: d_b - 0.9382 * p
    valid: d_b > 0.9382 * p
    errata:
      - printed: 0.9743 in Eq. 2.36
        applied: "0.9382"
        reason: The printed constant is that of inch threads, and the bolts are metric.
        unsafe: no
        as_printed: d_b - 0.9743 * p
    examples:
      - {given: {d_b: 2.559 mm, p: 2.691 mm}, expect: 0.0343038 mm, source: model-computed}
  - value: A_b
    clause: "2.3"
    title: Stress area of a bolt
    unit: mm2
    formula: pi/4 * d_be**2
    examples:
      - {given: {d_be: 14.88 mm}, expect: 173.898 mm2, source: model-computed}
  - value: d_bh
    clause: 3.1.2
    title: Diameter of a bolt's head
    from: bolts.head_diameter
    unit: mm
    formula: 1.5 * d_b
    examples:
      - {given: {d_b: 24.13 mm}, expect: 36.1950 mm, source: model-computed}
  - value: d_h
    clause: "2.3"
    title: Diameter of a bolt's hole, which Eq. 2.38 takes as that of the bolt
    from: bolts.hole_diameter
    unit: mm
    formula: d_b
    examples:
      - {given: {d_b: 24.57 mm}, expect: 24.5700 mm, source: model-computed}
  - value: L_c
    clause: 3.1.2
    title: Clamped length
    from: bolts.clamp_length
    unit: mm
    formula: 5 * d_b
    examples:
      - {given: {d_b: 15.81 mm}, expect: 79.0500 mm, source: model-computed}
  - value: E_b
    clause: 3.1.2
    title: Modulus of the bolts, by default that of the cap
    from: bolts.material.elastic_modulus
    unit: GPa
    formula: E
    examples:
      - {given: {E: 212.8 GPa}, expect: 212.800 GPa, source: model-computed}
  - value: A_j
    clause: "2.3"
    title: Area of the flange that one bolt compresses
    unit: mm2
    formula: pi/4 * ((d_bh + L_c/2 * tan(30 [deg]))**2 - d_h**2)
    valid: d_h < d_bh
    examples:
      - {given: {d_bh: 22.8 mm, L_c: 79.96 mm, d_h: 15.21 mm}, expect: 1471.72 mm2, source: model-computed}
  - value: c_b
    clause: "2.3"
    also: [3.1.2]
    title: Stiffness of a bolt, on its nominal area as in Eq. 3.23
    unit: kN/mm
    formula: E_b * pi/4 * d_b**2 / L_c
    examples:
      - {given: {E_b: 220.1 GPa, d_b: 23.38 mm, L_c: 99.02 mm}, expect: 954.280 kN/mm, source: model-computed}
  - value: c_j
    clause: "2.3"
    title: Stiffness of the flange at one bolt
    unit: kN/mm
    formula: E * A_j / L_c
    examples:
      - {given: {E: 225.2 GPa, A_j: 1915 mm2, L_c: 83.29 mm}, expect: 5177.79 kN/mm, source: model-computed}
  - value: c_ratio
    clause: 3.1.2
    title: Stiffness of the flange over that of the bolt
    formula: c_j / c_b
    examples:
      - {given: {d_b: 16 mm, E: 200 GPa, E_b: 200 GPa, d_bh: 24 mm, d_h: 16 mm, L_c: 80 mm}, expect: 7.66, source: "Karlstad thesis (2019), Eq. 3.23"}
  - value: D_bolts
    clause: 3.1.2
    title: Diameter on which the bolts take the moment, the cap's or a smaller bolt circle's
    unit: m
    cases:
      - when: given(PCD)
        formula: min(D, PCD)
      - formula: D
    valid: N >= 3
    errata:
      - printed: the cap's diameter in Eq. 3.15, whatever the bolt circle
        applied: the bolt circle, where the design gives a smaller one
        reason: Eq. 3.5 balances forces only. The bolts balance the moment when the greatest carries 4·M/(N·PCD).
        unsafe: yes
    examples:
      - {given: {D: 1.753 m, N: 15}, expect: 1.75300 m, source: model-computed}
      - {given: {PCD: 1.366 m, D: 1.673 m, N: 15}, expect: 1.36600 m, source: model-computed}
      - {given: {D: 2.28 m, N: 3}, expect: 2.28000 m, source: model-computed}
  - value: F_yield
    clause: 3.1.2
    title: Tension at which a bolt yields
    unit: kN
    formula: sigma_b * A_b
    errata:
      - printed: the nominal area of the bolt in Eq. 3.25 to 3.27
        applied: the stress area of Eq. 2.37
        reason: A bolt yields in its thread. For M16 the nominal area is 28 % greater.
        unsafe: yes
    examples:
      - {given: {sigma_b: 651.2 MPa, A_b: 164.3 mm2}, expect: 106.992 kN, source: model-computed}
  - value: mu
    clause: 3.2.4
    title: Coefficient of friction under the flange
    from: friction
    formula: 0.13
    examples:
      - {given: {}, expect: 0.130000, source: model-computed}
  - value: F_fr
    clause: 3.1.2
    title: Lateral force that friction under the flange can carry
    unit: kN
    formula: F_pr * N * mu
    examples:
      - {given: {F_pr: 64.02 kN, N: 11, mu: 0.1166}, expect: 82.1121 kN, source: model-computed}
