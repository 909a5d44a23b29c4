title: Fatigue of an offshore steel detail to DNVGL-RP-C203
summary: Damage and life on one of the recommended practice's S-N curves, in air or in seawater.
use:
  - loads/stress
  - {procedure: loads/miner, clause: "2.2"}
example:
  curve: D
  environment: air
  thickness: 40 mm
  design_fatigue_factor: 3
  spectrum: [{stress_range: 90 MPa, cycles: 100000}, {stress_range: 30 MPa, cycles: 5000000}]

inputs:
  curve: {title: S-N curve, choices_from: curves.curve}
  environment: {title: Environment, choices_from: curves.environment, help: CP is cathodic protection.}
  thickness: {title: Thickness through which the crack would grow, symbol: t, unit: mm, above: 0}
  design_fatigue_factor: {title: Design fatigue factor, symbol: DFF, min: 1, default: 1, clause: "2.2"}

steps:
  line: {title: Constants of the curve, lookup: curves, column: all}
  thickness_factor:
    title: Thickness effect
    symbol: k_t
    clause: "2.4"
    source: MSV
    confidence: single source
    cases:
      - {when: line.k > 0 and thickness > 25 mm, formula: (thickness / 25 mm) ^ line.k}
      - formula: 1
  design_range:
    title: Design stress range of each row
    symbol: Δσ_d,i
    unit: MPa
    clause: "2.4"
    tabulate: true
    formula: thickness_factor * stress_factor * row_range
  knee_strength:
    title: Stress range at the change of slope
    symbol: Δσ_k
    unit: MPa
    clause: "2.4"
    formula: (10 ^ line.log_a1 / line.knee_cycles) ^ (1 / line.m1) * MPa
  endurance:
    title: Endurance of each row
    symbol: N_i
    clause: "2.4"
    tabulate: true
    cases:
      - {when: design_range == 0, formula: inf}
      - {when: not given(line.m2) or design_range >= knee_strength, formula: 10 ^ line.log_a1 / (design_range / MPa) ^ line.m1}
      - formula: 10 ^ line.log_a2 / (design_range / MPa) ^ line.m2
  utilisation:
    title: Utilisation
    symbol: U
    clause: "2.2"
    formula: design_fatigue_factor * damage * design_passes
    warnings:
      - {when: not given(design_fatigue_factor), text: "No `design_fatigue_factor` is given, so none is applied."}

results:
  thickness_factor:
headline: [damage, life]

plots:
  curve:
    title: S-N curve and spectrum
    horizontal: {title: Cycles, scale: log}
    vertical: {title: Design stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: curve
        when: given(line.m2)
        points:
          - [1e4, (10 ^ line.log_a1 / 1e4) ^ (1 / line.m1) * MPa]
          - [line.knee_cycles, knee_strength]
          - [1e9, (10 ^ line.log_a2 / 1e9) ^ (1 / line.m2) * MPa]
      - label: Design curve
        style: curve
        when: not given(line.m2)
        points:
          - [1e4, (10 ^ line.log_a1 / 1e4) ^ (1 / line.m1) * MPa]
          - [1e9, (10 ^ line.log_a1 / 1e9) ^ (1 / line.m1) * MPa]
      - {label: "Spectrum, one pass, cumulative", style: exceedance, x: row_cycles, y: design_range}
