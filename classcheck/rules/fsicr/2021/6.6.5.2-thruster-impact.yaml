id: thruster-impact
title: Ice impact on an azimuthing thruster
for_each: shaft_lines.*.thruster
applies: thruster_loads_due
clauses:
  "6.6.5": Azimuthing main propulsors
  "6.6.5.1": Design principle
  "6.6.5.2": Impact of an ice block
load_cases:
  impact_case: [T1a, T1b, T1c, T2a, T2b, T3a, T3b]
inputs:
  ducted: {from: shaft_lines.*.propeller.ducted}
  pulling: {from: shaft_lines.*.propeller.pulling}
  position: {from: shaft_lines.*.propeller.position}
  d: {from: shaft_lines.*.propeller.hub.diameter, unit: m}
  stern_first: {from: vessel.stern_first}
  R_end: {from: body.end_cap_radius, unit: m}
  D_body: {from: body.diameter, unit: m}
  H_nz: {from: body.nozzle_thickness, unit: m}
  L_nz: {from: body.nozzle_length, unit: m}
rules:
  - review: thruster-blade-failure
    clause: 6.6.5.1
    title: The thruster survives the loss of a blade
    text: >-
      Show that F_ex harms neither the steering mechanism, the unit's mounting nor its body, with the blade in the
      position that is worst for each.

  - value: H_iced
    clause: 6.6.5.2
    title: Thickness of the ice block that strikes the thruster
    unit: m
    table: {name: Table 6-17, keys: [design_class], rows: {IA Super: 1.17, IA: 1.0, IB: 0.8, IC: 0.67}}
    examples:
      - {given: {design_class: IA}, expect: 1.00000 m, source: model-computed}
      - {given: {design_class: IA Super}, expect: 1.17000 m, source: model-computed}
      - {given: {design_class: IB}, expect: 0.800000 m, source: model-computed}
      - {given: {design_class: IC}, expect: 0.670000 m, source: model-computed}

  - value: m_ice
    clause: 6.6.5.2
    title: Mass of the ice block that strikes the thruster
    unit: kg
    table: {name: Table 6-17, keys: [design_class], rows: {IA Super: 8670, IA: 5460, IB: 2800, IC: 1600}}
    examples:
      - {given: {design_class: IA}, expect: 5460.00 kg, source: model-computed}
      - {given: {design_class: IB}, expect: 2800.00 kg, source: model-computed}
      - {given: {design_class: IC}, expect: 1600.00 kg, source: model-computed}
      - {given: {design_class: IA Super}, expect: 8670.00 kg, source: model-computed}

  - value: C_DMI_table
    clause: 6.6.5.2
    title: Dynamic magnification of the impact by Table 6-17
    table: {name: Table 6-17, keys: [design_class], rows: {IA Super: 1.3, IA: 1.2, IB: 1.1, IC: 1}}
    examples:
      - {given: {design_class: IA}, expect: 1.2, source: model-computed}
      - {given: {design_class: IA Super}, expect: 1.3, source: model-computed}
      - {given: {design_class: IB}, expect: 1.1, source: model-computed}
      - {given: {design_class: IC}, expect: 1, source: model-computed}
  - value: C_DMI
    clause: 6.6.5.2
    title: Dynamic magnification of the impact
    from: body.impact_magnification
    formula: C_DMI_table
    examples:
      - {given: {design_class: IA}, expect: 1.20000, source: model-computed}
      - {given: {design_class: IB}, expect: 1.10000, source: model-computed}
      - {given: {design_class: IA Super}, expect: 1.30000, source: model-computed}
      - {given: {design_class: IC}, expect: 1.00000, source: model-computed}
  - check: impact-magnification
    clause: 6.6.5.2
    also: [6.6.5.4]
    title: A stated dynamic magnification is no lower than that of Table 6-17
    inputs:
      C_stated: {from: body.impact_magnification}
    applies: given(C_stated)
    require: C_stated >= C_DMI_table
    on_failure: review
    caution: The lower factor reduces every impact force. Show the dynamic analysis of the unit that gives it.
    examples:
      - {given: {C_stated: 2.256, C_DMI_table: 1.051}, expect: pass, source: model-computed}
      - {given: {C_stated: 2.256, C_DMI_table: 2.285}, expect: review, source: model-computed}
  - value: v_main
    clause: 6.6.5.2
    title: Speed of a longitudinal impact in the main direction of operation
    note: The ship's own design speed in ice may replace it.
    unit: m/s
    substantiable: yes
    table: {name: Tables 6-18 and 6-19, keys: [design_class], rows: {IA Super: 6, IA | IB | IC: 5}}
    errata:
      - printed: IB over both of the last two columns of Table 6-19
        applied: IC for the last column
        reason: Every other table of the clause ends with IC, which would otherwise have no speeds.
        unsafe: no
    examples:
      - {given: {design_class: IA Super}, expect: 6.00000 m/s, source: model-computed}
      - {given: {design_class: IA}, expect: 5.00000 m/s, source: model-computed}
      - {given: {design_class: IB}, expect: 5.00000 m/s, source: model-computed}
      - {given: {design_class: IC}, expect: 5.00000 m/s, source: model-computed}

  - value: v_reverse
    clause: 6.6.5.2
    title: Speed of a longitudinal impact in the reversing direction
    unit: m/s
    substantiable: yes
    table: {name: Tables 6-18 and 6-19, keys: [design_class], rows: {IA Super: 4, IA | IB | IC: 3}}
    doubts:
      - The text gives this direction the transverse speed, the tables a row of its own. That row, never lower, is applied.
    examples:
      - {given: {design_class: IA}, expect: 3.00000 m/s, source: model-computed}
      - {given: {design_class: IA Super}, expect: 4.00000 m/s, source: model-computed}
      - {given: {design_class: IB}, expect: 3.00000 m/s, source: model-computed}
      - {given: {design_class: IC}, expect: 3.00000 m/s, source: model-computed}

  - value: v_transverse
    clause: 6.6.5.2
    title: Speed of a transverse impact, by Table 6-18 for an aft thruster on the centreline and else Table 6-19
    unit: m/s
    substantiable: yes
    cases:
      - when: position == 'centre' and not stern_first and design_class == 'IA Super'
        formula: 3
      - when: position == 'centre' and not stern_first
        formula: 2
      - when: design_class == 'IA Super'
        formula: 4
      - formula: 3
    examples:
      - {given: {position: wing, stern_first: no, design_class: IA Super}, expect: 4.00000 m/s, source: model-computed}
      - {given: {position: centre, stern_first: no, design_class: IA}, expect: 2.00000 m/s, source: model-computed}
      - {given: {position: bow, stern_first: no, design_class: IC}, expect: 3.00000 m/s, source: model-computed}
      - {given: {position: centre, stern_first: no, design_class: IA Super}, expect: 3.00000 m/s, source: model-computed}
      - {given: {position: wing, stern_first: yes, design_class: IB}, expect: 3.00000 m/s, source: model-computed}

  - value: v_s_impact
    clause: 6.6.5.2
    title: Ship speed at contact in a load case of Table 6-16; the nozzle of case T1c takes that of the main direction
    over: impact_case
    applies: impact_case != 'T1c' or ducted
    unit: m/s
    cases:
      - when: impact_case in ('T3a', 'T3b')
        formula: v_transverse
      - when: impact_case == 'T1c'
        formula: v_main
      - when: (impact_case in ('T1a', 'T1b') and not pulling) or (impact_case in ('T2a', 'T2b') and pulling)
        formula: v_main
      - formula: v_reverse
    examples:
      - {given: {impact_case: T2b, pulling: no, v_reverse: 2.921 m/s, ducted: no}, expect: 2.92100 m/s, source: model-computed}
      - {given: {impact_case: T3b, v_transverse: 3.113 m/s}, expect: 3.11300 m/s, source: model-computed}
      - {given: {impact_case: T1a, v_main: 4.979 m/s, pulling: no}, expect: 4.97900 m/s, source: model-computed}
      - {given: {impact_case: T3a, v_transverse: 3.41 m/s}, expect: 3.41000 m/s, source: model-computed}
      - {given: {impact_case: T2a, pulling: no, v_reverse: 2.466 m/s}, expect: 2.46600 m/s, source: model-computed}
      - {given: {impact_case: T1b, v_main: 4.981 m/s, pulling: no}, expect: 4.98100 m/s, source: model-computed}
      - {given: {impact_case: T1c, v_main: 4.833 m/s}, expect: 4.83300 m/s, source: model-computed}

  - value: R_c_hub
    clause: 6.6.5.2
    title: Radius of the sphere for an impact on the propeller hub, half the hub's diameter where it is not given
    unit: m
    from: body.hub_cap_radius
    formula: d/2
    examples:
      - {given: {d: 0.625 m}, expect: 0.312500 m, source: model-computed}

  - value: R_c_side
    clause: 6.6.5.2
    title: Radius of the sphere for an impact on the side of the body, half the body's diameter with no cap
    unit: m
    substantiable: yes
    formula: D_body/2
    doubts:
      - >-
        The cap of half the block's thickness is stated for an equivalent radius, yet lifted only for hub and end cap. The
        side of the body is left without it, which is the safe side. A capped radius may be substantiated.
    examples:
      - {given: {D_body: 1.188 m}, expect: 0.594000 m, source: model-computed}
  - value: R_c
    clause: 6.6.5.2
    title: Radius of the struck sphere in a load case of Table 6-16
    note: >-
      A nozzle's radius is at most H_iced/2. In T3b it is half the nozzle's length, and the body's counts if that is more.
    over: impact_case
    applies: impact_case != 'T1c' or ducted
    unit: m
    cases:
      - when: impact_case in ('T1a', 'T1b')
        formula: R_end
      - when: impact_case == 'T1c'
        formula: min(sqrt(H_nz * H_iced / pi), H_iced/2)
      - when: impact_case in ('T2a', 'T2b')
        formula: R_c_hub
      - when: impact_case == 'T3b' and ducted
        formula: max(R_c_side, min(L_nz/2, H_iced/2))
      - formula: R_c_side
    examples:
      - {given: {impact_case: T3b, H_iced: 0.9704 m, ducted: no, D_body: 0.9511 m}, expect: 0.475550 m, source: model-computed}
      - {given: {impact_case: T3b, H_iced: 0.991 m, ducted: yes, D_body: 0.9283 m, L_nz: 1.652 m}, expect: 0.495500 m, source: model-computed}
      - {given: {impact_case: T1b, R_end: 0.475 m}, expect: 0.475000 m, source: model-computed}
      - {given: {impact_case: T1c, H_nz: 0.2842 m, H_iced: 1.123 m}, expect: 0.318733 m, source: model-computed}
      - {given: {impact_case: T2b, R_c_hub: 0.3703 m}, expect: 0.370300 m, source: model-computed}
      - {given: {impact_case: T3a, H_iced: 1.028 m, ducted: yes, D_body: 0.8585 m}, expect: 0.429250 m, source: model-computed}
      - {given: {impact_case: T1a, R_end: 0.4465 m}, expect: 0.446500 m, source: model-computed}
      - {given: {impact_case: T2a, R_c_hub: 0.4168 m}, expect: 0.416800 m, source: model-computed}
      - {given: {impact_case: T3b, H_iced: 1.649 m, ducted: yes, D_body: 0.9383 m, L_nz: 1.043 m}, expect: 0.521500 m, source: model-computed}
      - {given: {impact_case: T1c, H_nz: 0.3851 m, H_iced: 0.4436 m}, expect: 0.221800 m, source: model-computed}

  - value: F_ti
    clause: 6.6.5.2
    title: Impact force by formula 6.46, before the halving of the one-sided cases
    over: impact_case
    applies: impact_case != 'T1c' or ducted
    unit: kN
    empirical: yes
    valid: v_s_impact > 0 [m/s]
    formula: C_DMI * 34.5 * R_c**0.5 * (m_ice * v_s_impact**2)**0.333
    examples:
      - {given: {C_DMI: 1.312, R_c: 0.5242 m, m_ice: 5504 kg, v_s_impact: 3.079 m/s, impact_case: T3a, ducted: no}, expect: 1220.19 kN, source: model-computed}

  - value: F_ti_case
    clause: 6.6.5.2
    title: Force to apply in a load case of Table 6-16
    over: impact_case
    applies: impact_case != 'T1c' or ducted
    unit: kN
    cases:
      - when: impact_case in ('T1b', 'T2b')
        formula: 0.5 * F_ti
      - formula: F_ti
    examples:
      - {given: {impact_case: T1a, F_ti: 1266 kN, ducted: no}, expect: 1266.00 kN, source: model-computed}
      - {given: {impact_case: T1b, F_ti: 1270 kN}, expect: 635.000 kN, source: model-computed}
      - {given: {impact_case: T3a, F_ti: 911.1 kN}, expect: 911.100 kN, source: model-computed}
      - {given: {impact_case: T3b, F_ti: 903.6 kN}, expect: 903.600 kN, source: model-computed}
      - {given: {impact_case: T1c, F_ti: 1238 kN}, expect: 1238.00 kN, source: model-computed}
      - {given: {impact_case: T2b, F_ti: 1468 kN}, expect: 734.000 kN, source: model-computed}
      - {given: {impact_case: T2a, F_ti: 567.6 kN}, expect: 567.600 kN, source: model-computed}
