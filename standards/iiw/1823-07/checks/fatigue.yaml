title: Fatigue of a welded joint to the IIW recommendations
summary: Damage and life on the curve of a fatigue class, for nominal, hot-spot or effective notch stress.
use:
  - loads/stress
  - {procedure: loads/miner, clause: 4.3.1}
  - temperature
  - {procedure: treatment, names: {as_welded_class: fatigue_class}}
example:
  fatigue_class: 90
  partial_factor_strength: 1.15
  thickness: 20 mm
  spectrum: [{stress_range: 100 MPa, cycles: 100000}, {stress_range: 40 MPa, cycles: 2000000}]

inputs:
  fatigue_class: {title: "Fatigue class, FAT", symbol: FAT, unit: MPa, designation: true, above: 0}
  stress_approach:
    title: Kind of stress in the loads
    choices: [nominal, hot spot, effective notch]
    default: nominal
  material: {title: Material, choices: [steel, aluminium], aliases: {aluminum: aluminium}, default: steel}
  notch_radius: {title: Reference radius of the notch, symbol: r, unit: mm, above: 0, default: 1 mm, clause: 3.4}
  crack_site: {title: Where the crack starts, choices: [toe, root], default: toe}
  load_carrying_fillet: {title: The hot spot is at a load-carrying fillet weld, type: flag}
  partial_factor_strength:
    title: Partial factor for fatigue resistance
    symbol: γ_M
    min: 1
  assessment:
    title: Design strategy
    choices_from: partial_factors.assessment
    aliases: {damage tolerant: fail safe}
    help: Or give `partial_factor_strength` itself.
  consequence:
    title: What a failure would cost
    choices_from: partial_factors.consequence
    help: Or give `partial_factor_strength` itself.
  partial_factor_load: {title: Partial factor for fatigue loads, symbol: γ_F, min: 1, default: 1}
  thickness: {title: Plate thickness, symbol: t, unit: mm, above: 0}
  joint:
    title: Kind of joint, for the thickness effect
    choices_from: thickness_exponents.joint
    default: cruciform
    clause: 3.5.2
  yield_strength: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}
  stress_relieved: {title: "Stress relieved, or not welded", type: flag, default: false, clause: 3.5.1}
  thin_walled: {title: A small thin-walled part with short welds, type: flag, default: false, clause: 3.5.1}
  allowable_damage: {title: Allowable damage, symbol: D_lim, above: 0, max: 1}

steps:
  fatigue_class:
    title: Fatigue class
    symbol: FAT
    unit: MPa
    designation: true
    cases:
      - {when: stress_approach == "effective notch", lookup: notch_classes}
      - formula: typed(fatigue_class)
  cracks_from_root: {title: The crack starts at the root, formula: crack_site == "root"}
  hot_spot_joint:
    title: Kind of hot spot
    cases:
      - {when: stress_approach != "hot spot", formula: '"none"'}
      - {when: load_carrying_fillet, formula: '"load-carrying fillet"'}
      - formula: '"other"'
  partial_factor_strength: {title: Partial factor for fatigue resistance, symbol: γ_M, lookup: partial_factors}
  thickness_exponent: {title: Thickness exponent, symbol: n, lookup: thickness_exponents}
  size_factor:
    title: Thickness factor
    symbol: f_t
    clause: 3.5.2
    cases:
      - {when: stress_approach == "effective notch", formula: 1, note: The notch stress holds the size effect}
      - {when: toe_is_ground, formula: ground_size_factor}
      - {when: not given(thickness), formula: 1, note: "No thickness is given, so it is taken as 25 mm or less"}
      - {when: thickness > 25 mm, formula: (25 mm / thickness) ^ thickness_exponent}
      - formula: 1
  mean_stress_factor:
    title: Enhancement for low residual stress
    symbol: f_R
    clause: 3.5.1
    tabulate: true
    cases:
      - {when: not (stress_relieved or thin_walled), formula: 1}
      - {when: treatment_counts and is_peened, formula: 1, note: Peening has its own rule for the stress ratio}
      - {when: row_max < 0 or row_range == 0, formula: 1}
      - {when: row_min < -row_max, formula: "if(stress_relieved, 1.6, 1.3)", source: no copy found, confidence: unconfirmed}
      - formula: max(1, if(stress_relieved, 1.2, 0.9) - 0.4 * row_min / row_max)
        source: no copy found
        confidence: unconfirmed
  curve: {title: Shape of the curve, lookup: curve, column: all}
  design_strength:
    title: Design fatigue strength at 2e6 cycles
    symbol: Δσ_R,d
    unit: MPa
    clause: 3.5
    cases:
      - when: treatment_counts
        formula: treated_class * size_factor * temperature_factor * mean_stress_factor / partial_factor_strength
      - formula: fatigue_class * size_factor * temperature_factor * mean_stress_factor / partial_factor_strength
  knee_strength:
    title: Design strength at the knee
    symbol: Δσ_L,d
    unit: MPa
    clause: 3.2
    formula: design_strength * (curve.reference_cycles / curve.knee_cycles) ^ (1 / curve.slope)
  design_range:
    title: Design stress range of each row
    symbol: Δσ_S,d
    unit: MPa
    clause: 4.3.1
    tabulate: true
    cases:
      - when: treatment_counts and is_peened and counts_maximum
        formula: partial_factor_load * stress_factor * row_max
        clause: 3.5.3
      - formula: partial_factor_load * stress_factor * row_range
  endurance:
    title: Endurance of each row
    symbol: N_i
    clause: 3.2, 4.3.1
    tabulate: true
    kernel: sn_curve
    with:
      stress: design_range
      strength: design_strength
      at_cycles: curve.reference_cycles
      slope: curve.slope
      knee_stress: knee_strength
      knee_cycles: if(overridden(knee_strength), curve.reference_cycles * (design_strength / knee_strength) ^ curve.slope, curve.knee_cycles)
      second_slope: curve.second_slope
      cut_off: 0
  allowable_damage:
    title: Allowable damage
    symbol: D_lim
    clause: 4.3.1
    formula: 0.5
    source: MSV
    confidence: unconfirmed
  parent_metal: {title: The parent metal curve, lookup: parent_metal, column: all}

limits:
  - when: stress_approach == "effective notch"
    require: treatment == "none"
    message: No gain from `treatment` is given for effective notch stress. Take it out.
    clause: 3.5.3
  - when: material == "aluminium" and temperature_is_known and not given(temperature_factor)
    require: row_temperature <= 100 degC
    message: >-
      The temperature factor is for steel, so aluminium is refused above {100 degC}, and this is at {row_temperature}.
      Override `temperature_factor` with a value and a reason.
    clause: 3.5.4

warnings:
  - when: >-
      stress_approach == "nominal" and largest(design_range) > 0
      and smallest(endurance) > curve.reference_cycles * (parent_metal.fatigue_class / largest(design_range)) ^ parent_metal.slope
    text: >-
      At the largest range, {largest(design_range)}, the parent metal (FAT {parent_metal.fatigue_class}) lasts less
      than this weld's curve gives. Check the parent metal too.
    clause: 3.2

results:
  fatigue_class:
  partial_factor_strength:
  size_factor:
  temperature_factor:
  design_strength:
  knee_strength:
  allowable_damage: used
headline: [damage, life]

plots:
  curve:
    title: S-N curve and spectrum
    horizontal: {title: Cycles, scale: log}
    vertical: {title: Design stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: curve
        points:
          - [1e4, design_strength * (curve.reference_cycles / 1e4) ^ (1 / curve.slope)]
          - [curve.knee_cycles, knee_strength]
          - [1e10, knee_strength * (curve.knee_cycles / 1e10) ^ (1 / curve.second_slope)]
      - {label: "Spectrum, one pass, cumulative", style: exceedance, x: row_cycles, y: design_range}
