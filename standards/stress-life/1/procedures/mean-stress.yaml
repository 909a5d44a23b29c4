summary: Turns each row into the fully reversed amplitude that does the same damage.
use: [loads/stress]

inputs:
  mean_stress_method:
    title: Mean-stress method
    choices: [goodman, gerber, morrow, swt, walker]
    aliases: {Smith-Watson-Topper: swt}
    default: goodman
  ultimate_strength: {title: Ultimate tensile strength, symbol: σ_u, unit: MPa, above: 0}
  fatigue_strength_coefficient: {title: Fatigue strength coefficient, symbol: σ′_f, unit: MPa, above: 0}
  walker_exponent: {title: Walker's exponent, symbol: γ, above: 0, max: 1}

steps:
  amplitude:
    title: Stress amplitude of each row
    symbol: σ_a,i
    unit: MPa
    tabulate: true
    formula: stress_factor * row_range / 2
  mean:
    title: Mean stress of each row, with its factor
    symbol: σ_m,k
    unit: MPa
    signed: true
    cases:
      - {when: mean_is_known, formula: stress_factor * row_mean}
      - {formula: 0, note: A row that gives no mean is fully reversed}
  walker_exponent:
    title: Walker's exponent
    symbol: γ
    clause: Walker's exponent for steel
    source: MSV
    confidence: single source
    formula: 0.8818 - 0.0002 * ultimate_strength / MPa
    limits:
      - require: ultimate_strength < 0.8818 / 0.0002 * MPa
        message: The fit gives no exponent from {0.8818 / 0.0002 * MPa} up. Give `walker_exponent`.
    assumptions: [{text: "The material is a steel, for which Walker's exponent was fitted."}]
  equivalent_amplitude:
    title: Equivalent fully reversed amplitude
    symbol: σ_ar
    unit: MPa
    clause: mean stress
    tabulate: true
    cases:
      - {when: all(mean == 0), formula: amplitude, note: No row has a mean stress}
      - {when: mean_stress_method == "goodman", formula: amplitude / (1 - mean / ultimate_strength), clause: Goodman's equation}
      - when: mean_stress_method == "gerber"
        formula: amplitude / (1 - (max(mean, 0) / ultimate_strength) ^ 2)
        clause: Gerber's equation
      - when: mean_stress_method == "morrow"
        formula: amplitude / (1 - mean / fatigue_strength_coefficient)
        clause: Morrow's equation
      - {when: mean + amplitude <= 0 or amplitude == 0, formula: 0, note: The cycle has no tension}
      - when: mean_stress_method == "swt"
        formula: sqrt((mean + amplitude) * amplitude)
        clause: Smith, Watson and Topper's equation
      - formula: amplitude * ((mean + amplitude) / amplitude) ^ (1 - walker_exponent)
        clause: Walker's equation
    limits:
      - when: mean > 0 and one_of(mean_stress_method, "goodman", "gerber")
        require: mean < ultimate_strength
        message: >-
          the mean stress of {mean} is at or past the pole of the {mean_stress_method} formula.
          It must stay under the `ultimate_strength` of {ultimate_strength}.
      - when: mean > 0 and mean_stress_method == "morrow"
        require: mean < fatigue_strength_coefficient
        message: >-
          the mean stress of {mean} is at or past the pole of the morrow formula.
          It must stay under the `fatigue_strength_coefficient` of {fatigue_strength_coefficient}.
    warnings:
      - when: given(ultimate_strength) and any(abs(mean) + amplitude > ultimate_strength)
        text: >-
          A stress of {largest(abs(mean) + amplitude)} passes the ultimate strength of {ultimate_strength}.
          The part would break at once.
