id: fin-stabilisers
title: Fin stabilisers
for_each: fin_stabilisers.*
if_absent: not-applicable
clauses:
  "Sec.4 [1]": {title: Scope of classification, status: external, needs: the machinery rules for the stabiliser's drive}
  "Sec.4 [2]": Fitting into the hull
  "Sec.4 [2.1]": Watertight compartment
  "Sec.4 [2.2]": Recess for a retractable fin
  "Sec.4 [2.3]": Strengthening of the shell
  "Sec.4 [2.4]": {title: Boundaries and supporting structure, needs: "the yacht rules, Pt.3 Ch.4 Sec.4 [1]"}
  "Sec.4 [2.5]": Marking on the shell
inputs:
  retractable: {from: retractable}
  beyond_breadth: {from: beyond_breadth}
rules:
  - review: fin-compartment
    clause: Sec.4 [2.1]
    title: Bearings and drive have their own watertight compartment
    holds_at_any_load: yes
    text: >-
      Show a compartment of modest size that holds all stock bearings and the drive on the stock, and whose flooding
      leaves the bulkhead deck above water. It needs enough watertight hatches for fitting and upkeep, secured so that
      they open only in dock.
  - review: fin-recess
    clause: Sec.4 [2.2]
    title: A recess houses the retracted fin
    holds_at_any_load: yes
    applies: retractable
    text: Show that the whole fin fits into a recess in the shell, separate from the drive compartment.
  - review: fin-shell
    clause: Sec.4 [2.3]
    title: The shell is reinforced at the fin
    text: Show adequate reinforcement where the stock passes through the shell and around any slot for the fin.
  - review: fin-support
    clause: Sec.4 [2.4]
    title: Boundaries and load path of the fin
    text: >-
      Size the watertight walls of compartment and recess by Pt.3 Ch.4 Sec.4 [1]. Follow the bearing forces through the
      local stiffening into girders and frames by direct calculation, fatigue included, and put the result on the hull
      drawings.
  - review: fin-marking
    clause: Sec.4 [2.5]
    title: A protruding fixed fin is marked on the shell
    holds_at_any_load: yes
    level: guidance
    applies: beyond_breadth and not retractable
    text: Mark the hull side where the fin lies.
