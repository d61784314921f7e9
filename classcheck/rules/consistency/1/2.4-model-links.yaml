id: model-links
title: The place of each part in the torsional model
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
applies: given(link)
clauses:
  "2.4": The place of each part in the torsional model
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  kind: {from: kind}
  ratio: {from: ratio}
rules:
  - check: linked-model-described
    clause: "2.4"
    title: A line whose parts name springs or meshes describes its torsional model
    require: given(model)
    on_failure: review
    caution: The part has a model_link, but the line has no torsional_model. Describe the model, or remove the link.
    examples:
      - {given: {link: given}, expect: review, source: model-computed}
      - {given: {model: given, link: given}, expect: pass, source: model-computed}

  - value: link_is_mesh
    clause: "2.4"
    title: The link is a mesh
    applies: given(model)
    type: flag
    method: {call: torsion_parts.place, output: is_mesh, arguments: &place {model: model, link: link}}

  - value: link_on_power_path
    clause: "2.4"
    title: The link lies between a drive and the propeller
    applies: given(model)
    type: flag
    method: {call: torsion_parts.place, output: on_power_path, arguments: *place}

  - value: link_at_propeller
    clause: "2.4"
    title: One end of the link is the propeller's mass
    applies: given(model)
    type: flag
    method: {call: torsion_parts.place, output: at_propeller, arguments: *place}

  - value: link_step
    clause: "2.4"
    title: Speed at the link's far end over that at its end towards the propeller
    applies: given(model)
    method: {call: torsion_parts.place, output: step, arguments: *place}

  - check: propeller-shaft-link
    clause: "2.4"
    title: The propeller shaft's link carries the propeller's power at the propeller's speed
    applies: given(model) and part == 'shaft' and kind == 'propeller shaft'
    require: link_on_power_path and 0.98 <= modelled_speed_ratio <= 1.02
    on_failure: error
    caution: >-
      This link lies on a branch, or behind a gear, so its torque is too low. Name the spring next to the propeller.
    examples:
      - {given: {link: given, model: given, part: gear, kind: propeller shaft}, expect: not-applicable, source: model-computed}
      - {given: {link: given, model: given, part: shaft, kind: intermediate shaft}, expect: not-applicable, source: model-computed}
      - {given: {link_on_power_path: yes, modelled_speed_ratio: 4.663, link: given, model: given, part: shaft, kind: propeller shaft}, expect: error, source: model-computed}
      - {given: {link_on_power_path: yes, modelled_speed_ratio: 1.038, link: given, model: given, part: shaft, kind: propeller shaft}, expect: error, source: model-computed}
      - {given: {link_on_power_path: yes, modelled_speed_ratio: 1.009, link: given, model: given, part: shaft, kind: propeller shaft}, expect: pass, source: model-computed}

  - check: propeller-shaft-at-propeller
    clause: "2.4"
    title: The propeller shaft's link ends at the propeller
    applies: given(model) and part == 'shaft' and kind == 'propeller shaft'
    require: link_at_propeller
    on_failure: review
    caution: >-
      Another spring lies between this one and the propeller. Correct model_link, or show that both are parts of the
      propeller shaft.
    examples:
      - {given: {link_at_propeller: no, link: given, model: given, part: shaft, kind: propeller shaft}, expect: review, source: model-computed}
      - {given: {link_at_propeller: yes, link: given, model: given, part: shaft, kind: propeller shaft}, expect: pass, source: model-computed}

  - check: link-is-spring
    clause: "2.4"
    title: A shaft or an elastic coupling names a spring
    applies: given(model) and part in ('shaft', 'elastic coupling')
    require: not link_is_mesh
    on_failure: review
    caution: >-
      A mesh has the torque of its side towards the propeller. Name the part's own spring, or show that it lies on that
      side.
    examples:
      - {given: {link_is_mesh: no, link: given, model: given, part: elastic coupling}, expect: pass, source: model-computed}
      - {given: {link_is_mesh: yes, link: given, model: given, part: elastic coupling}, expect: review, source: model-computed}

  - check: part-on-power-path
    clause: "2.4"
    title: The link of a clutch or a shaft lies between a drive and the propeller
    applies: given(model) and (part == 'clutch' or (part == 'shaft' and kind != 'propeller shaft'))
    require: link_on_power_path
    on_failure: review
    caution: This link lies on a branch with no drive. Correct model_link, or show that the part only serves a take-off.
    examples:
      - {given: {link_on_power_path: no, link: given, model: given, part: clutch, kind: propeller shaft}, expect: review, source: model-computed}
      - {given: {link_on_power_path: yes, link: given, model: given, part: clutch, kind: intermediate shaft}, expect: pass, source: model-computed}
      - {given: {link: given, model: given, part: gear, kind: intermediate shaft}, expect: not-applicable, source: model-computed}
      - {given: {link_on_power_path: yes, link: given, model: given, part: shaft, kind: intermediate shaft}, expect: pass, source: model-computed}

  - check: gear-ratio-agrees
    clause: "2.4"
    title: A gear's ratio agrees with its mesh
    applies: given(model) and part == 'gear' and given(ratio) and link_is_mesh and link_on_power_path
    require: 0.98 * link_step <= ratio <= 1.02 * link_step
    on_failure: error
    caution: The mesh has a ratio of {link_step}. Correct one of the two.
    examples:
      - {given: {link_step: 5.329, ratio: 3.868, link: given, model: given, part: gear, link_is_mesh: yes, link_on_power_path: yes}, expect: error, source: model-computed}
      - {given: {link_step: 2.767, ratio: 12.14, link: given, model: given, part: gear, link_is_mesh: yes, link_on_power_path: yes}, expect: error, source: model-computed}
      - {given: {model: given, link: given, part: gear, link_is_mesh: yes, link_on_power_path: yes, link_step: 3.871, ratio: 3.78}, expect: error, source: model-computed}
      - {given: {model: given, link: given, part: gear, link_is_mesh: yes, link_on_power_path: yes, link_step: 3.871, ratio: 3.81}, expect: pass, source: model-computed}
      - {given: {model: given, link: given, part: gear, link_is_mesh: yes, link_on_power_path: yes, link_step: 3.871, ratio: 3.93}, expect: pass, source: model-computed}
      - {given: {model: given, link: given, part: gear, link_is_mesh: yes, link_on_power_path: yes, link_step: 3.871, ratio: 3.96}, expect: error, source: model-computed}

  - value: link_of_shaft
    clause: "2.4"
    title: Name of a shaft's link
    for_each: shaft_lines.*.shafts.*
    type: text
    formula: link
    examples:
      - {given: {link: M20x2.5}, expect: M20x2.5, source: model-computed}

  - value: link_of_coupling
    clause: "2.4"
    title: Name of an elastic coupling's link
    for_each: shaft_lines.*.elastic_couplings.*
    type: text
    formula: link
    examples:
      - {given: {link: M20x2.5}, expect: M20x2.5, source: model-computed}
