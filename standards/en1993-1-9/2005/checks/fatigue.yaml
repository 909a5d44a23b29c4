title: Fatigue of a steel detail to EN 1993-1-9
summary: Damage and life of a constructional detail under a spectrum or a history, by the cumulative damage method.
use:
  - detail
  - loads/stress
  - {procedure: loads/miner, clause: A.5}
  - iiw/temperature
  - {procedure: iiw/treatment, names: {as_welded_class: detail_category, material: '"steel"'}}
example:
  detail: 8.3-6
  thickness: 35 mm
  assessment: damage tolerant
  consequence: high
  spectrum: [{stress_range: 110 MPa, cycles: 7000}, {stress_range: 60 MPa, cycles: 70000}, {stress_range: 25 MPa, cycles: 2000000}]
  period: 1 year
  design_life: 25 year

inputs:
  use_fatigue_limit:
    title: Use the constant amplitude fatigue limit
    help: Life is then infinite if every range is under it.
    type: flag
    default: true
    clause: 7.1(2)
  raise_asterisk:
    title: Raise an asterisk category by one
    help: The fatigue limit then moves to 1e7 cycles.
    type: flag
    default: false
    clause: 7.1 NOTE 3
  stress_relieved: {title: "Stress relieved, or not welded", type: flag, default: false, clause: 7.2.1}
  weld_throat:
    title: Throat of each of the two fillet welds
    symbol: a
    unit: mm
    above: 0
    help: For a root crack. The loads are then the stresses in the plate.

steps:
  crack_site:
    title: Where the crack starts
    cases:
      - {when: given(detail), formula: detail_row.crack_site}
      - {when: given(weld_throat), formula: '"throat"'}
      - formula: '"toe"'
  cracks_from_root: {title: The crack starts at the root, formula: 'one_of(crack_site, "root", "throat")'}
  hot_spot_joint:
    title: Kind of hot spot
    clause: Table B.1
    formula: if(given(detail) and given(detail_row.hot_spot), detail_row.hot_spot, "none")
  has_asterisk: {title: The category has an asterisk, lookup: categories, by: {stress_type: stress_kind}, column: asterisk}
  raised_category:
    title: Category raised by one
    symbol: Δσ_C*
    unit: MPa
    designation: true
    lookup: asterisk_categories
    by: [detail_category]
    limits:
      - when: given(detail)
        require: detail_row.curve == "normal" and has_asterisk
        message: The category of detail {detail} has no asterisk here, so `raise_asterisk` does not apply. Take it out.
        input: raise_asterisk
        clause: 7.1 NOTE 3
    assumptions:
      - {when: not given(detail), text: The given category carries an asterisk in its table., clause: 7.1 NOTE 3}
  curve_name:
    title: Kind of curve
    clause: 7.1
    cases:
      - {when: raise_asterisk, formula: '"raised asterisk"'}
      - {when: given(detail), formula: detail_row.curve}
      - formula: stress_kind
  curve: {title: Shape of the curve, lookup: curves, by: [curve_name], column: all}
  design_strength:
    title: Design fatigue strength at 2e6 cycles
    symbol: Δσ_C,d
    unit: MPa
    clause: 7.2.2, A.5
    cases:
      - when: raise_asterisk
        formula: raised_category * size_factor * temperature_factor / partial_factor_strength
      - when: treatment_counts
        formula: treated_class * size_factor * temperature_factor / partial_factor_strength
      - formula: detail_category * size_factor * temperature_factor / partial_factor_strength
  fatigue_limit:
    title: Constant amplitude fatigue limit
    symbol: Δσ_D,d
    unit: MPa
    clause: 7.1(2)
    cases:
      - when: given(curve.knee_cycles)
        formula: design_strength * (curve.reference_cycles / curve.knee_cycles) ^ (1 / curve.slope)
      - {formula: 0, note: This curve has no fatigue limit}
  cut_off_limit:
    title: Cut-off limit
    symbol: Δσ_L,d
    unit: MPa
    clause: 7.1(3)
    cases:
      - when: given(curve.cut_off_cycles)
        formula: fatigue_limit * (curve.knee_cycles / curve.cut_off_cycles) ^ (1 / curve.second_slope)
      - {formula: 0, note: This curve has no cut-off}
  throat_factor:
    title: Throat stress over plate stress
    symbol: k_w
    clause: 5(6), Table 8.5, detail 3
    formula: thickness / (2 * weld_throat)
  relieved_range:
    title: Range with 60 % of its compressive part
    symbol: Δσ_r,i
    unit: MPa
    clause: 7.2.1
    source: KRY
    confidence: single source
    formula: max(row_max, 0) - max(row_min, 0) + 0.6 * (min(row_max, 0) - min(row_min, 0))
    limits:
      - require: stress_kind == "normal"
        message: Shear stress has no compressive part, so `stress_relieved` does not apply. Take it out.
        input: stress_relieved
  load_scale:
    title: Factor on the ranges
    symbol: k_F
    clause: A.5
    cases:
      - when: given(weld_throat) and crack_site == "throat"
        formula: partial_factor_load * stress_factor * throat_factor
      - formula: partial_factor_load * stress_factor
  design_range:
    title: Design stress range of each row
    symbol: Δσ_E,i
    unit: MPa
    clause: A.5
    tabulate: true
    cases:
      - when: treatment_counts and is_peened and counts_maximum
        formula: load_scale * row_max
        document: IIW XIII-1823-07
        clause: 3.5.3
      - {when: stress_relieved, formula: load_scale * relieved_range}
      - formula: load_scale * row_range
  limit_ratio:
    title: Largest range that occurs, over the fatigue limit
    symbol: r_D
    clause: 7.1(2)
    formula: largest(design_range * if(row_cycles > 0, 1, 0) / fatigue_limit)
  damaging_from:
    title: Least range that does damage
    symbol: Δσ_0
    unit: MPa
    clause: 7.1(2), 7.1(3)
    cases:
      - when: use_fatigue_limit and all(fatigue_limit > 0) and limit_ratio < 1
        formula: fatigue_limit
        note: Every range is under the fatigue limit
      - {formula: cut_off_limit, note: The extended curve applies}
  endurance:
    title: Endurance of each row
    symbol: N_i
    clause: 7.1(3), Figure 7.1
    tabulate: true
    kernel: sn_curve
    with:
      stress: design_range
      strength: design_strength
      at_cycles: curve.reference_cycles
      slope: curve.slope
      knee_stress: fatigue_limit
      # An overridden limit moves the knee along the upper line, so that the curve stays in one piece.
      knee_cycles: >-
        if(overridden(fatigue_limit) and all(fatigue_limit > 0),
        curve.reference_cycles * (design_strength / fatigue_limit) ^ curve.slope,
        if(given(curve.knee_cycles), curve.knee_cycles, curve.reference_cycles))
      second_slope: curve.second_slope
      cut_off: damaging_from
  largest_range:
    title: Largest stress range
    symbol: Δσ_max
    unit: MPa
    clause: 8(1)
    formula: load_scale / partial_factor_load * largest(if(row_cycles > 0, row_range, 0))
  range_limit:
    title: Limit on the stress range
    symbol: Δσ_lim
    unit: MPa
    clause: 8(1)
    cases:
      - {when: stress_kind == "shear", formula: 1.5 * yield_strength / sqrt(3)}
      - formula: 1.5 * yield_strength

limits:
  - when: raise_asterisk
    require: treatment == "none" and not given(improved_category)
    message: "`raise_asterisk` and a `treatment` do not add up. Keep one of them."
    clause: 7.1 NOTE 3
  - when: raise_asterisk or treatment != "none"
    require: stress_kind == "normal" or cracks_from_root and not raise_asterisk
    message: "`raise_asterisk` and `treatment` are for normal stress, not for shear."
    clause: 7.1 NOTE 3

warnings:
  - when: temperature_is_known and any(row_temperature > 150 degC)
    text: >-
      EN 1993-1-9 itself stops at {150 degC}, and this detail reaches {largest(row_temperature)}. The temperature
      factor is IIW's, and creep is not covered.
    clause: 1.1(7)

assumptions:
  - when: given(detail) and detail_row.crack_site == "throat" and not given(weld_throat)
    text: The loads are stresses on the weld throat. For stresses in the plate, give `weld_throat`.
    clause: 5(6)
  - {when: stress_relieved, text: "The detail is stress relieved, or is not welded.", clause: 7.2.1}

results:
  detail_category:
  size_factor: used
  temperature_factor: used
  partial_factor_strength: used
  partial_factor_load: used
  design_strength:
  fatigue_limit:
  cut_off_limit:
  design_range:
headline: [damage, life]

criteria:
  stress_range:
    title: Stress range against yield
    clause: 8(1)
    when: given(yield_strength)
    check: largest_range <= range_limit

plots:
  curve:
    title: S-N curve and spectrum
    horizontal: {title: Cycles, scale: log}
    vertical: {title: Design stress range, unit: MPa, scale: log}
    series:
      - label: Design curve
        style: curve
        when: given(curve.knee_cycles)
        points:
          - [1e4, design_strength * (curve.reference_cycles / 1e4) ^ (1 / curve.slope)]
          - [curve.knee_cycles, fatigue_limit]
          - [curve.cut_off_cycles, cut_off_limit]
          - [1e9, cut_off_limit]
      - label: Design curve
        style: curve
        when: not given(curve.knee_cycles)
        points:
          - [1e4, design_strength * (curve.reference_cycles / 1e4) ^ (1 / curve.slope)]
          - [1e9, design_strength * (curve.reference_cycles / 1e9) ^ (1 / curve.slope)]
      - {label: "Spectrum, one pass, cumulative", style: exceedance, x: row_cycles, y: design_range}
