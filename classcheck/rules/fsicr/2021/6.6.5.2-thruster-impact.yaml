id: thruster-impact
title: Ice impact on an azimuthing thruster
for_each: shaft_lines.*.thruster
applies: azimuthing
clauses:
  "6.6.5": Azimuthing main propulsors
  "6.6.5.1": Design principle
  "6.6.5.2": Impact of an ice block
load_cases:
  impact_case: [T1a, T1b, T1c, T2a, T2b, T3a, T3b]
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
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

  - value: m_ice
    clause: 6.6.5.2
    title: Mass of the ice block that strikes the thruster
    unit: kg
    table: {name: Table 6-17, keys: [design_class], rows: {IA Super: 8670, IA: 5460, IB: 2800, IC: 1600}}

  - value: C_DMI
    clause: 6.6.5.2
    title: Dynamic magnification of the impact
    from: body.impact_magnification
    table: {name: Table 6-17, keys: [design_class], rows: {IA Super: 1.3, IA: 1.2, IB: 1.1, IC: 1}}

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

  - value: v_reverse
    clause: 6.6.5.2
    title: Speed of a longitudinal impact in the reversing direction
    unit: m/s
    substantiable: yes
    table: {name: Tables 6-18 and 6-19, keys: [design_class], rows: {IA Super: 4, IA | IB | IC: 3}}
    doubts:
      - The text gives this direction the transverse speed, the tables a row of its own. That row, never lower, is applied.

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

  - value: R_c_hub
    clause: 6.6.5.2
    title: Radius of the sphere for an impact on the propeller hub, half the hub's diameter where it is not given
    unit: m
    from: body.hub_cap_radius
    formula: d/2

  - value: R_c
    clause: 6.6.5.2
    title: >-
      Radius of the struck sphere in a load case of Table 6-16. From the side it is half the body's diameter, or in T3b half
      the nozzle's length if that is more. Except on end cap and hub it is at most H_iced/2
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
        formula: min(max(D_body, L_nz)/2, H_iced/2)
      - formula: min(D_body/2, H_iced/2)
    doubts:
      - >-
        The limit of half the block's thickness is stated for an equivalent radius, and lifted only for hub and end cap.
        It is therefore applied to the side of the body too, which lowers the load there.

  - value: F_ti
    clause: 6.6.5.2
    title: Impact force by formula 6.46, before the halving of the one-sided cases
    over: impact_case
    applies: impact_case != 'T1c' or ducted
    unit: kN
    empirical: yes
    valid: v_s_impact > 0 [m/s]
    formula: C_DMI * 34.5 * R_c**0.5 * (m_ice * v_s_impact**2)**0.333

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
