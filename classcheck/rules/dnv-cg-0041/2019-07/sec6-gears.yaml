id: gear-torques
title: Ice torque on reduction gears
for_each: shaft_lines.*.gears.*
if_absent: not-applicable
clauses:
  Sec.6 [1]: {title: Torque levels for the gear, needs: "DNVGL-CG-0036, for the strength of the teeth"}
load_cases:
  gear_block: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
rules:
  - value: T_gear_block
    clause: Sec.6 [1]
    title: Torque of one of ten blocks for the tooth roots and flanks; T_average plus its amplitude, but at most T_peak
    over: gear_block
    unit: kNm
    formula: min(T_peak, T_average + (1 - (gear_block - 1)/10) * T_Amax)
    examples:
      - {given: {T_peak: 771.1 kNm, T_average: 475.6 kNm, gear_block: 4, T_Amax: 198.1 kNm}, expect: 614.270 kNm, source: model-computed}

  - value: n_gear_block
    clause: Sec.6 [1]
    title: Number of ice torque cycles in that block, counted on the shaft line and not on a tooth
    over: gear_block
    cases:
      - when: gear_block == 1
        formula: n_0_torque**(1/10)
      - formula: n_0_torque**(gear_block/10) - n_0_torque**((gear_block - 1)/10)
    examples:
      - {given: {gear_block: 6, n_0_torque: 6.439e7}, expect: 40425.4, source: model-computed}
      - {given: {gear_block: 1, n_0_torque: 6.722e7}, expect: 6.06387, source: model-computed}

  - value: T_scuffing
    clause: Sec.6 [1]
    title: Torque for the gear's scuffing calculation
    unit: kNm
    formula: T_peak
    examples:
      - {given: {T_peak: 707.9 kNm}, expect: 707.900 kNm, source: model-computed}

  - value: T_A_subsurface
    clause: Sec.6 [1]
    also: ["Sec.5 [3.1]"]
    title: Torque amplitude that is exceeded 3e6 times; zero if there are fewer cycles than that
    unit: kNm
    valid: n_0_torque > 1
    formula: T_Amax * max(1 - log10(3e6) / log10(n_0_torque), 0)
    examples:
      - {given: {T_Amax: 223.3 kNm, n_0_torque: 5.563e7}, expect: 36.5623 kNm, source: model-computed}
      - {given: {T_Amax: 188.6 kNm, n_0_torque: 1.027}, expect: 0.00000 kNm, source: model-computed}

  - value: T_subsurface
    clause: Sec.6 [1]
    title: Response torque at 3e6 cycles for subsurface fatigue; T_average plus that amplitude, but at most T_peak
    unit: kNm
    formula: min(T_peak, T_average + T_A_subsurface)
    doubts:
      - >-
        The text gives the Weibull distribution for the amplitude only, and does not say what mean it rides on. The average
        torque during milling is taken, which is the safe side.
    examples:
      - {given: {T_peak: 665.1 kNm, T_average: 520.9 kNm, T_A_subsurface: 33.2 kNm}, expect: 554.100 kNm, source: model-computed}

  - check: gear-tooth-root
    like: iacs-i3@rev2/gear-tooth-root
    clause: Sec.6 [1]
    title: Safety of the tooth roots, where the design states it
    note: DNV's own factor is not on file. This is that of IACS UR I3 6.5.5.2.
    inputs:
      S_F: {from: tooth_root_safety}
    applies: given(S_F)
    examples:
      - {given: {S_F: 1.52}, expect: pass, utilisation: 0.986842, source: model-computed}
      - {given: {S_F: 1.413}, expect: fail, utilisation: 1.06157, source: model-computed}

  - check: gear-pitting
    like: iacs-i3@rev2/gear-pitting
    clause: Sec.6 [1]
    title: Safety of the flanks against pitting, where the design states it
    note: DNV's own factor is not on file. This is that of IACS UR I3 6.5.5.2.
    inputs:
      S_H: {from: pitting_safety}
    applies: given(S_H)
    examples:
      - {given: {S_H: 1.216}, expect: pass, utilisation: 0.986842, source: model-computed}
      - {given: {S_H: 1.184}, expect: fail, utilisation: 1.01351, source: model-computed}

  - check: gear-scuffing
    like: iacs-i3@rev2/gear-scuffing
    clause: Sec.6 [1]
    title: Safety of the flanks against scuffing, where the design states it
    note: DNV's own factor is not on file. This is that of IACS UR I3 6.5.5.2.
    inputs:
      S_S: {from: scuffing_safety}
    applies: given(S_S)
    examples:
      - {given: {S_S: 1.251}, expect: pass, utilisation: 0.959233, source: model-computed}
      - {given: {S_S: 1.185}, expect: fail, utilisation: 1.01266, source: model-computed}

  - review: gear-ice-strength
    clause: Sec.6 [1]
    title: Strength of the gear at these torque levels
    documents: [gear-calculation]
    text: >-
      Rate the teeth by DNVGL-CG-0036: roots and pitting under the blocks, scuffing at T_scuffing, and the subsurface at
      T_subsurface. A subsurface safety factor with some margin on the required one makes a closer study needless.
