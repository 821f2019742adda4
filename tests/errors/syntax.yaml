cases:
  - id: a
    title: Bracket: left
