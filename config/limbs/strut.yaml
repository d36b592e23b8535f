# A leg of stewart: a universal joint at the foot and an actuator, `length` long at rest.
format: 1
name: strut
convention: transforms
units: {length: mm, angle: deg}
parameters: {length: 500, stroke: 60}
base_link:
  visual: {cylinder: {radius: 30, length: 20}, pose: {xyz: [0, 0, -10]}}
joints:
  - name: foot
    type: universal
    passive: true
    link:
      visual: {cylinder: {radius: 19, length: 0.62 * length}, pose: {xyz: [0, 0, 0.31 * length]}}
      collision: {cylinder: {radius: 19, length: 0.56 * length}, pose: Tz(0.34 * length)}
      color: blue
  - name: extension
    type: prismatic
    pose: Tz(length)
    limits: {lower: -stroke, upper: stroke}
    link:
      visual:
        - {cylinder: {radius: 10, length: 0.62 * length}, pose: {xyz: [0, 0, -0.31 * length]}}
        - {sphere: 20}
      collision: {cylinder: {radius: 10, length: 0.6 * length}, pose: Tz(-0.32 * length)}
      color: silver
