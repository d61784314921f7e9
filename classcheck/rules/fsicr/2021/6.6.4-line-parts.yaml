id: line-parts
title: Parts that the shaft line implies
for_each: shaft_lines.*
inputs:
  model: {from: torsional_model}
  gears: {from: gears}
rules:
  - value: spring_of_part
    clause: 6.6.4
    title: Name of the spring that stands for a shaft or an elastic coupling
    for_each:
      shaft: shaft_lines.*.shafts.*
      elastic coupling: shaft_lines.*.elastic_couplings.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    formula: link
    examples:
      - {given: {link: intermediate}, expect: intermediate, source: model-computed}

  - value: mesh_of_gear
    clause: 6.6.4
    title: Name of the mesh that stands for a gear
    for_each: shaft_lines.*.gears.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    formula: link
    examples:
      - {given: {link: gear}, expect: gear, source: model-computed}

  - value: springs_left_out
    clause: 6.6.4
    title: Number of springs between a drive and the propeller that no shaft or elastic coupling names
    applies: given(model)
    method: {call: torsion_parts.springs_without_part, output: count, arguments: {model: model, links: each(spring_of_part)}}

  - value: meshes_left_out
    clause: 6.6.4
    title: Number of meshes between a drive and the propeller that no gear names
    applies: given(model)
    method: {call: torsion_parts.meshes_without_gear, output: count, arguments: {model: model, links: each(mesh_of_gear)}}

  - check: springs-described
    clause: 6.6.4
    also: [6.6.4.1]
    title: Each spring that carries the propeller's torque is described as a shaft or an elastic coupling
    applies: given(model)
    require: springs_left_out == 0
    on_failure: incomplete
    needs: shafts
    caution: Describe the part under shafts or elastic_couplings, with the spring's name as its model_link.
    examples:
      - {given: {springs_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {springs_left_out: 0.3197, model: given}, expect: incomplete, source: model-computed}

  - check: meshes-described
    clause: 6.6.4
    title: Each mesh that carries the propeller's torque is described as a gear
    applies: given(model)
    require: meshes_left_out == 0
    on_failure: incomplete
    needs: gears
    caution: Describe the gear, with the mesh's name as its model_link.
    examples:
      - {given: {meshes_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {meshes_left_out: 0.3257, model: given}, expect: incomplete, source: model-computed}

  - check: gear-described
    clause: 6.6.4
    title: A line with a part that turns at another speed than the propeller describes its gear
    applies: any_of(beyond_gear)
    require: given(gears)
    on_failure: incomplete
    needs: gears
    caution: A part does not turn at the propeller's speed, so the line has a gear. Describe it.
    examples:
      - {given: {gears: given, beyond_gear: [yes, no, yes]}, expect: pass, source: model-computed}
      - {given: {beyond_gear: [yes, no, no]}, expect: incomplete, source: model-computed}

  - check: elastic-coupling-described
    clause: 6.6.4
    title: A line that is said to have an elastic coupling describes it
    inputs:
      elastic_coupling: {from: elastic_coupling}
      couplings: {from: elastic_couplings}
    applies: given(elastic_coupling) and elastic_coupling
    require: given(couplings)
    on_failure: incomplete
    needs: elastic_couplings
    caution: "The line says `elastic_coupling: yes`. Describe the coupling."
    examples:
      - {given: {couplings: given, elastic_coupling: yes}, expect: pass, source: model-computed}
      - {given: {elastic_coupling: yes}, expect: incomplete, source: model-computed}
