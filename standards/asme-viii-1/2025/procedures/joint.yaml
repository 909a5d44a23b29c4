summary: The efficiency of one seam, with the limitations of its type. It needs `seam`, `wall` and `outside_diameter`.

inputs:
  joint_type: {title: Type of joint in Table UW-12, choices_from: joint_efficiencies.joint_type, ignore_words: [type, "no"], clause: Table UW-12}
  radiography:
    title: Degree of radiography
    choices_from: joint_efficiencies.radiography
    aliases: {"no": none}
    clause: Table UW-12

steps:
  joint: {title: Joint, lookup: joint_limits, column: all}
  joint_efficiency: {title: Joint efficiency, symbol: E, lookup: joint_efficiencies}

# The limits wait for the thickness, which may itself follow from the efficiency.
limits:
  - when: given(joint_type) and not given(joint_efficiency) and given(joint.max_thickness)
    require: wall <= joint.max_thickness
    message: A type {joint_type} joint in a {seam} seam is allowed up to {joint.max_thickness} thick, not {wall}.
    input: joint_type
    clause: Table UW-12
  - when: given(joint_type) and not given(joint_efficiency) and given(joint.max_outside_diameter)
    require: outside_diameter <= joint.max_outside_diameter
    message: A type {joint_type} joint is allowed up to {joint.max_outside_diameter} in outside diameter, not {outside_diameter}.
    input: joint_type
    clause: Table UW-12

assumptions:
  - when: given(joint_type) and not given(joint_efficiency) and given(joint.conditions)
    text: "Type {joint_type} joint: {joint.conditions}."
    clause: Table UW-12

results:
  joint_efficiency:
