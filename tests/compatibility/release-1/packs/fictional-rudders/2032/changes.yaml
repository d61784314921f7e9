changes:
  - change: c
    row: tug
    old: 140
    new: 155
    note: Tugs work harder than was thought.
    examples:
      - {given: {vessel_type: tug}, expect: 155, source: model-computed}
  - withdraw: stock-paint
    note: Paint is the owner's choice.
