id: entry-into-force
title: Entry into force
clauses:
  "8": {title: Entry into force, status: informative}
rules: []
