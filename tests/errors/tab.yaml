cases:
  - id: a
	method: bolted-bracket
