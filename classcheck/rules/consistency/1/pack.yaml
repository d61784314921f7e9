format: 1
pack: consistency
edition: 1
title: Checks that a design agrees with itself
publisher: classcheck
always_runs: yes
notices:
  - These checks are classcheck's own. They rest on geometry and mechanics, and are not class rules.
