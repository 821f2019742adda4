format: 2
cases: []
