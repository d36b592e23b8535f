# A four-joint arm with a telescopic boom. All its frames are parallel at home.
format: 1
name: arm4
convention: vector
units: {length: mm, angle: deg}
parameters: {h0: 300, h1: 150, h3: 80, l1: 100, l2: 250, l3: 150, l4: 120}
joints:
  - {name: waist, e: z, b: [0, 0, h0], limits: {lower: -170, upper: 170}}
  - {name: shoulder, e: x, b: [0, l1, h1], limits: {lower: -25, upper: 80}}
  - {name: boom, type: prismatic, e: y, b: [0, l2, 0], limits: {lower: 0, upper: 200}}
  - {name: wrist, e: z, b: [0, l3, -h3], limits: {lower: -135, upper: 135}}
tool: {xyz: [0, l4, 0]}
