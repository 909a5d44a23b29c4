summary: >
  The category and size effect of a constructional detail, and the partial factors.
  It needs `toe_is_ground` and `ground_size_factor`, for a treated toe.

inputs:
  detail:
    title: Constructional detail
    choices_from: details.detail
    help: Its table and number, such as 8.3-6; `clausewise list WORDS` finds one. Or give `detail_category` itself.
    way_out: Find a detail with 'clausewise list WORDS'.
  detail_category:
    title: Detail category
    symbol: Δσ_C
    unit: MPa
    designation: true
    above: 0
    max: 160
    clause: 7.1, Figure 7.1
  stress_type: {title: Kind of stress, choices: [normal, shear], help: "Needed only where a detail has both, or for shear on a given category."}
  thickness: {title: Thickness of the stressed plate or wall, symbol: t, unit: mm, above: 0}
  attachment_length: {title: "Length of the attachment along the stress, the table's ℓ or L", symbol: ℓ, unit: mm, above: 0}
  diameter: {title: Diameter of the bolt or tube, symbol: d, unit: mm, above: 0}
  gap_ratio: {title: Gap over weld length of an intermittent weld, symbol: g/h, min: 0}
  weathering_steel: {title: Weathering steel, type: flag, default: false, clause: Table 8.1}
  stop_start: {title: The weld has stop and start positions, type: flag}
  weld_finish: {title: Finish of the weld, choices_from: categories.weld_finish}
  root_inspected: {title: Full penetration is confirmed by NDT, type: flag}
  stress_to_en1993_2: {title: The stress is found by EN 1993-2 9.4.2.2(3), type: flag, default: false, clause: Table 8.8}
  transition_radius: {title: Transition radius, symbol: r, unit: mm, min: 0}
  angle: {title: "Angle of the attachment's end, or of the brace", symbol: α, unit: deg, min: 0, max: 90}
  cope_height: {title: Height of the cope hole, symbol: h, unit: mm, above: 0}
  cover_plate_thickness: {title: Thickness of the cover plate, symbol: t_c, unit: mm, above: 0}
  chord_thickness: {title: Wall thickness of the chord, symbol: t_0, unit: mm, above: 0, help: "`thickness` is the brace's."}
  eccentricity: {title: Offset between the plates' centre lines, symbol: e, unit: mm, min: 0, default: 0 mm, clause: "Table 8.3, detail 17"}
  thicker_plate: {title: Thickness of the thicker plate, symbol: t_2, unit: mm, above: 0}
  size_effect:
    title: Size effect on a given category
    type: flag
    default: false
    clause: 7.2.2
  assessment: {title: Assessment method, choices_from: partial_factors.assessment, clause: 3(7)}
  consequence: {title: Consequence of failure, choices_from: partial_factors.consequence, clause: 3(7)}
  partial_factor_load: {title: Partial factor for fatigue loads, symbol: γ_Ff, min: 1, default: 1, clause: 8(2)}
  yield_strength: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}

steps:
  detail_row:
    title: Constructional detail
    lookup: details
    by: {stress_type: 'if(given(stress_type), stress_type, "unstated")'}
    column: all
  stress_kind:
    title: Kind of stress
    clause: "5"
    cases:
      - {when: given(detail), formula: detail_row.stress}
      - {when: given(stress_type), formula: stress_type}
      - formula: '"normal"'
  radius_ratio: {title: Radius over attachment length, symbol: r/ℓ, clause: Table 8.4, formula: transition_radius / attachment_length}
  cover_plate_ratio: {title: Cover plate over flange thickness, symbol: t_c/t, clause: Table 8.5, formula: cover_plate_thickness / thickness}
  wall_thickness_ratio:
    title: Chord over brace wall thickness
    symbol: t_0/t_i
    clause: Table 8.7
    formula: chord_thickness / thickness
    limits:
      - require: max(chord_thickness, thickness) <= 8 mm
        message: The table holds for walls up to {8 mm}, not {max(chord_thickness, thickness)}. Override `detail_category`.
      - when: given(angle)
        require: 35 deg <= angle <= 50 deg
        message: The table holds for a brace `angle` from {35 deg} to {50 deg}, not {angle}.
  detail_category:
    title: Detail category
    symbol: Δσ_C
    unit: MPa
    designation: true
    cases:
      - {when: detail_row.curve == "lattice", lookup: lattice_categories}
      - {lookup: categories, by: {stress_type: stress_kind}}
    # These dimensions choose no row. Each is an assumption to confirm, and is enforced when it is given.
    limits:
      - when: detail == "8.2-9" and given(cope_height)
        require: cope_height <= 60 mm
        message: Detail 8.2-9 holds for a `cope_height` up to {60 mm}, not {cope_height}. Use detail 8.4-1.
        clause: Table 8.2, detail 9
      - when: detail == "8.4-2" and given(angle)
        require: angle < 45 deg
        message: Detail 8.4-2 holds for an `angle` under {45 deg}, not {angle}. Use detail 8.4-1.
        clause: Table 8.4, detail 2
      - when: detail == "8.4-3" and given(transition_radius)
        require: transition_radius > 150 mm
        message: Detail 8.4-3 holds for a `transition_radius` over {150 mm}, not {transition_radius}. Use detail 8.4-1.
        clause: Table 8.4, detail 3
      - when: detail == "8.5-6" and given(attachment_length)
        require: attachment_length >= 300 mm
        message: Detail 8.5-6 holds for cover plates from {300 mm} long, not {attachment_length}. Use detail 8.5-1.
        clause: Table 8.5, detail 6
  size_rule:
    title: Kind of size effect
    clause: 7.2.2
    cases:
      - {when: not given(detail), formula: 'if(size_effect, "plate", "none")'}
      - {when: detail_row.size_effect == "plate if inspected", formula: 'if(root_inspected, "plate", "none")'}
      - formula: detail_row.size_effect
  size_factor:
    title: Size effect
    symbol: k_s
    clause: 7.2.2
    source: KRY;SEM;CIR
    confidence: cross-checked
    cases:
      - when: size_rule == "step" and eccentricity > 0
        formula: >-
          min(1, (25 mm / thickness) ^ 0.2)
          / (1 + 6 * eccentricity / thickness * thickness ^ 1.5 / (thickness ^ 1.5 + thicker_plate ^ 1.5))
        clause: 7.2.2, Table 8.3, detail 17
      - {when: toe_is_ground, formula: ground_size_factor}
      - when: one_of(size_rule, "plate", "step") and thickness > 25 mm
        formula: (25 mm / thickness) ^ 0.2
        clause: 7.2.2, Table 8.3
      - when: size_rule == "bolt" and diameter > 30 mm
        formula: (30 mm / diameter) ^ 0.25
        clause: 7.2.2, Table 8.1
      - formula: 1
    limits:
      - when: size_rule == "step" and eccentricity > 0
        require: thicker_plate >= thickness
        message: "`thickness` is that of the thinner plate, so `thicker_plate` must be at least {thickness}."
    warnings:
      - when: not given(detail) and not size_effect and given(thickness) and thickness > 25 mm and not toe_is_ground
        text: >-
          The plate is {thickness} thick, over {25 mm}, and no size effect is applied to a category that is given
          directly. If the detail has one, set `size_effect: true` or name the `detail`.
  partial_factor_strength: {title: Partial factor for fatigue strength, symbol: γ_Mf, lookup: partial_factors}

limits:
  - when: given(detail) and given(detail_category) and not overridden(detail_category)
    message: >-
      Give `detail` or `detail_category`, not both. To put your own category in place of the table's,
      override `detail_category` with a reason.
    input: detail_category
  - when: given(detail_category) and stress_kind == "shear"
    require: detail_category <= 100 MPa
    message: The categories for shear end at {100 MPa}, and `detail_category` is {detail_category}.
    clause: 7.1, Figure 7.2

warnings:
  - when: >-
      given(detail_category) and not one_of(detail_category / MPa, 160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36)
    text: "{detail_category} is not one of the standard's detail categories."
    clause: 7.1, Figure 7.1

assumptions:
  - when: given(detail) and given(detail_row.conditions)
    text: "Detail {detail} ({detail_row.description}): {detail_row.conditions}."
