# The thesis gives the cone and asks for enough pressure on it. Pressure and torque are those of the mechanics pack.
id: keyless-fit
title: Keyless fit of the propeller
for_each: shaft_lines.*.shafts.*
applies: kind == 'propeller shaft' and connection == 'keyless'
clauses:
  "4.1.3": Dimensions of the hub and the cone
  "4.5": Fitting the hub to the shaft
inputs:
  kind: {from: kind}
  connection: {from: connection}
  d_o: {from: outer_diameter, unit: mm}
  d_i: {from: bore, unit: mm}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  taper: {from: propeller_fit.taper}
  L: {from: propeller_fit.length, unit: mm}
  push_up: {from: propeller_fit.push_up, unit: mm}
  mu: {from: propeller_fit.friction}
  E_1: {from: material.elastic_modulus, unit: GPa}
  nu_1: {from: material.poisson_ratio}
  E_2: {from: shaft_lines.*.propeller.hub.material.elastic_modulus, unit: GPa}
  nu_2: {from: shaft_lines.*.propeller.hub.material.poisson_ratio}
  P_w: {from: shaft_lines.*.power, unit: kW}
  n_mcr: {from: shaft_lines.*.speed, unit: rps}
  Q_peak: {use: fsicr/Q_peak, unit: kNm}
rules:
  - value: d_taper
    clause: 4.1.3
    title: Diameter at the small end of the cone (Eq. 8)
    unit: mm
    formula: d_o - taper * L
    valid: d_o - taper * L > d_i
    errata:
      - printed: taper ratio = outer diameter − tapered diameter / tapered length
        applied: small end = outer diameter − taper·length
        reason: The print subtracts a ratio from a length. The reading applied gives the 552.5 mm of Appendix A2.
        unsafe: no
    examples:
      - {given: {d_o: 650 mm, taper: 0.05, L: 1950 mm, d_i: 0 mm}, expect: 552.5 mm, source: "Zar Ni (2022), Appendix A2"}
  - value: a
    clause: "4.5"
    title: Radius of the shaft's bore
    unit: mm
    formula: d_i / 2
    examples:
      - {given: {d_i: 54.25 mm}, expect: 27.1250 mm, source: model-computed}
  - value: b
    clause: "4.5"
    title: Radius of the cone at half its length
    unit: mm
    formula: (d_o + d_taper) / 4
    examples:
      - {given: {d_o: 713.5 mm, d_taper: 625.7 mm}, expect: 334.800 mm, source: model-computed}
  - value: c
    clause: "4.5"
    title: Outer radius of the hub
    unit: mm
    formula: d_hub / 2
    examples:
      - {given: {d_hub: 1533 mm}, expect: 766.500 mm, source: model-computed}
  - value: delta
    clause: "4.5"
    title: Radial interference from the push-up, the taper being on the diameter
    unit: mm
    formula: push_up * taper / 2
    examples:
      - {given: {push_up: 11.09 mm, taper: 0.0455}, expect: 0.252298 mm, source: model-computed}
  - value: p_c
    like: mechanics@2024/p_c
    clause: "4.5"
    title: Contact pressure of the fit, by Lamé for a shaft (1) of radii a and b in a hub (2) of radii b and c
    examples:
      - {given: {delta: 0.2824 mm, b: 304.8 mm, E_2: 147.3 GPa, c: 856.1 mm, nu_2: 0.2586, E_1: 226.8 GPa, a: 0.3444 mm, nu_1: 0.3084}, expect: 68.3024 MPa, source: model-computed}
      - {given: {delta: 0 mm, b: 362.4 mm, E_2: 122 GPa, c: 760.8 mm, nu_2: 0.3192, E_1: 216.4 GPa, a: 0.2848 mm, nu_1: 0.3343}, expect: 0.00000 MPa, source: model-computed}
  - value: M_t
    like: mechanics@2024/M_t
    clause: "4.5"
    title: Torque at which the fit slips, as friction mu under p_c on a cylinder of radius b and length L
    examples:
      - {given: {b: 376.4 mm, L: 1987 mm, p_c: 44.18 MPa, mu: 0.1516}, expect: 11846.8 kNm, source: model-computed}
  - value: Q_fit
    clause: "4.5"
    title: Torque on the fit, the peak torque for a Baltic ice class and the torque at MCR with no ice class
    valid: not given(polar_class)
    unit: kNm
    cases:
      - when: ice_class in ('IA Super', 'IA', 'IB', 'IC')
        formula: Q_peak
      - when: ice_class == 'none'
        formula: P_w / (2 * pi * n_mcr)
    examples:
      - {given: {ice_class: none, P_w: 19500 kW, n_mcr: 133 rpm}, expect: 1400.085 kNm, source: "Zar Ni (2022), Appendix A2"}
      - {given: {ice_class: IA Super, Q_peak: 3124 kNm}, expect: 3124.00 kNm, source: model-computed}
      - {given: {ice_class: IA, Q_peak: 2697 kNm}, expect: 2697.00 kNm, source: model-computed}
      - {given: {ice_class: IC, Q_peak: 2619 kNm}, expect: 2619.00 kNm, source: model-computed}
      - {given: {ice_class: IB, Q_peak: 2829 kNm}, expect: 2829.00 kNm, source: model-computed}
      - {given: {ice_class: none, P_w: 21180 kW, n_mcr: 3.376 rps}, expect: 998.490 kNm, source: model-computed}
  - check: fit-torque
    clause: "4.5"
    title: The keyless fit carries the torque
    unit: kNm
    require: M_t >= Q_fit
    caution: The hub is taken as a plain thick cylinder, with no thrust and no safety factor. This is no class check of the fit.
    examples:
      - {given: {M_t: 8690 kNm, Q_fit: 3741 kNm}, expect: pass, utilisation: 0.430495, source: model-computed}
      - {given: {M_t: 8690 kNm, Q_fit: 8802 kNm}, expect: fail, utilisation: 1.01289, source: model-computed}
  - review: fit-temperature
    clause: "4.5"
    title: The fit at all temperatures
    documents: [shrink-fit-calculation]
    text: Show that the push-up allows for the hub and the shaft expanding by different amounts.
