id: line-parts
title: Parts that the shaft line implies
for_each: shaft_lines.*
inputs:
  model: {from: torsional_model}
  gears: {from: gears}
rules:
  - value: spring_of_part
    like: fsicr@2021/spring_of_part
    clause: Sec.4 [1]
    title: Name of the spring that stands for a shaft or an elastic coupling
    for_each:
      shaft: shaft_lines.*.shafts.*
      elastic coupling: shaft_lines.*.elastic_couplings.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    examples:
      - {given: {link: none}, expect: none, source: model-computed}

  - value: mesh_of_gear
    like: fsicr@2021/mesh_of_gear
    clause: Sec.4 [1]
    title: Name of the mesh that stands for a gear
    for_each: shaft_lines.*.gears.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    examples:
      - {given: {link: none}, expect: none, source: model-computed}

  - value: springs_left_out
    like: fsicr@2021/springs_left_out
    clause: Sec.4 [1]
    title: Number of springs between a drive and the propeller that no shaft or elastic coupling names
    applies: given(model)

  - value: meshes_left_out
    like: fsicr@2021/meshes_left_out
    clause: Sec.4 [1]
    title: Number of meshes between a drive and the propeller that no gear names
    applies: given(model)

  - check: springs-described
    like: fsicr@2021/springs-described
    clause: Sec.4 [1]
    also: ["Sec.5 [3]", "Sec.5 [3.3]", "App.A [1]", "App.A [2]"]
    title: Each spring that carries the propeller's torque is described as a shaft or an elastic coupling
    applies: given(model)
    on_failure: incomplete
    needs: shafts
    caution: Describe the part under shafts or elastic_couplings, with the spring's name as its model_link.
    examples:
      - {given: {springs_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {springs_left_out: 0.3484, model: given}, expect: incomplete, source: model-computed}

  - check: meshes-described
    like: fsicr@2021/meshes-described
    clause: Sec.4 [1]
    also: ["Sec.6 [1]"]
    title: Each mesh that carries the propeller's torque is described as a gear
    applies: given(model)
    on_failure: incomplete
    needs: gears
    caution: Describe the gear, with the mesh's name as its model_link.
    examples:
      - {given: {meshes_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {meshes_left_out: 0.3315, model: given}, expect: incomplete, source: model-computed}

  - check: gear-described
    like: fsicr@2021/gear-described
    clause: Sec.4 [1]
    also: ["Sec.6 [1]"]
    title: A line with a part that turns at another speed than the propeller describes its gear
    applies: any_of(beyond_gear)
    on_failure: incomplete
    needs: gears
    caution: A part does not turn at the propeller's speed, so the line has a gear. Describe it.
    examples:
      - {given: {gears: given}, expect: pass, source: model-computed}
      - {given: {}, expect: incomplete, source: model-computed}

  - check: propeller-shaft-described
    clause: Sec.5 [3.4]
    also: ["Sec.5 [3]"]
    title: One of the shafts described is the propeller shaft
    require: any_of(is_propeller_shaft)
    on_failure: incomplete
    needs: shafts
    caution: "Describe the propeller shaft, with `kind: propeller shaft`."
    examples:
      - {given: {is_propeller_shaft: [yes, yes, yes]}, expect: pass, source: model-computed}
      - {given: {is_propeller_shaft: [no, no, no]}, expect: incomplete, source: model-computed}
