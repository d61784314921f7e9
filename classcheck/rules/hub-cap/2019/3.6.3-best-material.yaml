id: best-material
title: The best of the candidate materials
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
rules:
  - value: sigma_u_min
    clause: 3.6.1
    title: Fatigue strength that a candidate needs, by default the least of 316L
    from: least_fatigue_strength
    unit: MPa
    formula: 256
    examples:
      - {given: {}, expect: 256.000 MPa, source: model-computed}
  - value: M_best
    clause: 3.6.2
    title: Least material index of the candidates that pass the screening
    applies: any_of(screened)
    formula: min_of(M_index)
    examples:
      - {given: {M_index: [829.1, 811.2, 878.7]}, expect: 811.200, source: model-computed}
  - value: best_material
    clause: 3.6.2
    title: The candidate with that index
    applies: any_of(screened)
    type: text
    formula: which_min(M_index)
    examples:
      - {given: {M_index: [744.4, 581.9, 807.4]}, expect: 2, source: model-computed}
  - review: material-choice
    clause: 3.6.3
    title: Final choice of material
    applies: any_of(screened)
    text: Weigh the best candidates for supply, for their usual service and for corrosion over the cap's life.
    inputs: {stress_ratio: {use: "FE_stress[vibration]"}}
    caution: >-
      The index ranks {best_material} first.
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress in vibration
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
  - figure: material-ranking
    clause: 3.6.2
    title: Material index of the candidates that pass the screening; the least is best
    applies: any_of(screened)
    panels:
      - x: {label: Candidate}
        y: {label: Index over the best candidate's}
        series:
          - {label: Relative index, y: M_relative, style: bar}
