id: waterjets
title: Waterjet ducts
for_each: waterjets.*
if_absent: not-applicable
clauses:
  "Sec.5 [1]": Principles
  "Sec.5 [1.1]": Forces from the jet
  "Sec.5 [1.2]": Load path and deflections
  "Sec.5 [1.3]": Detailing for fatigue
  "Sec.5 [2]": The duct
  "Sec.5 [2.1]": Position at the transom
  "Sec.5 [2.2]": Shape of the tunnel
  "Sec.5 [3]": Loads
  "Sec.5 [3.1]": Loading conditions
  "Sec.5 [4]": Stress limits
  "Sec.5 [4.1]": {title: Crash stop, needs: "the permissible stress of the yacht rules, Pt.3 Ch.4 Sec.3 [6.2.3] or Ch.5"}
  "Sec.5 [4.2]": {title: Fatigue, needs: "an S-N curve for the detail, such as those of ECCS for aluminium"}
load_cases:
  jet_load: [reversing, steering, pitching]
inputs:
  booster: {from: booster}
  proven_duct: {from: proven_duct}
  t_duct: {from: duct_thickness, unit: mm}
  t_bottom: {from: bottom_thickness, unit: mm}
  v_reversing: {from: reversing_speed, unit: kn}
  sigma_crash: {from: crash_stop_stress, unit: MPa}
  sigma_allowed: {from: permissible_stress, unit: MPa}
  life_years: {from: design_life_years}
  n_reversing: {from: reversing.cycles}
  n_steering: {from: steering.cycles}
  n_pitching: {from: pitching.cycles}
  N_reversing: {from: reversing.endurance}
  N_steering: {from: steering.endurance}
  N_pitching: {from: pitching.endurance}
rules:
  - review: jet-load-path
    clause: Sec.5 [1.1]
    also: ["Sec.5 [1.2]"]
    title: The jet's forces reach the hull safely
    documents: [duct-analysis]
    text: >-
      Show strength and fatigue life along the path from nozzle through duct to aft body, under thrust, manoeuvring and
      vibration, with care for flanges, bolts, welds and attachments. The transom must move with the duct without hot
      spots in its welds, and neither may deflect more than the impeller shaft and its bearings tolerate.
  - check: jet-duct-thickness
    clause: Sec.5 [1.3]
    title: Duct wall against the bottom plating
    level: guidance
    unit: mm
    require: t_duct >= 1.5 * t_bottom
    examples:
      - {given: {t_duct: 15.3 mm, t_bottom: 9.769 mm}, expect: pass, utilisation: 0.957745, source: model-computed}
      - {given: {t_duct: 17.39 mm, t_bottom: 12.01 mm}, expect: fail, utilisation: 1.03594, source: model-computed}
  - review: jet-thin-duct
    clause: Sec.5 [1.3]
    title: A duct wall thinner than normal is justified
    applies: t_duct < 1.5 * t_bottom
    text: The wall is thinner than the clause normally asks. Show that the duct and its attachments have the fatigue life needed.
    examples:
      - {given: {t_duct: 15.14 mm, t_bottom: 10.3 mm}, expect: review, source: model-computed}
      - {given: {t_duct: 19.21 mm, t_bottom: 12.03 mm}, expect: not-applicable, source: model-computed}
  - review: jet-details
    clause: Sec.5 [1.3]
    title: Details around the duct suit fatigue loading
    level: guidance
    text: >-
      Prefer thick members to many stiffeners. Weld continuously, with no start or stop at a corner or an end, and grind
      toes where it helps. Connect stiffeners to frames for shear, and give brackets soft toes. Keep clear of scallops,
      sniped flanges at critical places and members that end on bare plate.
    doubts:
      - >-
        The copy used advises against scallops where stresses are low, though they do most harm where stresses are high.
        The item advises against them everywhere.
  - review: jet-transom
    clause: Sec.5 [2.1]
    title: The transom can flex around the duct
    text: >-
      Show enough free plate between the duct's flange and the side, the bottom and any neighbouring jet, and a fatigue
      design of the welds between that flange and the transom.
  - review: jet-tunnel-tests
    clause: Sec.5 [2.2]
    title: Tank tests support a new tunnel shape
    applies: not proven_duct
    text: Base the tunnel's shape and details on tank tests, and keep the report ready for the Society.
  - review: jet-loads
    clause: Sec.5 [3.1]
    title: The maker's loads are all considered
    text: >-
      Use the forces, moments and weights that the jet's maker states for a crash stop, full reversing, full steering and
      the overhung unit in pitching, and the impeller's pulses if the maker gives them. A booster has no manoeuvring loads.
  - check: jet-reversing-speed
    clause: Sec.5 [3.1]
    title: Speed at which the reversing load is taken
    applies: not booster
    unit: kn
    require: v_reversing >= 10 [kn]
    examples:
      - {given: {v_reversing: 10.67 kn}, expect: pass, utilisation: 0.937207, source: model-computed}
      - {given: {v_reversing: 9.924 kn}, expect: fail, utilisation: 1.00766, source: model-computed}
  - check: jet-crash-stop
    clause: Sec.5 [4.1]
    title: Stress in the supporting structure in a crash stop
    note: The stress is that of load combination LCB in Pt.3 Ch.4 Sec.4 Table 1.
    applies: not booster
    unit: MPa
    require: sigma_crash <= sigma_allowed
    examples:
      - {given: {sigma_crash: 66.5 MPa, sigma_allowed: 112.6 MPa}, expect: pass, utilisation: 0.590586, source: model-computed}
      - {given: {sigma_crash: 95.02 MPa, sigma_allowed: 92.29 MPa}, expect: fail, utilisation: 1.02958, source: model-computed}
  - check: jet-design-life
    clause: Sec.5 [4.2]
    title: Years of service behind the load cycles
    require: life_years >= 25
    examples:
      - {given: {life_years: 27.24}, expect: pass, utilisation: 0.917768, source: model-computed}
      - {given: {life_years: 23.32}, expect: fail, utilisation: 1.07204, source: model-computed}
  - value: n_jet_min
    clause: Sec.5 [4.2]
    title: Least number of cycles normally assumed for this kind of load
    over: jet_load
    applies: jet_load == 'pitching' or not booster
    table:
      keys: [jet_load]
      rows: {reversing: 1e5, steering: 5e7, pitching: 5e7}
    examples:
      - {given: {jet_load: pitching, booster: yes}, expect: 5.00000e+07, source: model-computed}
      - {given: {jet_load: steering}, expect: 5.00000e+07, source: model-computed}
      - {given: {jet_load: reversing}, expect: 100000, source: model-computed}
  - value: n_jet
    clause: Sec.5 [4.2]
    title: Number of cycles that the design assumes for this kind of load
    over: jet_load
    applies: jet_load == 'pitching' or not booster
    table:
      keys: [jet_load]
      rows: {reversing: n_reversing, steering: n_steering, pitching: n_pitching}
    examples:
      - {given: {jet_load: pitching, n_pitching: 5.589e7, booster: yes}, expect: 5.58900e+07, source: model-computed}
      - {given: {jet_load: steering, n_steering: 5.498e7}, expect: 5.49800e+07, source: model-computed}
      - {given: {jet_load: reversing, n_reversing: 123500}, expect: 123500, source: model-computed}
  - check: jet-cycles
    clause: Sec.5 [4.2]
    title: Load cycles assumed
    level: guidance
    over: jet_load
    applies: jet_load == 'pitching' or not booster
    require: n_jet >= n_jet_min
    examples:
      - {given: {n_jet: 4.462e7, n_jet_min: 4.324e7, jet_load: pitching, booster: yes}, expect: pass, utilisation: 0.969072, source: model-computed}
      - {given: {n_jet: 117500, n_jet_min: 127700}, expect: fail, utilisation: 1.08681, source: model-computed}
  - review: jet-fewer-cycles
    clause: Sec.5 [4.2]
    title: Fewer cycles than normal are justified
    over: jet_load
    applies: (jet_load == 'pitching' or not booster) and n_jet < n_jet_min
    text: State the service restriction and the operating hours that the lower number of cycles rests on.
    examples:
      - {given: {jet_load: pitching, booster: yes, n_jet: 3.468e7, n_jet_min: 5.054e7}, expect: review, source: model-computed}
  - value: D_jet
    clause: Sec.5 [4.2]
    title: Miner-Palmgren damage sum, cycles n over endurance N, of reversing, steering and pitching (a booster, pitching only)
    substantiable: yes
    cases:
      - when: booster
        formula: n_pitching / N_pitching
      - formula: n_reversing / N_reversing + n_steering / N_steering + n_pitching / N_pitching
    examples:
      - {given: {booster: no, n_pitching: 4.455e7, N_pitching: 2.974e8, n_reversing: 120300, N_reversing: 696100, n_steering: 6.021e7, N_steering: 1.737e8}, expect: 0.669250, source: model-computed}
      - {given: {booster: yes, n_pitching: 3.288e7, N_pitching: 1.312e8}, expect: 0.250610, source: model-computed}
  - check: jet-fatigue
    clause: Sec.5 [4.2]
    title: Fatigue damage of the duct's governing detail
    note: The Society may ask for a fine-mesh finite element model of the duct.
    require: D_jet <= 1
    doubts:
      - The clause names the Miner-Palmgren rule but no limit on its sum. The rule's own limit of 1 is applied.
    examples:
      - {given: {D_jet: 1.017}, expect: fail, utilisation: 1.01700, source: model-computed}
      - {given: {D_jet: 0.2447}, expect: pass, utilisation: 0.244700, source: model-computed}
