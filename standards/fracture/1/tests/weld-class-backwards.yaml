# N C S^3 = 2 (a0^-0.5 - af^-0.5) / pi^1.5.
title: "A constant geometry factor has a closed form, forwards and backwards"
check: fracture/weld-class
tolerance: 0.001 %
inputs:
  geometry: constant
  geometry_factor: 1
  initial_crack: 0.1 mm
  final_crack: 10 mm
variants:
  - {inputs: {}, expect: {fatigue_class: 100.7355, mean_fatigue_class: 132.3882}}
  - {inputs: {initial_crack: null, target_class: 100.7355}, expect: {initial_crack: 0.1 mm}}
  - {inputs: {target_class: 50.36775}, expect: {paris_coefficient: 4e-12, fatigue_class: 50.36775}}
  - {inputs: {final_crack: 0.1 mm}, expect: {refused: less than}}
