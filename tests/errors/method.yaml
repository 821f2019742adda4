cases:
  - {id: a, method: methods/faulty.yaml}
  - {id: b, method: methods/unquoted.yaml}
