id: stern
title: The stern around a propeller
for_each: shaft_lines.*.propeller
clauses:
  "4.8": Stern
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
  position: {from: position}
  clearance: {from: hull_clearance, unit: m}
  l_shell: {from: strengthened_shell_length, unit: m}
rules:
  - review: stern-with-thrusters
    clause: "4.8"
    title: Stern structure of a ship with azimuthing thrusters
    level: guidance
    applies: azimuthing
    text: Allow for the heavier ice loads that a more agile ship puts on its stern.
  - check: propeller-clearance
    clause: "4.8"
    title: Clearance between propeller and hull
    level: guidance
    unit: m
    require: clearance >= h_i
    errata:
      - printed: h0 (see 4.2.1)
        applied: h_i, the level ice thickness
        reason: Clause 4.2.1 has no h0, only h_i and a fraction h of it. The h0 of 6.2 is the depth of the shaft.
        unsafe: no
    examples:
      - {given: {clearance: 1.362 m, h_i: 0.9948 m}, expect: pass, utilisation: 0.730396, source: model-computed}
      - {given: {clearance: 0.7505 m, h_i: 0.9146 m}, expect: fail, utilisation: 1.21865, source: model-computed}
  - check: wing-propeller-shell
    clause: "4.8"
    title: Strengthening down to the tank top, forward and aft of a wing propeller
    applies: position == 'wing'
    unit: m
    require: l_shell >= 1.5 [m]
    examples:
      - {given: {l_shell: 1.52 m, position: wing}, expect: pass, utilisation: 0.986842, source: model-computed}
      - {given: {l_shell: 1.481 m}, expect: fail, utilisation: 1.01283, source: model-computed}
  - review: wing-shaft-bossing
    clause: "4.8"
    title: Bossing or struts of a wing shaft
    applies: position == 'wing' and not azimuthing
    text: Show that a plated bossing encloses shaft and stern tube, or that open struts and their roots are fit for ice.
    examples:
      - {given: {position: wing, azimuthing: no}, expect: review, source: model-computed}
