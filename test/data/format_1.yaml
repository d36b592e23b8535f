# Uses every key of format 1. Later releases must read it unchanged: never edit it.
format: 1
name: everything
convention: transforms
units: {length: cm, angle: deg}
parameters: {post: 30, arm: 2 * post, quarter: pi/2}
base: [[0, -1, 0, 10], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
base_link: {visual: {cylinder: {radius: 10, length: 2}}, colour: "#336699", mass: 4}
joints:
  - name: swing
    pose: Trans(0, 0, post)
    axis: [0, 0, 2]
    reverse: true
    home: 10
    limits: {lower: -90, upper: 90, velocity: 45 deg/s, effort: 20}
    link:
      visual: [{box: [arm, 4, 4], pose: {xyz: [arm / 2, 0, 0]}, color: red}, {sphere: 5}]
      color: [0.2, 0.4, 0.6]
      mass: 2
      center_of_mass: [arm / 2, 0, 0]
      inertia: {ixx: 0.01, iyy: 0.06, izz: 0.06}
  - {name: nut, type: screw, pitch: 8 mm, pose: {xyz: [arm, 0, 0], rpy: [0, 0, quarter]}}
  - {name: idler, type: continuous, parent: frame_0, follows: {joint: swing, ratio: -2, offset: 5}}
  - {name: sum, parent: frame_0, follows: {joints: {swing: 0.5, nut: 0.5}}}
  - {name: pin, parent: frame_0, passive: true}
  - {name: rest, type: fixed, parent: frame_0}
  - {name: flange, type: fixed, parent: nut}
tool: Tz(1 in)
include:
  - {file: planar2, prefix: side_, parent: swing, pose: Tz(5), parameters: {a1: 100}}
loops:
  - {name: hold, frames: [pin, rest], meet: frame}
