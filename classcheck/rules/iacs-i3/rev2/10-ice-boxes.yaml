id: ice-boxes
title: Ice boxes
for_each: vessel.ice_boxes.*
clauses:
  "10.2": Number and volume
  "10.3": Separation of ice and air
  "10.4": Inlet valves
  "10.5": Vents and shut-off valves
  "10.6": Freezing
  "10.7": Recirculation
  "10.8": Access
  "10.9": Openings in the shell
inputs:
  V: {from: volume, unit: m3}
  P_installed: {from: vessel.installed_power, unit: kW}
  A_return: {from: recirculation_area, unit: m2}
  A_discharge: {from: discharge_area, unit: m2}
  A_inlet: {from: inlet_area, unit: m2}
  A_open: {from: opening_area, unit: m2}
  w_open: {from: opening_width, unit: mm}
rules:
  - check: ice-box-count
    clause: "10.2"
    title: Number of ice boxes
    for_each: vessel
    inputs:
      volumes: {from: vessel.ice_boxes.*.volume, unit: m3}
    cases:
      - when: ice_class in ('PC6', 'PC7')
        require: count_of(volumes) >= 1
      - require: count_of(volumes) >= 2
    examples:
      - {given: {ice_class: PC7, volumes: [24.66 m3, 22.33 m3, 24.47 m3]}, expect: pass, utilisation: 0.333333, source: model-computed}
      - {given: {ice_class: PC3, volumes: [10.22 m3, 12.59 m3, 14.19 m3]}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {ice_class: PC2, volumes: [12.72 m3, 10.07 m3, 12.5 m3]}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {ice_class: PC5, volumes: [11.06 m3, 12.81 m3, 13.26 m3]}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {ice_class: PC4, volumes: [13.47 m3, 12.71 m3, 14.55 m3]}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {ice_class: PC6, volumes: [14.01 m3, 10.73 m3, 11.15 m3]}, expect: pass, utilisation: 0.333333, source: model-computed}
      - {given: {ice_class: PC1, volumes: [21.46 m3, 17.48 m3, 19.89 m3]}, expect: pass, utilisation: 0.666667, source: model-computed}
      - {given: {ice_class: PC5, volumes: [7.3 m3]}, expect: fail, utilisation: 2.00000, source: model-computed}
      - {given: {ice_class: PC6, volumes: [7.3 m3]}, expect: pass, utilisation: 1.00000, source: model-computed}

  - check: ice-box-volume
    clause: "10.2"
    title: Volume of the ice box
    require: V >= 1 [m3] * P_installed / 750 [kW]
    doubts:
      - The volume follows the sentence on PC1 to PC5. It is asked of PC6 and PC7 too, which is the safe side.
    examples:
      - {given: {V: 11.95 m3, P_installed: 9036 kW}, expect: fail, utilisation: 1.00820, source: model-computed}
      - {given: {V: 12.06 m3, P_installed: 8899 kW}, expect: pass, utilisation: 0.983858, source: model-computed}

  - review: ice-box-arrangement
    clause: "10.3"
    also: ["10.4", "10.5", "10.6", "10.8", "10.9"]
    title: Arrangement of the ice box
    holds_at_any_load: yes
    text: >-
      Confirm from the drawings: ice and air are separated out; full-bore inlet valves sit on the box itself; box and sea
      bays are vented and have shut-off valves on the shell; they and the side valves above the waterline cannot freeze;
      there is access from above, by removable gratings or by manholes above the deepest waterline; low-pressure steam
      clears the gratings through screw-down non-return valves. A single box is best near the centreline.

  - check: ice-box-recirculation
    clause: "10.7"
    title: Section of the pipes that return cooling water to the box
    require: A_return >= A_discharge
    examples:
      - {given: {A_return: 0.1162 m2, A_discharge: 0.1148 m2}, expect: pass, utilisation: 0.987952, source: model-computed}
      - {given: {A_return: 0.1218 m2, A_discharge: 0.1303 m2}, expect: fail, utilisation: 1.06979, source: model-computed}

  - check: ice-box-open-area
    clause: "10.9"
    title: Net area of the openings in the shell
    require: A_open >= 5 * A_inlet
    examples:
      - {given: {A_open: 0.5367 m2, A_inlet: 0.1035 m2}, expect: pass, utilisation: 0.964226, source: model-computed}
      - {given: {A_open: 0.9462 m2, A_inlet: 0.1898 m2}, expect: fail, utilisation: 1.00296, source: model-computed}

  - check: ice-box-opening-width
    clause: "10.9"
    title: Size of the holes or slots in the shell
    require: w_open >= 20 [mm]
    examples:
      - {given: {w_open: 21.48 mm}, expect: pass, utilisation: 0.931099, source: model-computed}
      - {given: {w_open: 19.49 mm}, expect: fail, utilisation: 1.02617, source: model-computed}
