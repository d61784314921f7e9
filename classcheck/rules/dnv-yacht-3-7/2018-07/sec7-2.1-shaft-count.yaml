# Several shafts earn a smaller rule diameter, so each of them must be described.
id: shaft-count
title: Number of propulsion shafts
applies: given(lines) and given(propulsion_shafts)
inputs:
  lines: {from: shaft_lines}
  waterjets: {from: waterjets}
  propulsion_shafts: {from: vessel.propulsion_shafts}
  line_speeds: {from: shaft_lines.*.speed, unit: rpm}
  jet_walls: {from: waterjets.*.duct_thickness, unit: mm}
rules:
  - value: n_shafts_described
    clause: Sec.7 [2.1]
    title: Number of shaft lines and waterjets that are described, counted from their speeds and their duct walls
    cases:
      - when: given(waterjets)
        formula: count_of(line_speeds) + count_of(jet_walls)
      - formula: count_of(line_speeds)
  - check: shafts-described
    clause: Sec.7 [2.1]
    also: ["Sec.7 [2.2]", "Sec.7 [2.3]", "Sec.7 [2.4.1]", "Sec.7 [2.4.2]", "Sec.7 [3]"]
    title: Every propulsion shaft is described
    require: n_shafts_described >= propulsion_shafts
    on_failure: incomplete
    needs: shaft_lines
    caution: The vessel has {propulsion_shafts} propulsion shafts. Describe each of them.
