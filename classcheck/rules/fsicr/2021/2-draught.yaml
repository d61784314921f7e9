id: draught
title: Ice class draught
for_each: hull
clauses:
  "2": Ice class draught
  "2.1": Upper and lower ice waterlines
  "2.2": Greatest and least draught
inputs:
  Delta: {from: upper_waterline.displacement, unit: t}
  T_fore: {from: lower_waterline.forward_draught, unit: m}
  T_least: {from: upper_waterline.least_draught, unit: m}
  T_summer: {from: summer_draught, unit: m}
  T_fresh: {from: fresh_water_draught, unit: m}
  keel_laid: {from: vessel.keel_date}
rules:
  - review: ice-waterlines
    clause: "2.1"
    title: The ice waterlines enclose all loading conditions in ice
    holds_at_any_load: yes
    text: Show that each waterline meant for service in ice lies between the upper and the lower ice waterline.
  - review: draught-limits
    clause: "2.2"
    title: Draught limits are recorded and can be kept
    holds_at_any_load: yes
    text: >-
      Show that the master has the limits on draught and trim, with allowance for salinity, that the class certificate
      states them fore, amidships and aft, and that the ship still makes way in ice when in ballast.
  - value: mark_due
    clause: "2.2"
    title: The ship needs the warning triangle and the ice draught mark
    type: flag
    cases:
      - when: given(keel_laid) and keel_laid < date('2007-07-01')
        formula: T_summer > T_least
      - formula: T_fresh > T_least
    note: A ship counts as built on the day its keel was laid.
    examples:
      - {given: {keel_laid: 1992-09-14, T_summer: 3.437 m, T_least: 7.833 m}, expect: no, source: model-computed}
      - {given: {T_least: 5.729 m, T_fresh: 5.91 m}, expect: yes, source: model-computed}
  - review: ballast-freezing
    clause: "2.2"
    title: Ballast water is kept from freezing
    holds_at_any_load: yes
    text: Show frost protection for each tank above the lower ice waterline that must be filled to reach that line.
  - value: T_fore_min
    clause: "2.2"
    title: Least forward draught, Eq. 2.1 with its cap
    unit: m
    empirical: yes
    formula: min((2 + 0.00025*Delta) * h_i, 4*h_i)
    examples:
      - {given: {Delta: 5052 t, h_i: 0.6387 m}, expect: 2.08408 m, source: model-computed}
      - {given: {Delta: 9715 t, h_i: 0.7339 m}, expect: 2.93560 m, source: model-computed}
  - check: forward-draught
    clause: "2.2"
    title: Forward draught at the lower ice waterline
    unit: m
    require: T_fore >= T_fore_min
    examples:
      - {given: {T_fore: 4.332 m, T_fore_min: 3.472 m}, expect: pass, utilisation: 0.801477, source: model-computed}
      - {given: {T_fore: 4.332 m, T_fore_min: 4.388 m}, expect: fail, utilisation: 1.01293, source: model-computed}
