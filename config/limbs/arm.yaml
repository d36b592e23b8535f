# A limb of humanoid. x is forward and z is up; side is 1 for left and -1 for right.
format: 1
name: arm
convention: vector
units: {length: mm, angle: deg}
parameters: {side: 1, upper_arm: 280, forearm: 250, hand: 90}
joints:
  - {name: shoulder_pitch, e: y, limits: {lower: -170, upper: 50}}
  - {name: shoulder_roll, e: [side, 0, 0], home: 12, limits: {lower: 0, upper: 150}}
  - {name: shoulder_yaw, e: [0, 0, side], b: [0, 0, -upper_arm / 2], limits: {lower: -80, upper: 80}}
  - {name: elbow, e: -y, b: [0, 0, -upper_arm / 2], home: 35, limits: {lower: 0, upper: 140}}
  - {name: wrist, e: [0, 0, side], b: [0, 0, -forearm], limits: {lower: -90, upper: 90}}
tool: {xyz: [0, 0, -hand]}
