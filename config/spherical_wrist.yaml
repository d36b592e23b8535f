# Three axes through one point, numbered as the last joints of a six-joint arm.
format: 1
name: spherical_wrist
convention: dh
units: {length: mm, angle: deg}
parameters: {d: 120}
joints:
  - {name: joint_4, theta: 90, alpha: -90, limits: {lower: -170, upper: 170}}
  - {name: joint_5, theta: -90, alpha: 90, limits: {lower: -30, upper: 210}}
  - {name: joint_6, d: d, limits: {lower: -180, upper: 180}}
