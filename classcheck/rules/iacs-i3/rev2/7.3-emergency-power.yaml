id: emergency-power
title: Emergency power unit
for_each: vessel.emergency_power
clauses:
  "7.3": Emergency power units
inputs:
  starts: {from: starts}
  manual_start: {from: manual_start}
  further_starts: {from: second_source_starts}
rules:
  - check: emergency-starts
    clause: "7.3"
    title: Consecutive starts of the emergency unit from stored energy
    require: starts >= 3
    examples:
      - {given: {starts: 4}, expect: pass, utilisation: 0.750000, source: model-computed}
      - {given: {starts: 3}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {starts: 2}, expect: fail, utilisation: 1.50000, source: model-computed}

  - check: emergency-second-source
    clause: "7.3"
    title: Further starts from a second source within 30 minutes
    applies: not manual_start
    require: further_starts >= 3
    examples:
      - {given: {further_starts: 3}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {further_starts: 2}, expect: fail, utilisation: 1.50000, source: model-computed}

  - review: emergency-readiness
    clause: "7.3"
    title: The emergency unit is ready in the cold
    documents: [emergency-power-data]
    holds_at_any_load: yes
    text: >-
      Show that heating lets it start at the class's air temperature, and that automatic starting cannot exhaust the stored
      energy unless there is a second, independent way to start.
