id: part-speeds
title: The speed of each part of a shaft line
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
clauses:
  "2.2": The speed of each part of a shaft line
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  kind: {from: kind}
  u_given: {from: speed_ratio}
  share_given: {from: power_share, unit: ""}
  ratio: {from: ratio}
  gears: {from: shaft_lines.*.gears}
  no_gears: {is_none: shaft_lines.*.gears}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
rules:
  - value: wheel_speed_ratio
    clause: "2.2"
    title: Speed of a gear's wheel over the propeller's; 1 where it is not given
    for_each: shaft_lines.*.gears.*
    formula: u_given if given(u_given) else 1

  - value: pinion_speed_ratio
    clause: "2.2"
    title: Speed of a gear's pinion over the propeller's
    for_each: shaft_lines.*.gears.*
    formula: wheel_speed_ratio * ratio

  - value: slowest_wheel
    clause: "2.2"
    title: Speed of the line's slowest gear wheel over the propeller's
    for_each: shaft_lines.*
    applies: given(gears)
    formula: min_of(wheel_speed_ratio)

  - value: fastest_pinion
    clause: "2.2"
    title: Speed of the line's fastest pinion over the propeller's
    for_each: shaft_lines.*
    applies: given(gears)
    formula: max_of(pinion_speed_ratio)

  - check: wheel-turns-with-propeller
    clause: "2.2"
    title: The wheel of one gear turns at the propeller's speed
    applies: part == 'gear' and given(u_given) and u_given <= slowest_wheel
    require: u_given <= 1.02
    on_failure: error
    caution: >-
      A gear's speed_ratio is that of its wheel, not of its pinion. It is 1 for the gear next to the propeller. Correct
      it, or describe that gear too.

  - check: propeller-shaft-speed
    clause: "2.2"
    title: The propeller shaft turns at the propeller's speed
    applies: part == 'shaft' and given(u_given) and kind == 'propeller shaft'
    require: 0.98 <= u_given <= 1.02
    on_failure: error
    caution: Correct speed_ratio, or the kind of the shaft.

  - check: speed-without-gear
    clause: "2.2"
    title: Each part of a line with no gears turns at the propeller's speed
    applies: no_gears and given(u_given)
    require: 0.98 <= u_given <= 1.02
    on_failure: error
    caution: "The line says `gears: none`. Correct that, or speed_ratio."

  - check: speed-within-gears
    clause: "2.2"
    title: No part turns faster than the gears can drive it
    applies: given(gears) and given(u_given) and not given(model)
    require: u_given <= 1.02 * max(fastest_pinion, 1)
    on_failure: review
    caution: The gears give a speed ratio of {fastest_pinion} at most. Correct speed_ratio, or describe the further gear.

  - value: part_is_fast
    clause: "2.2"
    title: The part is said to turn faster than the propeller
    type: flag
    formula: given(u_given) and u_given > 1.02

  - value: line_has_fast_part
    clause: "2.2"
    title: A part of the line is said to turn faster than the propeller
    for_each: shaft_lines.*
    type: flag
    formula: any_of(part_is_fast)

  - check: gear-ratio-given
    clause: "2.2"
    title: A gear gives its ratio where a part's speed rests on it
    for_each: shaft_lines.*.gears.*
    applies: not given(model) and line_has_fast_part
    require: given(ratio)
    on_failure: incomplete
    needs: ratio
    caution: A higher speed lowers a part's torque. Give the gear's ratio, so that the speeds can be checked.

  - value: modelled_speed_ratio
    clause: "2.2"
    title: Speed of the part over the propeller's, in the torsional model
    applies: given(model) and given(link)
    method: {call: torsion.link, output: ratio, arguments: &link {model: model, link: link, power: P, speed: n_n}}

  - check: speed-agrees-with-model
    clause: "2.2"
    title: The part's speed agrees with the torsional model
    applies: given(model) and given(link) and given(u_given)
    require: 0.98 * modelled_speed_ratio <= u_given <= 1.02 * modelled_speed_ratio
    on_failure: error
    caution: The model gives {modelled_speed_ratio}. Correct speed_ratio, model_link or the meshes.

  - value: part_speed_ratio
    clause: "2.2"
    title: Speed of the part over the propeller's
    cases:
      - when: given(model) and given(link)
        formula: modelled_speed_ratio
      - when: no_gears or (part == 'shaft' and kind == 'propeller shaft')
        formula: 1
      - formula: u_given

  - value: part_power_share
    clause: "2.2"
    title: Power through the part over the propeller's; from the model, or as given, or else all of it
    cases:
      - when: given(model) and given(link)
        method: {call: torsion.link, output: power_share, arguments: *link}
      - when: given(share_given)
        formula: share_given
      - formula: 1

  - check: part-of-the-power
    clause: "2.2"
    title: A part carries the whole power of its line
    applies: given(share_given) and not given(model)
    require: share_given >= 1
    on_failure: review
    caution: >-
      Its torque is lowered in proportion. Show that the rest of the power takes another path, as from a second engine.
