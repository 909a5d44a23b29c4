summary: The loss of fatigue strength of steel with temperature. It needs the rows of loads/stress.
steps:
  temperature_factor:
    title: Temperature factor
    symbol: k_T
    clause: 3.5.4
    cases:
      - {when: temperature_is_known, lookup: temperature_factors, by: [row_temperature]}
      - {formula: 1, note: "No temperature is given, so it is taken as 100 °C or less"}
