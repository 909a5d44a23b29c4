title: Every modifying factor at its edges
check: stress-life/notched
tolerance: 0.001 %
inputs:
  ultimate_strength: 600 MPa
  notch_factor: 1
  diameter: 8 mm
  load_type: bending
  surface: polished
  reliability: 50 %
  spectrum: [{stress_amplitude: 100 MPa, stress_mean: 0 MPa, cycles: 1}]
variants:
  - {inputs: {}, expect: {endurance_limit: 300 MPa, strength_at_1000: 540 MPa}}
  - {inputs: {ultimate_strength: 1400 MPa}, expect: {polished_limit: 700 MPa}}
  - {inputs: {ultimate_strength: 1600 MPa}, expect: {polished_limit: 700 MPa}}
  - {inputs: {hardness: 200}, expect: {polished_limit: 344.7379 MPa}}
  - {inputs: {hardness: 450, ultimate_strength: 1500 MPa}, expect: {polished_limit: 689.4757 MPa}}
  - {inputs: {material: cast iron}, expect: {polished_limit: 270 MPa}}
  - {inputs: {material: cast steel, ultimate_strength: 601 MPa}, expect: {polished_limit: 275 MPa}}
  - {inputs: {diameter: 8.01 mm}, expect: {size_factor: 0.971694}}
  - {inputs: {diameter: 250 mm}, expect: {size_factor: 0.6959558}}
  - {inputs: {diameter: 251 mm}, expect: {refused: 250 mm}}
  - {inputs: {load_type: torsion}, expect: {load_factor: 0.577, warns: Unconfirmed}}
  - {inputs: {surface: ground}, expect: {surface_factor: 0.917306}}
  - {inputs: {surface: machined}, expect: {surface_factor: 0.8278782}}
  - {inputs: {surface: hot rolled}, expect: {surface_factor: 0.5840677}}
  - {inputs: {surface: as forged}, expect: {surface_factor: 0.4680674}}
  - {inputs: {surface: ground, ultimate_strength: 200 MPa, spectrum: [{stress_amplitude: 50 MPa, stress_mean: 0 MPa, cycles: 1}]}, expect: {surface_factor: 1}}
  - {inputs: {temperature: 450 degC}, expect: {temperature_factor: 1}}
  - {inputs: {temperature: 500 degC}, expect: {temperature_factor: 0.71}}
  - {inputs: {temperature: 551 degC}, expect: {refused: 550 °C}}
  - {inputs: {reliability: 90 %}, expect: {reliability_factor: 0.897}}
  - {inputs: {reliability: 97.5 %}, expect: {reliability_factor: 0.8432029}}
  - {inputs: {reliability: 99}, expect: {refused: 99.9999 %}}
  - {inputs: {notch_factor: 2}, expect: {short_life_notch_sensitivity: 0.160272}}
  - {inputs: {notch_factor: null, stress_concentration: 3, notch_radius: 1 mm}, expect: {notch_factor: 2.618548}}
  - {inputs: {spectrum: [{stress_amplitude: 300 MPa, stress_mean: 0 MPa, cycles: 1}]}, expect: {endurance: [1000000]}}
  - {inputs: {spectrum: [{stress_amplitude: 299.9 MPa, stress_mean: 0 MPa, cycles: 1}]}, expect: {endurance: [inf]}}
  - {inputs: {spectrum: [{stress_amplitude: 540 MPa, stress_mean: 0 MPa, cycles: 1}]}, expect: {endurance: [1000]}}
  - {inputs: {spectrum: [{stress_amplitude: 540.1 MPa, stress_mean: 0 MPa, cycles: 1}]}, expect: {refused: strain-life}}
  - {inputs: {spectrum: [{stress_amplitude: 10 MPa, stress_mean: 600 MPa, cycles: 1}]}, expect: {refused: 600 MPa}}
  - {inputs: {spectrum: [{stress_amplitude: 10 MPa, stress_mean: 700 MPa, cycles: 1}], mean_stress_method: gerber}, expect: {refused: pole}}
  - {inputs: {spectrum: [{stress_amplitude: 10 MPa, stress_mean: 900 MPa, cycles: 1}], mean_stress_method: morrow, fatigue_strength_coefficient: 900 MPa}, expect: {refused: pole}}
