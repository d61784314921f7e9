id: blade-analysis
title: Load cases and finite element model of the blade
for_each: shaft_lines.*.propeller
clauses:
  Sec.2 [1]: Ice load cases
  Sec.2 [2]: Finite element analysis
  Sec.2 [2.1]: The model
  Sec.2 [2.2]: Modelling practice
  Sec.2 [2.3]: Boundary conditions
  Sec.2 [2.4]: Applying the pressure
  Sec.2 [2.5]: Places to assess for fatigue
  Sec.2 [2.6]: Tip and edges
load_cases:
  blade_case: [1, 2, 3, 4, 5]
inputs:
  ducted: {from: ducted}
  D: {from: diameter, unit: m}
  elements: {from: blade.analysis.elements_through_thickness}
  r_model: {from: blade.analysis.modelled_radius}
  p_edge: {from: blade.analysis.edge_pressure, unit: MPa}
rules:
  - value: F_case
    clause: Sec.2 [1]
    title: Force on the blade in a load case of Tables 2 to 4, square to the chord at 0.7R
    note: Cases 1 and 2 press on the back, 3 to 5 on the face. A ducted propeller has no tip cases.
    applies: not ducted or blade_case not in (2, 4)
    over: blade_case
    unit: kN
    table:
      name: Sec.2 Tables 2 to 4
      keys: [blade_case]
      rows: {1: F_b, 2: 0.5 * F_b, 3: F_f, 4: 0.5 * F_f, 5: "0.6 * max(F_f, F_b)"}
    examples:
      - {given: {blade_case: 2, F_b: 749.8 kN}, expect: 374.900 kN, source: model-computed}
      - {given: {blade_case: 5, F_b: 396.2 kN, F_f: 639.3 kN}, expect: 383.580 kN, source: model-computed}
      - {given: {blade_case: 4, F_f: 664.5 kN}, expect: 332.250 kN, source: model-computed}
      - {given: {blade_case: 3, F_f: 607.7 kN}, expect: 607.700 kN, source: model-computed}
      - {given: {blade_case: 1, F_b: 689.7 kN}, expect: 689.700 kN, source: model-computed}
      - {given: {blade_case: 2, ducted: yes}, expect: not-applicable, source: model-computed}
      - {given: {blade_case: 4, ducted: yes}, expect: not-applicable, source: model-computed}
  - value: r_patch
    clause: Sec.2 [1]
    title: Radius from which the loaded patch reaches to the tip
    applies: applies(F_case)
    over: blade_case
    unit: m
    cases:
      - when: blade_case in (2, 4)
        formula: 0.9 * D/2
      - formula: 0.6 * D/2
    examples:
      - {given: {blade_case: 2, D: 4.101 m}, expect: 1.84545 m, source: model-computed}
      - {given: {blade_case: 1, D: 6.842 m}, expect: 2.05260 m, source: model-computed}
      - {given: {blade_case: 4, D: 3.159 m}, expect: 1.42155 m, source: model-computed}
  - value: c_patch
    clause: Sec.2 [1]
    title: Share of the chord that is loaded, from the leading edge in cases 1 and 3 and the trailing edge in case 5
    applies: applies(F_case)
    over: blade_case
    cases:
      - when: blade_case in (2, 4)
        formula: 1.0
      - when: blade_case == 3 and ducted
        formula: 0.5
      - formula: 0.2
    examples:
      - {given: {blade_case: 4}, expect: 1.00000, source: model-computed}
      - {given: {blade_case: 1, ducted: yes}, expect: 0.200000, source: model-computed}
      - {given: {blade_case: 2}, expect: 1.00000, source: model-computed}
      - {given: {blade_case: 3, ducted: yes}, expect: 0.500000, source: model-computed}
  - review: blade-model
    clause: Sec.2 [2.1]
    also: ["Sec.2 [2.3]"]
    title: The model resolves the blade's peak stresses
    documents: [blade-analysis]
    text: >-
      It must follow the blade's curvature and thickness closely enough for fatigue. Solid elements of second order are
      advised, with a mesh study, and supports far enough away not to disturb the stresses that matter.
  - check: blade-mesh
    clause: Sec.2 [2.2]
    title: Elements through the thickness where bending is high
    level: guidance
    require: elements >= 3
    examples:
      - {given: {elements: 5}, expect: pass, utilisation: 0.600000, source: model-computed}
      - {given: {elements: 3}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {elements: 2}, expect: fail, utilisation: 1.50000, source: model-computed}
  - check: blade-model-tip
    clause: Sec.2 [2.2]
    title: Relative radius that the model reaches
    level: guidance
    require: r_model >= 0.975
    examples:
      - {given: {r_model: 0.9756}, expect: pass, utilisation: 0.999385, source: model-computed}
      - {given: {r_model: 0.7927}, expect: fail, utilisation: 1.22997, source: model-computed}
  - review: blade-pressure-scaled
    clause: Sec.2 [2.4]
    title: The analysis carries the whole force of each load case
    documents: [blade-analysis]
    text: >-
      Pressure normal to a curved blade gives less than its area suggests. Confirm that the reaction square to the chord at
      0.7R equals F_case, after scaling the pressure or the stresses.
  - review: blade-fatigue-place
    clause: Sec.2 [2.5]
    title: The stresses for fatigue come from the place of greatest range
    level: guidance
    text: Compare the principal stresses under F_f and F_b, and confirm that they share a direction there.
  - check: blade-edge-pressure
    clause: Sec.2 [2.6]
    title: Local ice pressure that the edges and tip bear
    level: guidance
    require: p_edge >= 40 [MPa]
    doubts:
      - The text gives 30 to 40 MPa for old ice on a very small area, and its example uses 30. The upper figure is taken.
    examples:
      - {given: {p_edge: 41.98 MPa}, expect: pass, utilisation: 0.952835, source: model-computed}
      - {given: {p_edge: 39.9 MPa}, expect: fail, utilisation: 1.00251, source: model-computed}
  - check: blade-analysis-practice
    clause: Sec.2 [2.2]
    also: ["Sec.2 [2.6]"]
    title: What the design says of its analysis is within the advice, with the lower edge pressure of 30 MPa
    applies: given(elements) or given(r_model) or given(p_edge)
    require: >-
      (not given(elements) or elements >= 3) and (not given(r_model) or r_model >= 0.975)
      and (not given(p_edge) or p_edge >= 30 [MPa])
    on_failure: review
    caution: >-
      The mesh is too coarse, the model ends too early, or the edges are too weak. Show that the stresses and the edges are
      sound all the same.
    examples:
      - {given: {elements: 5, r_model: 0.9773, p_edge: 30.39 MPa}, expect: pass, source: model-computed}
      - {given: {r_model: 0.92, p_edge: 39.12 MPa}, expect: review, source: model-computed}
      - {given: {elements: 3}, expect: pass, source: model-computed}
