# Universal Robots UR5. Dimensions as in Robotics Toolbox for Python.
format: 1
name: ur5
convention: dh
units: {length: mm, angle: deg}
parameters: {d1: 89.459, a2: -425, a3: -392.25, d4: 109.15, d5: 94.65, d6: 82.3}
joints:
  - {name: shoulder_pan_joint, d: d1, alpha: 90, limits: {lower: -360, upper: 360}}
  - {name: shoulder_lift_joint, a: a2, home: -60, limits: {lower: -360, upper: 360}}
  - {name: elbow_joint, a: a3, home: 75, limits: {lower: -180, upper: 180}}
  - {name: wrist_1_joint, d: d4, alpha: 90, home: -105, limits: {lower: -360, upper: 360}}
  - {name: wrist_2_joint, d: d5, alpha: -90, home: -90, limits: {lower: -360, upper: 360}}
  - {name: wrist_3_joint, d: d6, limits: {lower: -360, upper: 360}}
