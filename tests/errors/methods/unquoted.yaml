steps:
  - {let: d = 5[mm], unit: mm}
