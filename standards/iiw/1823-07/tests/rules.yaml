title: "Thickness, treatment, mean stress and the kinds of stress"
check: iiw/fatigue
tolerance: 0.001 %
inputs:
  partial_factor_strength: 1
  spectrum: [{stress_range: 100 MPa, cycles: 1000}]
variants:
  - {inputs: {fatigue_class: 90}, expect: {endurance: [1458000], utilisation: 0.001371742}}
  - {inputs: {fatigue_class: 90, thickness: 50 mm}, expect: {size_factor: 0.8122524}}
  - {inputs: {fatigue_class: 90, thickness: 50 mm, joint: transverse butt}, expect: {size_factor: 0.8705506}}
  - {inputs: {fatigue_class: 80, thickness: 50 mm, treatment: burr grinding}, expect: {design_strength: 90.53726 MPa}}
  - {inputs: {stress_approach: effective notch}, expect: {fatigue_class: 225}}
  - {inputs: {stress_approach: effective notch, material: aluminium}, expect: {fatigue_class: 71}}
  - {inputs: {fatigue_class: 32, material: aluminium, treatment: TIG dressing}, expect: {improved_category: 41.6}}
  - {inputs: {fatigue_class: 36, material: aluminium, treatment: TIG dressing}, expect: {improved_category: 36}}
  - {inputs: {fatigue_class: 32, material: aluminium, treatment: hammer peening, thickness: 20 mm, yield_strength: 350 MPa, stress_ratio: 0}, expect: {improved_category: 51.2}}
  - {inputs: {fatigue_class: 32, material: aluminium, treatment: hammer peening, thickness: 26 mm, yield_strength: 350 MPa, stress_ratio: 0}, expect: {refused: 25 mm}}
  - {inputs: {fatigue_class: 90, stress_approach: hot spot, load_carrying_fillet: true, treatment: burr grinding, thickness: 20 mm}, expect: {improved_category: 112}}
  - {inputs: {fatigue_class: 36, crack_site: root, treatment: burr grinding, thickness: 20 mm}, expect: {refused: root}}
  - {inputs: {fatigue_class: 90, stress_relieved: true, stress_ratio: -1}, expect: {design_strength: [144 MPa]}}
  - {inputs: {fatigue_class: 90, thin_walled: true, stress_ratio: -0.5}, expect: {design_strength: [99 MPa]}}
  - {inputs: {fatigue_class: 90, partial_factor_strength: null, assessment: safe life, consequence: human life}, expect: {partial_factor_strength: 1.4}}
  - {inputs: {fatigue_class: 32, material: aluminium, temperature: 200 degC}, expect: {refused: steel}}
  - {inputs: {fatigue_class: 100, stress_relieved: true, stress_ratio: -1, treatment: needle peening, yield_strength: 355 MPa}, expect: {design_strength: [160 MPa]}}
