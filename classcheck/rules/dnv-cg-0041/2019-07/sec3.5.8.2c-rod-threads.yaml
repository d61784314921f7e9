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
    examples:
      - {given: {member: sleeve, sigma_yrod: 564.1 MPa, sigma_yown: 691.1 MPa}, expect: 691.100 MPa, source: model-computed}
      - {given: {member: rod, sigma_yrod: 661.5 MPa, sigma_yown: 306.5 MPa}, expect: 661.500 MPa, source: model-computed}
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
    examples:
      - {given: {member: rod, F_crp: 521.5 kN, D_ppthr: 121.9 mm, D_ppo: 32.27 mm, D_sleeve: 188.1 mm}, expect: 48.0520 MPa, source: model-computed}
      - {given: {member: sleeve, F_crp: 1647 kN, D_ppthr: 121.9 mm, D_ppo: 55.82 mm, D_sleeve: 201.8 mm}, expect: 81.0801 MPa, source: model-computed}
      - {given: {member: rod, D_ppthr: 121.9 mm, D_ppo: 123.5 mm, D_sleeve: 188.1 mm}, expect: out-of-range, source: model-computed}
  - check: rod-thread-yield
    clause: Sec.3 [5.8.2]
    title: A threaded section against yielding
    over: load
    require: sigma_ppthr <= sigma_ythr
    examples:
      - {given: {sigma_ppthr: 110.7 MPa, sigma_ythr: 492.2 MPa}, expect: pass, utilisation: 0.224909, source: model-computed}
      - {given: {sigma_ppthr: 110.7 MPa, sigma_ythr: 109.3 MPa}, expect: fail, utilisation: 1.01281, source: model-computed}
  - value: rho_ppthr
    clause: Sec.3 [5.8.2]
    title: Share of the thread that carries load
    empirical: yes
    formula: 1 - 0.37 * D_ppthr**-0.15
    examples:
      - {given: {D_ppthr: 124.3 mm}, expect: 0.820514, source: model-computed}
  - value: sigma_ppthr_max
    clause: Sec.3 [5.8.2]
    title: Axial stress in the threaded section at which all threads yield in shear
    unit: MPa
    formula: rho_ppthr * sigma_ythr / sqrt(3) * L_ppthr / (pi/4 * D_ppthr)
    doubts:
      - For a solid rod, equilibrium gives π times this limit. Applied as printed, which is the safe side.
      - >-
        For a sleeve more than about twice as wide as its thread, equilibrium gives less than this limit. The check
        rod-thread-stripping covers that.
    examples:
      - {given: {rho_ppthr: 0.9454, sigma_ythr: 585.4 MPa, L_ppthr: 159.1 mm, D_ppthr: 138.5 mm}, expect: 467.346 MPa, source: model-computed}
  - check: rod-thread-shear
    clause: Sec.3 [5.8.2]
    title: The threads against shearing off
    over: load
    require: sigma_ppthr <= sigma_ppthr_max
    examples:
      - {given: {sigma_ppthr: 102.4 MPa, sigma_ppthr_max: 490.4 MPa}, expect: pass, utilisation: 0.208809, source: model-computed}
      - {given: {sigma_ppthr: 102.4 MPa, sigma_ppthr_max: 101.1 MPa}, expect: fail, utilisation: 1.01286, source: model-computed}
  - value: tau_ppthr
    clause: Sec.3 [5.8.2]
    title: Mean shear stress in the share of the thread that carries load
    note: By statics, the force over the cylinder at the thread's root. It does not depend on the member's other diameter.
    over: load
    unit: MPa
    formula: F_crp / (rho_ppthr * pi * D_ppthr * L_ppthr)
    examples:
      - {given: {F_crp: 344.2 kN, rho_ppthr: 0.8982, D_ppthr: 114.5 mm, L_ppthr: 83.19 mm}, expect: 12.8059 MPa, source: model-computed}
  - check: rod-thread-stripping
    clause: Sec.3 [5.8.2]
    title: The threads against shearing off, by statics
    over: load
    require: tau_ppthr <= sigma_ythr / sqrt(3)
    examples:
      - {given: {tau_ppthr: 350.2 MPa, sigma_ythr: 615 MPa}, expect: pass, utilisation: 0.986283, source: model-computed}
      - {given: {tau_ppthr: 359.4 MPa, sigma_ythr: 615 MPa}, expect: fail, utilisation: 1.01219, source: model-computed}
  - value: in_rod
    clause: Sec.3 [5.8.2]
    title: The thread is cut in the rod
    type: flag
    formula: member == 'rod'
    examples:
      - {given: {member: sleeve}, expect: no, source: model-computed}
      - {given: {member: rod}, expect: yes, source: model-computed}
  - check: rod-thread-members
    clause: Sec.3 [5.8.2]
    title: A threaded joint lists the rod's own thread
    for_each: shaft_lines.*.propeller.mechanism.rod
    applies: given(threads)
    require: any_of(in_rod)
    on_failure: incomplete
    needs: threads
    caution: "Only sleeves or nuts are listed. Add the thread that they sit on, with `member: rod`."
    examples:
      - {given: {in_rod: [no, no, no], threads: given}, expect: incomplete, source: model-computed}
      - {given: {in_rod: [yes, yes, yes], threads: given}, expect: pass, source: model-computed}
