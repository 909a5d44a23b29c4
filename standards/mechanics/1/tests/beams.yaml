title: Beams from the handbook tables
check: mechanics/beam
tolerance: 0.001 %
inputs:
  length: 8 m
  distributed_loads: [{intensity: 10 kN/m}]
variants:
  - {inputs: {supports: [0 m, 8 m]}, expect: {reactions: [40 kN, 40 kN], moment_max: 80 kNm, moment_min: 0 kNm, zero_moment_positions: []}}
  - {inputs: {supports: [0 m, 4 m, 8 m]}, expect: {reactions: [15 kN, 50 kN, 15 kN], moment_max: 11.25 kNm, moment_min: -20 kNm, zero_moment_positions: [3 m, 5 m]}}
  - {inputs: {fixed_supports: [0 m]}, expect: {reactions: [80 kN], moment_min: -320 kNm}}
  - {inputs: {fixed_supports: [0 m, 8 m]}, expect: {moment_min: -53.33333 kNm, moment_max: 26.66667 kNm}}
  - {inputs: {supports: [8 m], fixed_supports: [0 m]}, expect: {reactions: [30 kN, 50 kN], zero_moment_positions: [2 m]}}
  - {inputs: {supports: [2 m, 6 m]}, expect: {moment_min: -20 kNm, zero_moment_positions: []}}
  - {inputs: {supports: [0 m, 8 m], distributed_loads: [{intensity: 0 kN/m, end_intensity: 9 kN/m}]}, expect: {reactions: [12 kN, 24 kN], moment_max: 36.95042 kNm}}
  - {inputs: {supports: [4 m]}, expect: {refused: unstable}}
  - {inputs: {supports: [4 m, 4000 mm]}, expect: {refused: same place}}
  - {inputs: {supports: [0 m, 9 m]}, expect: {refused: 8 m}}
