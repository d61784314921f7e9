id: ice
title: Ice load
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
applies: ice_exposure
clauses:
  "3.4": Ice load
  "3.4.1": The load
  "3.4.2": Stress in the shell
  "3.4.3": Slip of the flange
  "3.4.4": Stress in the bolts
  "3.4.5": Deflection
inputs:
  D: {from: diameter, unit: m}
  L: {from: length, unit: m}
  t: {from: thickness, unit: mm}
  E: {from: material.elastic_modulus, unit: GPa}
  sigma_y: {from: material.yield_strength, unit: MPa}
  N: {from: bolts.count}
  F_pr: {from: bolts.preload, unit: kN}
  sigma_b: {from: bolts.material.yield_strength, unit: MPa}
  stress_ratio: {use: "FE_stress[ice]"}
  force_ratio: {use: "FE_force[ice]"}
  deflection_ratio: {use: "FE_deflection[ice]"}
rules:
  - value: C_ice
    clause: 3.4.1
    title: Ice force over the projected area to the power 0.75
    note: The thesis' figure stands for a ridge 8 m high, met at 2 m/s and at 30° to the shaft. It is not a class load.
    from: ice_load_coefficient
    unit: kN/m^1.5
    formula: 168
  - value: T_ice
    clause: 3.4.1
    also: [3.4.3]
    title: Ice force on the cap, which is the shear force at the flange
    unit: kN
    formula: C_ice * (D * L)**(3/4)
  - value: q_ice
    clause: 3.4.1
    title: Line load from ice
    unit: kN/m
    formula: T_ice / L
  - value: M_ice
    clause: 3.4.2
    title: Bending moment at the flange in ice
    unit: kNm
    formula: q_ice * L**2 / 2
  - value: sigma_ice
    clause: 3.4.2
    title: Bending stress in the shell in ice
    unit: MPa
    formula: M_ice / I * D/2
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, C_ice: 168 kN/m^1.5}, expect: 16.7 MPa, source: "Karlstad thesis (2019), Table 4.14"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, C_ice: 168 kN/m^1.5}, expect: 20.0 MPa, source: "Karlstad thesis (2019), Table 4.17"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, C_ice: 168 kN/m^1.5}, expect: 24.5 MPa, source: "Karlstad thesis (2019), Table 4.20"}
  - value: L_ice_stress
    clause: 3.4.2
    title: Greatest length before the shell yields in ice
    unit: m
    formula: D**(5/7) * (pi * t * sigma_y / (2 * C_ice))**(4/7)
  - check: ice-stress
    clause: 3.4.2
    title: Stress in the shell in ice
    unit: MPa
    require: sigma_ice <= sigma_y
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
  - value: L_ice_slip
    clause: 3.4.3
    title: Greatest length before the flange slips in ice
    unit: m
    formula: (F_fr / C_ice)**(4/3) / D
  - check: ice-slip
    clause: 3.4.3
    title: Length against slip of the flange in ice
    unit: m
    require: L < L_ice_slip
    caution: &bolts >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the bolt force
      at this diameter: {force_ratio}. The ratio is not known outside 0.7 to 2.4 m.
  - value: F_b_ice
    clause: 3.4.4
    title: External load on the worst bolt in ice, without preload
    unit: kN
    formula: 4 * M_ice / (N * D_bolts)
    examples:
      - {given: {D: 0.7 m, D_bolts: 0.7 m, L: 1 m, C_ice: 168 kN/m^1.5, N: 15}, expect: 24.489 kN, source: "Karlstad thesis (2019), Table 4.14"}
      - {given: {D: 1.6 m, D_bolts: 1.6 m, L: 2 m, C_ice: 168 kN/m^1.5, N: 15}, expect: 66.992 kN, source: "Karlstad thesis (2019), Table 4.17"}
      - {given: {D: 2.4 m, D_bolts: 2.4 m, L: 3 m, C_ice: 168 kN/m^1.5, N: 15}, expect: 123.071 kN, source: "Karlstad thesis (2019), Table 4.20"}
  - value: F_tot_ice
    like: hub-cap@2019/F_tot_vib
    with: {F_b_vib: F_b_ice}
    clause: 3.4.4
    title: Tension in that bolt, with preload; the whole external load once the joint has opened
  - value: sigma_e_ice
    like: hub-cap@2019/sigma_e_vib
    with: {F_tot_vib: F_tot_ice, T_vib: T_ice}
    clause: 3.4.4
    title: Von Mises stress in that bolt, on its stress area, with an equal share of the shear force
  - value: L_ice_bolts
    clause: 3.4.4
    title: Greatest length before a bolt yields in ice, in a closed or an open joint; 0 if the preload alone yields it
    unit: m
    method:
      call: bolted_cantilever.length_at_yield
      output: length
      arguments:
        force_coefficient: C_ice * D**(3/4)
        exponent: 3/4
        bolts: N
        bolt_circle: D_bolts
        preload: F_pr
        stiffness_ratio: c_ratio
        yield_force: F_yield
    errata:
      - printed: L^(7/4) in the shear term of Eq. 3.79
        applied: L^(3/2)
        reason: The shear force grows as L^(3/4), and it is squared.
        unsafe: no
      - printed: a curve fitted to six roots (Eq. 3.80)
        applied: the root itself
        reason: The fit holds for one set of bolts, and its constants are not given.
        unsafe: no
  - check: ice-bolts
    clause: 3.4.4
    title: Stress in the bolts in ice
    unit: MPa
    require: sigma_e_ice <= sigma_b
    caution: *bolts
  - value: w_ice
    clause: 3.4.5
    title: Deflection of the free end in ice
    unit: mm
    formula: q_ice * L**4 / (8 * E * I)
    examples:
      - {given: {D: 0.7 m, L: 1 m, t: 10 mm, C_ice: 168 kN/m^1.5, E: 200 GPa}, expect: 0.0597 mm, source: "Karlstad thesis (2019), Table 4.14"}
      - {given: {D: 1.6 m, L: 2 m, t: 10 mm, C_ice: 168 kN/m^1.5, E: 200 GPa}, expect: 0.1249 mm, source: "Karlstad thesis (2019), Table 4.17"}
      - {given: {D: 2.4 m, L: 3 m, t: 10 mm, C_ice: 168 kN/m^1.5, E: 200 GPa}, expect: 0.2295 mm, source: "Karlstad thesis (2019), Table 4.20"}
  - value: L_ice_deflection
    clause: 3.4.5
    title: Greatest length for the allowed deflection in ice
    unit: m
    formula: D**(3/5) * (E * pi * t * w_max / C_ice)**(4/15)
  - check: ice-deflection
    clause: 3.4.5
    title: Deflection in ice
    unit: mm
    require: w_ice <= w_max
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the deflection
      at this diameter: {deflection_ratio}. The ratio is not known outside 0.7 to 2.4 m.
