# A limb of humanoid. x is forward and z is up; side is 1 for left and -1 for right.
format: 1
name: leg
convention: vector
units: {length: mm, angle: deg}
parameters: {side: 1, hip: 70, thigh: 380, shin: 380, ankle: 70}
joints:
  - {name: hip_yaw, e: [0, 0, side], limits: {lower: -30, upper: 45}}
  - {name: hip_roll, e: [side, 0, 0], b: [0, 0, -hip], limits: {lower: -10, upper: 40}}
  - {name: hip_pitch, e: y, limits: {lower: -100, upper: 30}}
  - {name: knee, e: y, b: [0, 0, -thigh], limits: {lower: 0, upper: 130}}
  - {name: ankle_pitch, e: y, b: [0, 0, -shin], limits: {lower: -40, upper: 40}}
  - name: ankle_roll
    e: [side, 0, 0]
    limits: {lower: -25, upper: 25}
    link:
      visual:
        - {box: [50, 50, ankle], pose: {xyz: [0, 0, -ankle / 2 + 5]}}
        - {box: [230, 95, 30], pose: {xyz: [45, 0, 15 - ankle]}}
      color: silver
tool: {xyz: [0, 0, -ankle]}
