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

  - value: n_gear_block
    clause: Sec.6 [1]
    title: Number of ice torque cycles in that block, counted on the shaft line and not on a tooth
    over: gear_block
    cases:
      - when: gear_block == 1
        formula: n_0_torque**(1/10)
      - formula: n_0_torque**(gear_block/10) - n_0_torque**((gear_block - 1)/10)

  - value: T_scuffing
    clause: Sec.6 [1]
    title: Torque for the gear's scuffing calculation
    unit: kNm
    formula: T_peak

  - value: T_A_subsurface
    clause: Sec.6 [1]
    also: ["Sec.5 [3.1]"]
    title: Torque amplitude that is exceeded 3e6 times; zero if there are fewer cycles than that
    unit: kNm
    valid: n_0_torque > 1
    formula: T_Amax * max(1 - log10(3e6) / log10(n_0_torque), 0)

  - value: T_subsurface
    clause: Sec.6 [1]
    title: Response torque at 3e6 cycles for subsurface fatigue; T_average plus that amplitude, but at most T_peak
    unit: kNm
    formula: min(T_peak, T_average + T_A_subsurface)
    doubts:
      - >-
        The text gives the Weibull distribution for the amplitude only, and does not say what mean it rides on. The average
        torque during milling is taken, which is the safe side.

  - review: gear-ice-strength
    clause: Sec.6 [1]
    title: Strength of the gear at these torque levels
    level: guidance
    text: >-
      Rate the teeth by DNVGL-CG-0036: roots and pitting under the blocks, scuffing at T_scuffing, and the subsurface at
      T_subsurface. A subsurface safety factor with some margin on the required one makes a closer study needless.
