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
    examples:
      - {given: {}, expect: 168.000 kN/m^1.5, source: model-computed}
  - value: T_ice
    clause: 3.4.1
    also: [3.4.3]
    title: Ice force on the cap, which is the shear force at the flange
    unit: kN
    formula: C_ice * (D * L)**(3/4)
    examples:
      - {given: {C_ice: 199.3 kN/m^1.5, D: 2.175 m, L: 1.745 m}, expect: 541.936 kN, source: model-computed}
  - value: q_ice
    clause: 3.4.1
    title: Line load from ice
    unit: kN/m
    formula: T_ice / L
    examples:
      - {given: {T_ice: 363.4 kN, L: 1.819 m}, expect: 199.780 kN/m, source: model-computed}
  - value: M_ice
    clause: 3.4.2
    title: Bending moment at the flange in ice
    unit: kNm
    formula: q_ice * L**2 / 2
    examples:
      - {given: {q_ice: 197.2 kN/m, L: 1.37 m}, expect: 185.062 kNm, source: model-computed}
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
    examples:
      - {given: {D: 1.522 m, t: 11.87 mm, sigma_y: 214.3 MPa, C_ice: 169.7 kN/m^1.5}, expect: 8.20815 m, source: model-computed}
  - check: ice-stress
    clause: 3.4.2
    title: Stress in the shell in ice
    unit: MPa
    require: sigma_ice <= sigma_y
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {sigma_ice: 3.983 MPa, sigma_y: 400.2 MPa}, expect: pass, utilisation: 0.00995252, source: model-computed}
      - {given: {sigma_ice: 21.91 MPa, sigma_y: 21.63 MPa}, expect: fail, utilisation: 1.01294, source: model-computed}
  - value: L_ice_slip
    clause: 3.4.3
    title: Greatest length before the flange slips in ice
    unit: m
    formula: (F_fr / C_ice)**(4/3) / D
    examples:
      - {given: {F_fr: 140.9 kN, C_ice: 164.7 kN/m^1.5, D: 1.494 m}, expect: 0.543591 m, source: model-computed}
  - check: ice-slip
    clause: 3.4.3
    title: Length against slip of the flange in ice
    unit: m
    require: L < L_ice_slip
    caution: &bolts >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the bolt force
      at this diameter: {force_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {L: 1.873 m, L_ice_slip: 0.4244 m}, expect: fail, utilisation: 4.41329, source: model-computed}
      - {given: {L: 1.36 m, L_ice_slip: 2.052 m}, expect: pass, utilisation: 0.662768, source: model-computed}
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
    examples:
      - {given: {F_pr: 156.4 kN, F_b_ice: 23.47 kN, c_ratio: 0.9612}, expect: 168.367 kN, source: model-computed}
  - value: sigma_e_ice
    like: hub-cap@2019/sigma_e_vib
    with: {F_tot_vib: F_tot_ice, T_vib: T_ice}
    clause: 3.4.4
    title: Von Mises stress in that bolt, on its stress area, with an equal share of the shear force
    examples:
      - {given: {F_tot_ice: 88.89 kN, T_ice: 342.3 kN, N: 14, A_b: 153.7 mm2}, expect: 640.614 MPa, source: model-computed}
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
    examples:
      - {given: {sigma_e_ice: 484.8 MPa, sigma_b: 643 MPa}, expect: pass, utilisation: 0.753966, source: model-computed}
      - {given: {sigma_e_ice: 731.9 MPa, sigma_b: 575.1 MPa}, expect: fail, utilisation: 1.27265, source: model-computed}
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
    examples:
      - {given: {D: 1.215 m, E: 172.6 GPa, t: 14.21 mm, w_max: 0.978 mm, C_ice: 155.6 kN/m^1.5}, expect: 3.16308 m, source: model-computed}
  - check: ice-deflection
    clause: 3.4.5
    title: Deflection in ice
    unit: mm
    require: w_ice <= w_max
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the deflection
      at this diameter: {deflection_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {w_ice: 0.0483 mm, w_max: 0.9581 mm}, expect: pass, utilisation: 0.0504123, source: model-computed}
      - {given: {w_ice: 0.97 mm, w_max: 0.9581 mm}, expect: fail, utilisation: 1.01242, source: model-computed}
