id: material-selection
title: Screening and ranking of candidate materials
for_each: shaft_lines.*.propeller.hub_cap.candidates.*
if_absent: not-applicable
clauses:
  "3.6": Material selection
  "3.6.1": Screening
  "3.6.2": Ranking
  "3.6.3": Final choice
  "4.3": {title: The thesis' own choice of material, status: informative}
inputs:
  kind: {from: material.kind}
  rho_m: {from: material.density, unit: kg/m3}
  c_m: {from: price_per_kg}
  sigma_u: {from: fatigue_strength, unit: MPa}
  carbon: {from: carbon_content, unit: "%"}
  salt_water: {from: salt_water_suitability}
  weldability: {from: weldability}
  cold_forming: {from: cold_formability}
  hot_forming: {from: hot_formability}
  D: {from: shaft_lines.*.propeller.hub_cap.diameter, unit: m}
  L: {from: shaft_lines.*.propeller.hub_cap.length, unit: m}
  a_fatigue: {from: shaft_lines.*.propeller.hub_cap.fatigue_acceleration, unit: m/s2}
  stress_ratio: {use: "FE_stress[vibration]"}
rules:
  - value: suitable
    clause: 3.6.1
    title: A metal that is excellent in salt water and for welding, and at least acceptable for cold and hot forming
    note: A material of the kind "other" is not taken for a metal.
    type: flag
    formula: >-
      kind not in ('composite', 'other') and salt_water == 'excellent' and weldability == 'excellent'
      and cold_forming != 'poor' and hot_forming != 'poor'
    doubts:
      - >-
        The thesis asks for excellent use in salt water, yet passes steels whose resistance to sea water its Table 4.22
        calls moderate and good. These are taken as two different ratings.
    examples:
      - {given: {kind: forged steel, salt_water: excellent, weldability: excellent, cold_forming: good, hot_forming: acceptable}, expect: yes, source: model-computed}
      - {given: {kind: nodular cast iron, salt_water: poor, weldability: poor, cold_forming: excellent, hot_forming: excellent}, expect: no, source: model-computed}
      - {given: {kind: lead, salt_water: good, weldability: good, cold_forming: poor, hot_forming: excellent}, expect: no, source: model-computed}
      - {given: {kind: cast steel, salt_water: excellent, weldability: acceptable, cold_forming: acceptable, hot_forming: acceptable}, expect: no, source: model-computed}
      - {given: {kind: rolled steel, salt_water: poor, weldability: excellent, cold_forming: good, hot_forming: good}, expect: no, source: model-computed}
      - {given: {kind: stainless steel, salt_water: excellent, weldability: excellent, cold_forming: excellent, hot_forming: poor}, expect: no, source: model-computed}
      - {given: {kind: aluminium, salt_water: excellent, weldability: acceptable, cold_forming: excellent, hot_forming: acceptable}, expect: no, source: model-computed}
      - {given: {kind: composite, salt_water: poor, weldability: excellent, cold_forming: excellent, hot_forming: acceptable}, expect: no, source: model-computed}
      - {given: {kind: other, salt_water: poor, weldability: excellent, cold_forming: acceptable, hot_forming: acceptable}, expect: no, source: model-computed}
      - {given: {kind: titanium, salt_water: good, weldability: excellent, cold_forming: excellent, hot_forming: excellent}, expect: no, source: model-computed}
      - {given: {kind: grey cast iron, salt_water: good, weldability: excellent, cold_forming: excellent, hot_forming: acceptable}, expect: no, source: model-computed}
      - {given: {kind: rolled steel, salt_water: acceptable, weldability: excellent, cold_forming: excellent, hot_forming: excellent}, expect: no, source: model-computed}
      - {given: {kind: bronze, salt_water: good, weldability: good, cold_forming: excellent, hot_forming: excellent}, expect: no, source: model-computed}
  - check: material-suitability
    clause: 3.6.1
    title: The candidate is a metal fit for salt water, welding and forming
    require: suitable
    caution: &shell >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress in vibration
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
    examples:
      - {given: {suitable: yes}, expect: pass, source: model-computed}
      - {given: {suitable: no}, expect: fail, source: model-computed}
  - check: material-carbon
    clause: 3.6.1
    title: Carbon content of the candidate
    unit: "%"
    require: carbon <= 0.03 [%]
    caution: *shell
    errata:
      - printed: less than 0.03 %
        applied: a specified greatest content of at most 0.03 %
        reason: The thesis passes 304L and 316L, and its Table 4.21 gives both up to 0.03 %.
        unsafe: no
    examples:
      - {given: {carbon: 0.03124 %}, expect: fail, utilisation: 1.04133, source: model-computed}
      - {given: {carbon: 0.02589 %}, expect: pass, utilisation: 0.863000, source: model-computed}
  - check: material-fatigue
    clause: 3.6.1
    title: Fatigue strength of the candidate
    unit: MPa
    require: sigma_u >= sigma_u_min
    caution: *shell
    examples:
      - {given: {sigma_u: 246.7 MPa, sigma_u_min: 231.9 MPa}, expect: pass, utilisation: 0.940008, source: model-computed}
      - {given: {sigma_u: 259.5 MPa, sigma_u_min: 294.5 MPa}, expect: fail, utilisation: 1.13487, source: model-computed}
  - value: screened
    clause: 3.6.1
    title: The candidate passes all of the screening
    type: flag
    formula: suitable and carbon <= 0.03 [%] and sigma_u >= sigma_u_min
    examples:
      - {given: {suitable: yes, carbon: 0.02892 %, sigma_u: 262.5 MPa, sigma_u_min: 240.8 MPa}, expect: yes, source: model-computed}
      - {given: {suitable: yes, carbon: 0.03286 %, sigma_u: 246.5 MPa, sigma_u_min: 234.6 MPa}, expect: no, source: model-computed}
  - value: M_index
    clause: 3.6.2
    title: Material index, the price of a cubic metre over the fatigue strength in MPa; less is better
    applies: screened
    empirical: yes
    formula: c_m * rho_m / sigma_u
    doubts:
      - The index takes the fatigue strength of unwelded material, though the weld's is a tenth of it and decides the cap's life.
    examples:
      - {given: {c_m: 21.71, rho_m: 7388 kg/m3, sigma_u: 213.8 MPa, screened: yes}, expect: 750.203, source: model-computed}
  - value: M_relative
    clause: 3.6.2
    title: That index over the best candidate's, which ranks the candidates from 1 upwards
    applies: screened
    formula: M_index / M_best
    examples:
      - {given: {M_index: 798.5, M_best: 908}, expect: 0.879405, source: model-computed}
  - value: t_candidate
    clause: 3.6.2
    title: Thickness at which the amplitude at the acceleration for fatigue equals the candidate's fatigue strength
    note: For comparing candidates only. The weld needs far more.
    applies: screened
    unit: mm
    formula: rho_w/2 * a_fatigue * D * L**2 / (D*sigma_u - 2*rho_m*a_fatigue*L**2)
    valid: D*sigma_u > 2*rho_m*a_fatigue*L**2
    examples:
      - {given: {rho_w: 1239 kg/m3, a_fatigue: 14.11 m/s2, D: 1.429 m, L: 1.401 m, sigma_u: 234 MPa, rho_m: 7721 kg/m3, screened: yes}, expect: 0.0734150 mm, source: model-computed}
      - {given: {rho_w: 1049 kg/m3, a_fatigue: 126.3 m/s2, D: 1.603 m, L: 9.204 m, sigma_u: 124 MPa, rho_m: 9165 kg/m3, screened: yes}, expect: 3390.40 mm, source: model-computed}
  - value: price_candidate
    clause: 3.6.2
    title: Price of a shell of that thickness
    applies: screened
    formula: c_m * rho_m * pi * D * t_candidate * L / 1 [kg]
    examples:
      - {given: {c_m: 20.73, rho_m: 8309 kg/m3, D: 1.3 m, t_candidate: 0.0818 mm, L: 1.346 m}, expect: 77.4533, source: model-computed}
