id: pod-loads
title: Ice loads on a pod or azimuthing thruster
for_each: shaft_lines.*.thruster
applies: has_pod
clauses:
  Sec.7 [1]: Ice loads on the body and the propeller hub
  Sec.7 [1.1]: Load cases
  Sec.7 [1.2]: The ice load
  Sec.7 [1.2.1]: {title: Load on an area, needs: "DNV-RU-SHIP Pt.6 Ch.6 Sec.2 for the ice of a Baltic class, which is an input"}
  Sec.7 [1.2.2]: Dynamic load and deep submersion
load_cases:
  pod_case:
    [strut transverse, pod transverse, strut axial, pod axial, nozzle transverse, nozzle axial, total transverse, total axial]
inputs:
  icebreaker: {from: vessel.icebreaker}
  ice_management: {from: vessel.ice_management}
  ducted: {from: shaft_lines.*.propeller.ducted}
  pulling: {from: shaft_lines.*.propeller.pulling}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: m}
  h_0: {from: shaft_lines.*.propeller.immersion, unit: m}
  location: {from: ice_exposure.location}
  front_propeller: {from: ice_exposure.front_propeller}
  thrust_bearing: {from: ice_exposure.thrust_bearing}
  C_dyn: {from: ice_exposure.dynamic_factor}
rules:
  - value: A_exposed
    clause: Sec.7 [1.1]
    title: Projected area that the ice presses on in a load case
    note: Axially on a pulling unit the hub stands for the pod, and in the total the hub and the blades do.
    applies: ducted or pod_case not in ('nozzle transverse', 'nozzle axial')
    over: pod_case
    unit: m2
    inputs:
      A_strut_side: {from: ice_exposure.strut_side_area}
      A_strut_front: {from: ice_exposure.strut_front_area}
      A_pod_side: {from: ice_exposure.pod_side_area}
      A_pod_front: {from: ice_exposure.pod_front_area}
      A_nozzle_side: {from: ice_exposure.nozzle_side_area}
      A_nozzle_front: {from: ice_exposure.nozzle_front_area}
      A_blades: {from: ice_exposure.blade_area}
    table:
      keys: [pod_case]
      rows:
        strut transverse: A_strut_side
        pod transverse: A_pod_side
        strut axial: A_strut_front
        pod axial: pi/4 * d_hub**2 if pulling else A_pod_front
        nozzle transverse: A_nozzle_side
        nozzle axial: A_nozzle_front
        total transverse: A_strut_side + A_pod_side + (A_nozzle_side if ducted else 0 [m2])
        total axial: >-
          A_strut_front + (A_blades + pi/4 * d_hub**2 if pulling else A_pod_front) + (A_nozzle_front if ducted else 0 [m2])
    examples:
      - {given: {pod_case: total transverse, A_strut_side: 7.4 m2, A_pod_side: 14.6 m2, A_nozzle_side: 1 m2, ducted: no}, expect: 22.0000 m2, source: model-computed}
      - {given: {pod_case: pod axial, pulling: yes, d_hub: 1.184 m, A_pod_front: 4.5 m2}, expect: 1.10102 m2, source: model-computed}
      - {given: {pod_case: total axial, A_strut_front: 2.3 m2, pulling: no, d_hub: 1.453 m, A_pod_front: 4.5 m2, A_nozzle_front: 1 m2, ducted: no, A_blades: 6.4 m2}, expect: 6.80000 m2, source: model-computed}
      - {given: {pod_case: pod transverse, A_pod_side: 14.6 m2}, expect: 14.6000 m2, source: model-computed}
      - {given: {pod_case: strut transverse, A_strut_side: 7.4 m2}, expect: 7.40000 m2, source: model-computed}
      - {given: {pod_case: strut axial, A_strut_front: 2.3 m2}, expect: 2.30000 m2, source: model-computed}
      - {given: {pod_case: nozzle axial, A_nozzle_front: 1 m2}, expect: 1.00000 m2, source: model-computed}
      - {given: {pod_case: nozzle transverse, A_nozzle_side: 1 m2}, expect: 1.00000 m2, source: model-computed}
      - {given: {pod_case: total axial, A_strut_front: 2.3 m2, pulling: yes, d_hub: 1.155 m, A_pod_front: 4.5 m2, A_nozzle_front: 1 m2, ducted: no, A_blades: 6.4 m2}, expect: 9.74774 m2, source: model-computed}
  - value: pod_class
    clause: Sec.7 [1.2.1]
    title: Ice class whose reference ice loads the unit; the polar one, if the ship holds two
    type: text
    formula: ice_class if given(ice_class) else baltic_class
    examples:
      - {given: {ice_class: PC1, baltic_class: PC6}, expect: PC1, source: model-computed}
      - {given: {ice_class: PC5, baltic_class: PC1}, expect: PC5, source: model-computed}
      - {given: {ice_class: IA Super, baltic_class: PC5}, expect: IA Super, source: model-computed}
      - {given: {ice_class: PC2, baltic_class: PC7}, expect: PC2, source: model-computed}
      - {given: {ice_class: IB, baltic_class: IB}, expect: IB, source: model-computed}
      - {given: {baltic_class: IA}, expect: IA, source: model-computed}
      - {given: {ice_class: IA Super, baltic_class: IC}, expect: IA Super, source: model-computed}
      - {given: {ice_class: IA Super, baltic_class: IA Super}, expect: IA Super, source: model-computed}
      - {given: {ice_class: PC5, baltic_class: PC4}, expect: PC5, source: model-computed}
      - {given: {ice_class: IA, baltic_class: PC3}, expect: IA, source: model-computed}
      - {given: {ice_class: IC, baltic_class: PC2}, expect: IC, source: model-computed}
      - {given: {ice_class: PC4, baltic_class: IA}, expect: PC4, source: model-computed}
      - {given: {ice_class: PC6, baltic_class: IA Super}, expect: PC6, source: model-computed}
      - {given: {ice_class: none, baltic_class: IB}, expect: none, source: model-computed}
      - {given: {ice_class: PC3, baltic_class: IC}, expect: PC3, source: model-computed}
      - {given: {ice_class: PC7, baltic_class: PC5}, expect: PC7, source: model-computed}
      - {given: {baltic_class: none}, expect: none, source: model-computed}
  - value: H_ice_pod
    clause: Sec.7 [1.2.1]
    title: Reference ice thickness; Table 1 has none for a Baltic class, so the design gives it
    unit: m
    inputs: {H_baltic: {from: ice_exposure.ice_thickness, unit: m}}
    table:
      name: Sec.7 Table 1
      keys: [pod_class]
      rows: {PC1: 4.0, PC2: 3.5, PC3: 3.0, PC4: 2.5, PC5: 2.0, PC6: 1.75, PC7: 1.5, IA Super | IA | IB | IC: H_baltic}
    examples:
      - {given: {ice_class: PC5}, expect: 2.00000 m, source: model-computed}
      - {given: {ice_class: PC1}, expect: 4.00000 m, source: model-computed}
      - {given: {ice_class: PC3}, expect: 3.00000 m, source: model-computed}
      - {given: {ice_class: PC6}, expect: 1.75000 m, source: model-computed}
      - {given: {ice_class: PC4}, expect: 2.50000 m, source: model-computed}
      - {given: {ice_class: PC7}, expect: 1.50000 m, source: model-computed}
      - {given: {ice_class: IC, H_baltic: 1.296 m}, expect: 1.29600 m, source: model-computed}
      - {given: {ice_class: IA, H_baltic: 1.126 m}, expect: 1.12600 m, source: model-computed}
      - {given: {ice_class: IB, H_baltic: 1.234 m}, expect: 1.23400 m, source: model-computed}
      - {given: {ice_class: IA Super, H_baltic: 1.084 m}, expect: 1.08400 m, source: model-computed}
      - {given: {ice_class: PC2}, expect: 3.50000 m, source: model-computed}
  - value: p_0
    clause: Sec.7 [1.2.1]
    title: Reference ice pressure; Table 1 has none for a Baltic class, so the design gives it
    unit: MPa
    inputs: {p_baltic: {from: ice_exposure.ice_pressure, unit: MPa}}
    table:
      name: Sec.7 Table 1
      keys: [pod_class]
      rows: {PC1: 6, PC2: 4.2, PC3: 3.2, PC4: 2.45, PC5: 2, PC6: 1.4, PC7: 1.25, IA Super | IA | IB | IC: p_baltic}
    examples:
      - {given: {ice_class: PC5}, expect: 2.00000 MPa, source: model-computed}
      - {given: {ice_class: PC7}, expect: 1.25000 MPa, source: model-computed}
      - {given: {ice_class: PC2}, expect: 4.20000 MPa, source: model-computed}
      - {given: {ice_class: PC1}, expect: 6.00000 MPa, source: model-computed}
      - {given: {ice_class: PC6}, expect: 1.40000 MPa, source: model-computed}
      - {given: {ice_class: IC, p_baltic: 1.814 MPa}, expect: 1.81400 MPa, source: model-computed}
      - {given: {ice_class: IA Super, p_baltic: 1.832 MPa}, expect: 1.83200 MPa, source: model-computed}
      - {given: {ice_class: IA, p_baltic: 1.923 MPa}, expect: 1.92300 MPa, source: model-computed}
      - {given: {ice_class: PC3}, expect: 3.20000 MPa, source: model-computed}
      - {given: {ice_class: PC4}, expect: 2.45000 MPa, source: model-computed}
      - {given: {ice_class: IB, p_baltic: 1.549 MPa}, expect: 1.54900 MPa, source: model-computed}
  - check: pod-baltic-ice-thickness
    clause: Sec.7 [1.2.1]
    also: ["Sec.7 [1.1]"]
    title: The reference ice thickness given for a Baltic class is at least the H_ice of the Finnish-Swedish rules
    note: For the polar classes, Table 1 has the same H_ice as the propeller's loads.
    inputs:
      H_ice_baltic: {use: fsicr/H_ice, unit: m}
    applies: not polar
    unit: m
    require: H_ice_pod >= H_ice_baltic
    on_failure: review
    caution: The propeller of this unit is loaded by thicker ice. Give that thickness, or show the rule that allows less.
    examples:
      - {given: {H_ice_pod: 2.435 m, H_ice_baltic: 1.62 m}, expect: pass, source: model-computed}
      - {given: {H_ice_pod: 1.599 m, H_ice_baltic: 1.62 m}, expect: review, source: model-computed}
  - check: pod-baltic-ice-pressure
    clause: Sec.7 [1.2.1]
    also: ["Sec.7 [1.1]"]
    title: The reference ice pressure given for a Baltic class is at least the lowest of Table 1, that of PC7
    applies: not polar
    unit: MPa
    require: p_0 >= 1.25 [MPa]
    on_failure: review
    caution: The pressure for a Baltic class is not on file, and this one lies below all of Table 1. Show the rule that gives it.
    examples:
      - {given: {p_0: 1.267 MPa}, expect: pass, source: model-computed}
      - {given: {p_0: 1.234 MPa}, expect: review, source: model-computed}
  - review: pod-baltic-loads
    clause: Sec.7 [1.1]
    title: The unit also bears the ice of the ship's Baltic class
    applies: polar and baltic
    text: The forces here are those of the polar class. Show that the Baltic class's reference ice gives none that is greater.
  - value: A_pod
    clause: Sec.7 [1.2.1]
    title: Area A of the formula, the projected area but at most 2·H_ice²
    applies: applies(A_exposed)
    over: pod_case
    unit: m2
    formula: min(A_exposed, 2 * H_ice_pod**2)
    examples:
      - {given: {A_exposed: 21.86 m2, H_ice_pod: 2.401 m}, expect: 11.5296 m2, source: model-computed}
  - value: C_area
    clause: Sec.7 [1.2.1]
    title: Factor C, the whole projected area over 2·H_ice² but at least 1
    applies: applies(A_exposed)
    over: pod_case
    formula: max(A_exposed / (2 * H_ice_pod**2), 1)
    errata:
      - printed: one symbol A, capped at 2·H_ice², in both places
        applied: C from the area before the cap
        reason: With the capped area C would always be 1.
        unsafe: yes
        as_printed: "1"
    examples:
      - {given: {A_exposed: 6.648 m2, H_ice_pod: 1.744 m}, expect: 1.09287, source: model-computed}
  - value: exp_area
    clause: Sec.7 [1.2.1]
    title: Exponent of the area
    applies: applies(A_exposed)
    over: pod_case
    formula: 0.3 if A_pod >= 1 [m2] else 0.85
    examples:
      - {given: {A_pod: 8.077 m2}, expect: 0.300000, source: model-computed}
      - {given: {A_pod: 0.962 m2}, expect: 0.850000, source: model-computed}
      - {given: {A_pod: 1 m2}, expect: 0.300000, source: model-computed}
  - value: C_1
    clause: Sec.7 [1.2.1]
    title: Factor for the place of the load and the type of propeller
    applies: applies(A_exposed)
    over: pod_case
    cases:
      - when: pod_case == 'pod axial' and pulling
        formula: 2.2
      - when: pod_case in ('pod axial', 'total axial') and not pulling
        formula: 1.5
      - when: pod_case in ('strut transverse', 'strut axial') and (pulling or front_propeller)
        formula: 1.5
      - formula: 1
    doubts:
      - >-
        The wording leaves open whether a pulling unit's strut takes 1.5 only at the front; it is given 1.5 anywhere. It
        also leaves open whether the 1.5 for axial loads on a pushing pod covers the whole unit; it is applied there too.
        Both are the safe side.
    examples:
      - {given: {pod_case: pod axial, pulling: yes}, expect: 2.20000, source: model-computed}
      - {given: {pod_case: total transverse, pulling: yes, front_propeller: no}, expect: 1.00000, source: model-computed}
      - {given: {pod_case: pod transverse, pulling: no, front_propeller: no}, expect: 1.00000, source: model-computed}
      - {given: {pod_case: nozzle axial, pulling: yes, front_propeller: no}, expect: 1.00000, source: model-computed}
      - {given: {pod_case: nozzle transverse, pulling: yes, front_propeller: no}, expect: 1.00000, source: model-computed}
      - {given: {pod_case: pod axial, pulling: no}, expect: 1.50000, source: model-computed}
      - {given: {pod_case: strut axial, pulling: yes, front_propeller: yes}, expect: 1.50000, source: model-computed}
  - value: C_2
    clause: Sec.7 [1.2.1]
    also: ["Sec.7 [1.2.2]"]
    title: Reduction for a deeply submerged unit under the bottom
    formula: 2/3 if location == 'under bottom' and h_0 > H_ice_pod + D else 1
    examples:
      - {given: {location: under bottom, h_0: 4.432 m, H_ice_pod: 1.932 m, D: 4.949 m}, expect: 1.00000, source: model-computed}
      - {given: {location: elsewhere, h_0: 4.288 m, H_ice_pod: 1.806 m, D: 4.201 m}, expect: 1.00000, source: model-computed}
      - {given: {location: under bow, h_0: 4.453 m, H_ice_pod: 1.829 m, D: 3.671 m}, expect: 1.00000, source: model-computed}
      - {given: {location: elsewhere, h_0: 5.08 m, H_ice_pod: 1.395 m, D: 2.96 m}, expect: 1.00000, source: model-computed}
      - {given: {location: under bottom, h_0: 6.738 m, H_ice_pod: 2.189 m, D: 4.344 m}, expect: 0.666667, source: model-computed}
  - value: C_3
    clause: Sec.7 [1.2.1]
    title: Factor for the type of ship
    formula: 1.25 if icebreaker or ice_management else 1
    examples:
      - {given: {icebreaker: no, ice_management: no}, expect: 1.00000, source: model-computed}
      - {given: {icebreaker: yes, ice_management: no}, expect: 1.25000, source: model-computed}
  - value: C_4
    clause: Sec.7 [1.2.1]
    title: Statistical factor for the largest load in 20 years
    formula: 1.2
    examples:
      - {given: {}, expect: 1.20000, source: model-computed}
  - value: F_pod
    clause: Sec.7 [1.2.1]
    title: Ice force on the unit in a load case
    applies: applies(A_exposed)
    over: pod_case
    unit: MN
    empirical: yes
    formula: p_0**0.8 * (A_pod * C_area**0.3)**exp_area * C_1 * C_2 * C_3 * C_4
    examples:
      - {given: {ice_class: PC6, A_exposed: 12 m2, C_1: 1, C_2: 1, C_3: 1}, expect: 2.874 MN, source: model-computed}
  - value: F_pod_design
    clause: Sec.7 [1.1]
    title: Ice force to design for in a load case; a total is never less than the force on one part in the same direction
    note: The parts are the strut and the pod or hub. A nozzle has the general C_1 and less area, so it cannot exceed a total.
    applies: applies(A_exposed)
    over: pod_case
    unit: MN
    load: yes
    inputs:
      F_strut_transverse: {use: "F_pod[strut transverse]"}
      F_pod_transverse: {use: "F_pod[pod transverse]"}
      F_strut_axial: {use: "F_pod[strut axial]"}
      F_pod_axial: {use: "F_pod[pod axial]"}
    cases:
      - when: pod_case == 'total transverse'
        formula: max(F_pod, F_strut_transverse, F_pod_transverse)
      - when: pod_case == 'total axial'
        formula: max(F_pod, F_strut_axial, F_pod_axial)
      - formula: F_pod
    examples:
      - {given: {pod_case: strut transverse, F_pod: 4.35 MN}, expect: 4.35 MN, source: model-computed}
      - {given: {pod_case: total transverse, F_pod: 3.758 MN, F_strut_transverse: 5.686 MN, F_pod_transverse: 4.285 MN}, expect: 5.686 MN, source: model-computed}
      - {given: {pod_case: strut axial, F_pod: 4.287 MN}, expect: 4.287 MN, source: model-computed}
      - {given: {pod_case: pod axial, F_pod: 5.517 MN}, expect: 5.517 MN, source: model-computed}
      - {given: {pod_case: pod transverse, F_pod: 4.273 MN}, expect: 4.273 MN, source: model-computed}
      - {given: {pod_case: nozzle axial, F_pod: 3.74 MN}, expect: 3.74 MN, source: model-computed}
      - {given: {pod_case: nozzle transverse, F_pod: 4.29 MN}, expect: 4.29 MN, source: model-computed}
      - {given: {pod_case: total axial, F_pod: 4.617 MN, F_strut_axial: 4.563 MN, F_pod_axial: 5.869 MN}, expect: 5.869 MN, source: model-computed}
  - value: F_pod_capacity
    clause: Sec.7 [1.1]
    title: Ice force that the unit is shown to bear in a load case
    applies: applies(A_exposed)
    over: pod_case
    unit: MN
    inputs:
      strut_transverse: {from: ice_capacity.strut_transverse, unit: MN}
      pod_transverse: {from: ice_capacity.pod_transverse, unit: MN}
      strut_axial: {from: ice_capacity.strut_axial, unit: MN}
      pod_axial: {from: ice_capacity.pod_axial, unit: MN}
      nozzle_transverse: {from: ice_capacity.nozzle_transverse, unit: MN}
      nozzle_axial: {from: ice_capacity.nozzle_axial, unit: MN}
      total_transverse: {from: ice_capacity.total_transverse, unit: MN}
      total_axial: {from: ice_capacity.total_axial, unit: MN}
    table:
      keys: [pod_case]
      rows:
        strut transverse: strut_transverse
        pod transverse: pod_transverse
        strut axial: strut_axial
        pod axial: pod_axial
        nozzle transverse: nozzle_transverse
        nozzle axial: nozzle_axial
        total transverse: total_transverse
        total axial: total_axial
    examples:
      - {given: {pod_case: strut transverse, strut_transverse: 5.935 MN}, expect: 5.93500 MN, source: model-computed}
      - {given: {pod_case: pod axial, pod_axial: 5.103 MN}, expect: 5.10300 MN, source: model-computed}
      - {given: {pod_case: pod transverse, pod_transverse: 4.232 MN}, expect: 4.23200 MN, source: model-computed}
      - {given: {pod_case: total axial, total_axial: 5.067 MN}, expect: 5.06700 MN, source: model-computed}
      - {given: {pod_case: total transverse, total_transverse: 5.265 MN}, expect: 5.26500 MN, source: model-computed}
      - {given: {pod_case: nozzle transverse, nozzle_transverse: 29.93 MN}, expect: 29.9300 MN, source: model-computed}
      - {given: {pod_case: strut axial, strut_axial: 4.405 MN}, expect: 4.40500 MN, source: model-computed}
      - {given: {pod_case: nozzle axial, nozzle_axial: 31.05 MN}, expect: 31.0500 MN, source: model-computed}
  - check: pod-ice-force
    clause: Sec.7 [1.1]
    title: The unit is designed for the ice force of each load case
    applies: applies(A_exposed)
    over: pod_case
    require: F_pod_capacity >= F_pod_design
    examples:
      - {given: {F_pod_capacity: 4.446 MN, F_pod_design: 4.934 MN}, expect: fail, utilisation: 1.10976, source: model-computed}
      - {given: {F_pod_capacity: 6.383 MN, F_pod_design: 5.062 MN}, expect: pass, utilisation: 0.793044, source: model-computed}
  - check: thrust-bearing-response
    clause: Sec.7 [1.2.2]
    title: Dynamic factor of a spherical roller thrust bearing
    applies: pulling and thrust_bearing == 'spherical roller'
    require: C_dyn >= 1.1
    examples:
      - {given: {C_dyn: 1.139, pulling: yes, thrust_bearing: spherical roller}, expect: pass, utilisation: 0.965759, source: model-computed}
      - {given: {C_dyn: 1.04}, expect: fail, utilisation: 1.05769, source: model-computed}
  - value: F_hub_dynamic
    clause: Sec.7 [1.2.2]
    title: Axial ice force on the hub of a pulling propeller, all of it times the thrust bearing's dynamic factor
    load: yes
    applies: pulling
    unit: MN
    formula: C_dyn * F_pod['pod axial']
    examples:
      - {given: {C_dyn: 1.244, "F_pod[pod axial]": 5.718 MN}, expect: 7.11319 MN, source: model-computed}
  - check: thrust-support
    clause: Sec.7 [1.2.2]
    title: The path from thrust bearing to hull is designed for the dynamic hub load
    applies: pulling
    inputs: {F_support: {from: ice_capacity.thrust_support, unit: MN}}
    require: F_support >= F_hub_dynamic
    examples:
      - {given: {F_support: 6.432 MN, F_hub_dynamic: 6.041 MN}, expect: pass, utilisation: 0.939210, source: model-computed}
      - {given: {F_support: 6.151 MN, F_hub_dynamic: 6.787 MN}, expect: fail, utilisation: 1.10340, source: model-computed}
  - review: pod-under-bow
    clause: Sec.7 [1.2.2]
    title: A unit under the bow is considered specially
    applies: location == 'under bow'
    text: Its pod and strut may lie in different hull areas. No reduction for depth is taken here; agree the loads with the society.
    examples:
      - {given: {location: under bow}, expect: review, source: model-computed}
