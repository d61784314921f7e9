format: 1
pack: fictional-rudders
edition: 2030
title: Fictional Rules for Spade Rudders
publisher: No one; made up to show how editions work
in_force: {from: 2030-01-01}
notices:
  - These rules are invented. No society has issued them, and no rudder may be designed to them.
