title: "Partial factors, bending and exposure"
check: en1999-1-3/fatigue
tolerance: 0.001 %
inputs:
  detail_category: 32
  slope: 3.4
  design_approach: SLD-I
  consequence_class: CC3
  spectrum: [{stress_range: 40 MPa, cycles: 1000}]
variants:
  - {inputs: {}, expect: {partial_factor_strength: 1.3}}
  - {inputs: {design_approach: SLD-II, consequence_class: CC2}, expect: {partial_factor_strength: 1.1}}
  - {inputs: {design_approach: DTD-II}, expect: {partial_factor_strength: 1.1}}
  - {inputs: {additional_ndt: 49 %}, expect: {partial_factor_strength: 1.3}}
  - {inputs: {additional_ndt: 50 %}, expect: {partial_factor_strength: 1.2}}
  - {inputs: {additional_ndt: 100 %}, expect: {partial_factor_strength: 1.1}}
  - {inputs: {detail_category: 25}, expect: {partial_factor_strength: 1.3}}
  - {inputs: {detail_category: 23}, expect: {partial_factor_strength: 1.2}}
  - {inputs: {detail_category: 23, additional_ndt: 50 %}, expect: {partial_factor_strength: 1.2}}
  - {inputs: {location: unwelded area}, expect: {partial_factor_strength: 1.2}}
  - {inputs: {location: unwelded part}, expect: {partial_factor_strength: 1.1}}
  - {inputs: {constant_amplitude: true}, expect: {partial_factor_strength: 1.2}}
  - {inputs: {constant_amplitude: true, detail_category: 23}, expect: {partial_factor_strength: 1.1}}
  - {inputs: {constant_amplitude: true, additional_ndt: 100 %}, expect: {partial_factor_strength: 1}}
  - {inputs: {constant_amplitude: true, additional_ndt: 100 %, consequence_class: CC1}, expect: {partial_factor_strength: 1}}
  - {inputs: {constant_amplitude: true, spectrum: [{stress_range: 40 MPa, cycles: 1}, {stress_range: 50 MPa, cycles: 1}]}, expect: {refused: constant_amplitude}}
  - {inputs: {flat_member_in_bending: true, thickness: 15 mm}, expect: {design_strength: 30.76923 MPa}}
  - {inputs: {flat_member_in_bending: true, thickness: 15.1 mm}, expect: {design_strength: 24.61538 MPa, warns: 15 mm}}
  - {inputs: {exposure: marine severe, alloy: AlMgSi}, expect: {design_strength: 21.53846 MPa, fatigue_limit: 13.41638 MPa}}
  - {inputs: {exposure: sea water, alloy: AlZnMg}, expect: {design_strength: 17.69231 MPa}}
  - {inputs: {exposure: fresh water, alloy: AlZnMg}, expect: {fatigue_limit: 16.45029 MPa}}
  - {inputs: {exposure: sea water, alloy: AlMg}, expect: {design_strength: 24.61538 MPa}}
  - {inputs: {exposure: sea water, detail_category: 23}, expect: {design_strength: 19.16667 MPa}}
  - {inputs: {exposure: industrial severe}, expect: {refused: protection}}
  - {inputs: {exposure: industrial severe}, overrides: {categories_lost: {value: 1, reason: painted}}, expect: {design_strength: 21.53846 MPa}}
  - {inputs: {spectrum: [{stress_range: 15 MPa, cycles: 1}, {stress_range: 10 MPa, cycles: 1}]}, expect: {endurance: [1.692663e+07, inf]}}
  - {inputs: {slope: null}, expect: {refused: slope is missing}}
