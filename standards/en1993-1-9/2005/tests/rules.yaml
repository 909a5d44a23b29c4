# N = 2e6 (C / S)^m down to the fatigue limit, 52.313 MPa for category 71, then slope 5 down to 28.735 MPa.
title: "Curves, factors and limits"
check: en1993-1-9/fatigue
tolerance: 0.001 %
inputs:
  assessment: damage tolerant
  consequence: low
  spectrum: [{stress_range: 100 MPa, cycles: 1000}]
variants:
  - {inputs: {detail_category: 71, assessment: damage tolerant, consequence: low}, expect: {partial_factor_strength: 1}}
  - {inputs: {detail_category: 71, assessment: Damage_Tolerant, consequence: HIGH}, expect: {partial_factor_strength: 1.15}}
  - {inputs: {detail_category: 71, assessment: safe-life, consequence: low}, expect: {partial_factor_strength: 1.15}}
  - {inputs: {detail_category: 71, assessment: safe life, consequence: high}, expect: {partial_factor_strength: 1.35}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 52.3 MPa, cycles: 1000}]}, expect: {endurance: [inf]}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 52.32 MPa, cycles: 1000}]}, expect: {endurance: [4998064]}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 52.3 MPa, cycles: 1000}, {stress_range: 200 MPa, cycles: 0}]}, expect: {damage: 0}}
  - {inputs: {detail_category: 71, use_fatigue_limit: false, spectrum: [{stress_range: 52.3 MPa, cycles: 1}, {stress_range: 28.74 MPa, cycles: 1}, {stress_range: 28.73 MPa, cycles: 1}, {stress_range: 0 MPa, cycles: 1}]}, expect: {endurance: [5006336, 9.990669e+07, inf, inf]}}
  - {inputs: {detail: 8.5-8, spectrum: [{stress_range: 100 MPa, cycles: 1}, {stress_range: 36.6 MPa, cycles: 1}, {stress_range: 36.5 MPa, cycles: 1}]}, expect: {endurance: [655360, 9.978712e+07, inf]}}
  - {inputs: {detail: 8.5-10, spectrum: [{stress_range: 100 MPa, cycles: 1}, {stress_range: 40 MPa, cycles: 1}]}, expect: {endurance: [860934.4, 1.313682e+09]}}
  - {inputs: {detail: 8.7-1, thickness: 3 mm, chord_thickness: 6 mm}, expect: {endurance: [1180980]}}
  - {inputs: {detail: 8.5-5, raise_asterisk: true}, expect: {design_strength: 50 MPa, fatigue_limit: 29.24018 MPa}}
  - {inputs: {detail: 8.4-5, raise_asterisk: true}, expect: {refused: no asterisk}}
  - {inputs: {detail_category: 71, raise_asterisk: true}, expect: {refused: 36 MPa}}
  - {inputs: {detail_category: 71, stress_relieved: true, spectrum: [{stress_max: 60 MPa, stress_min: -100 MPa, cycles: 1000}]}, expect: {design_range: [120 MPa]}}
  - {inputs: {detail_category: 71, stress_relieved: true, spectrum: [{stress_max: -20 MPa, stress_min: -120 MPa, cycles: 1000}]}, expect: {design_range: [60 MPa]}}
  - {inputs: {detail_category: 71, stress_relieved: true}, expect: {refused: stress_ratio}}
  - {inputs: {detail: 8.5-3, weld_throat: 5 mm, thickness: 20 mm}, expect: {design_range: [200 MPa]}}
  - {inputs: {detail_category: 71, partial_factor_load: 1.2, stress_factor: 1.5}, expect: {endurance: [122740.4]}}
  - {inputs: {detail_category: 71, thickness: 50 mm}, expect: {size_factor: 1, warns: size effect}}
  - {inputs: {detail_category: 71, thickness: 50 mm, size_effect: true}, expect: {size_factor: 0.8705506}}
  - {inputs: {detail_category: 71, yield_strength: 200 MPa, spectrum: [{stress_range: 300 MPa, cycles: 1}]}, expect: {verdict: pass}}
  - {inputs: {detail_category: 71, yield_strength: 200 MPa, spectrum: [{stress_range: 300.1 MPa, cycles: 1}]}, expect: {verdict: fail}}
  - {inputs: {detail: 8.5-8, yield_strength: 200 MPa, spectrum: [{stress_range: 173.2 MPa, cycles: 1}]}, expect: {verdict: pass}}
  - {inputs: {detail: 8.5-8, yield_strength: 200 MPa, spectrum: [{stress_range: 173.3 MPa, cycles: 1}]}, expect: {verdict: fail}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 71 MPa, cycles: 2000000}]}, expect: {verdict: pass, utilisation: 1}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 71 MPa, cycles: 2000001}]}, expect: {verdict: fail}}
  - {inputs: {detail_category: 71, design_life: 5 year}, expect: {refused: period is missing}}
  - {inputs: {detail_category: 71, history: [0 MPa, 100 MPa], spectrum: null}, expect: {damage: 1.396995e-06}}
  - {inputs: {detail_category: 71, history: [0 ue, 500 ue], elastic_modulus: 200 GPa, residue: half, spectrum: null}, expect: {damage: 6.984977e-07}}
  - {inputs: {detail_category: 71, temperature: -20 degC}, expect: {temperature_factor: 1}}
  - {inputs: {detail_category: 71, temperature: 100 degC}, expect: {temperature_factor: 1}}
  - {inputs: {detail_category: 71, temperature: 150 C}, expect: {temperature_factor: 0.965}}
  - {inputs: {detail_category: 71, temperature: 392 degF}, expect: {temperature_factor: 0.93}}
  - {inputs: {detail_category: 71, temperature: 225 °C}, expect: {temperature_factor: 0.915}}
  - {inputs: {detail_category: 71, temperature: 300 degC}, expect: {temperature_factor: 0.84}}
  - {inputs: {detail_category: 71, temperature: 375 degC}, expect: {temperature_factor: 0.74}}
  - {inputs: {detail_category: 71, temperature: 752 degF}, expect: {temperature_factor: 0.7}}
  - {inputs: {detail_category: 71, temperature: 400.1 degC}, expect: {refused: 400 °C}}
  - {inputs: {detail_category: 112, stress_type: shear}, expect: {refused: 100 MPa}}
  - {inputs: {detail_category: 71, spectrum: [{stress_range: 35.5 MPa, cycles: 1}, {stress_range: 17.75 MPa, cycles: 1}]}, overrides: {fatigue_limit: {value: 35.5 MPa, reason: tested}, cut_off_limit: {value: 0 MPa, reason: tested}}, expect: {endurance: [1.6e7, 5.12e8]}}
