id: rod-threads
title: Threads of the push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
applies: rod_driven and (crosshead_joint == 'thread' or given(threads))
inputs:
  crosshead_joint: {from: shaft_lines.*.propeller.mechanism.rod.crosshead_joint}
  threads: {from: shaft_lines.*.propeller.mechanism.rod.threads}
  member: {from: member}
  D_ppthr: {from: diameter, unit: mm}
  L_ppthr: {from: length, unit: mm}
  D_ppo: {from: bore, unit: mm}
  D_sleeve: {from: outer_diameter, unit: mm}
  sigma_yown: {from: material.yield_strength, unit: MPa}
  sigma_yrod: {from: shaft_lines.*.propeller.mechanism.rod.material.yield_strength, unit: MPa}
rules:
  - value: sigma_ythr
    clause: Sec.3 [5.8.2]
    title: Yield strength of the threaded member, rod or sleeve
    unit: MPa
    formula: sigma_yrod if member == 'rod' else sigma_yown
  - value: sigma_ppthr
    clause: Sec.3 [5.8.2]
    title: Axial stress in the threaded section, inside the thread of a rod or outside that of a sleeve
    over: load
    unit: MPa
    cases:
      - when: member == 'rod'
        formula: F_crp / (pi/4 * (D_ppthr**2 - D_ppo**2))
      - formula: F_crp / (pi/4 * (D_sleeve**2 - D_ppthr**2))
    valid: D_ppo < D_ppthr if member == 'rod' else D_ppthr < D_sleeve
  - check: rod-thread-yield
    clause: Sec.3 [5.8.2]
    title: A threaded section against yielding
    over: load
    require: sigma_ppthr <= sigma_ythr
  - value: rho_ppthr
    clause: Sec.3 [5.8.2]
    title: Share of the thread that carries load
    empirical: yes
    formula: 1 - 0.37 * D_ppthr**-0.15
  - value: sigma_ppthr_max
    clause: Sec.3 [5.8.2]
    title: Axial stress in the threaded section at which all threads yield in shear
    unit: MPa
    formula: rho_ppthr * sigma_ythr / sqrt(3) * L_ppthr / (pi/4 * D_ppthr)
    doubts:
      - For a solid rod, equilibrium gives π times this limit. Applied as printed, which is the safe side.
  - check: rod-thread-shear
    clause: Sec.3 [5.8.2]
    title: The threads against shearing off
    over: load
    require: sigma_ppthr <= sigma_ppthr_max
