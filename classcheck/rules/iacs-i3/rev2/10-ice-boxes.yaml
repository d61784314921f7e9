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

  - check: ice-box-volume
    clause: "10.2"
    title: Volume of the ice box
    require: V >= 1 [m3] * P_installed / 750 [kW]
    doubts:
      - The volume follows the sentence on PC1 to PC5. It is asked of PC6 and PC7 too, which is the safe side.

  - review: ice-box-arrangement
    clause: "10.3"
    also: ["10.4", "10.5", "10.6", "10.8", "10.9"]
    title: Arrangement of the ice box
    text: >-
      Confirm from the drawings: ice and air are separated out; full-bore inlet valves sit on the box itself; box and sea
      bays are vented and have shut-off valves on the shell; they and the side valves above the waterline cannot freeze;
      there is access from above, by removable gratings or by manholes above the deepest waterline; low-pressure steam
      clears the gratings through screw-down non-return valves. A single box is best near the centreline.

  - check: ice-box-recirculation
    clause: "10.7"
    title: Section of the pipes that return cooling water to the box
    require: A_return >= A_discharge

  - check: ice-box-open-area
    clause: "10.9"
    title: Net area of the openings in the shell
    require: A_open >= 5 * A_inlet

  - check: ice-box-opening-width
    clause: "10.9"
    title: Size of the holes or slots in the shell
    require: w_open >= 20 [mm]
