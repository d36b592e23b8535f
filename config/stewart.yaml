# A Stewart platform with six driven legs. tool0 is the centre of the platform's joints.
format: 1
name: stewart
# Leg i stands at 120k -/+ foot_spread degrees on the base circle, and holds the platform at
# 120k -/+ top_spread. Its length is `leg` plus the value of legi_extension.
convention: transforms
units: {length: mm, angle: deg}
parameters:
  base_radius: 350
  top_radius: 220
  foot_spread: 12
  top_spread: 48
  leg: 500
base_link:
  visual: {cylinder: {radius: base_radius + 45, length: 20}, pose: {xyz: [0, 0, -30]}}
joints:
  # Leg 1 carries the platform; each other leg closes a loop with its socket.
  - {name: ball, type: spherical, parent: leg1_tool0, passive: true}
  - {name: socket2, type: fixed, parent: platform, pose: Rz(top_spread) Tx(top_radius)}
  - {name: socket3, type: fixed, parent: platform, pose: Rz(120 - top_spread) Tx(top_radius)}
  - {name: socket4, type: fixed, parent: platform, pose: Rz(120 + top_spread) Tx(top_radius)}
  - {name: socket5, type: fixed, parent: platform, pose: Rz(240 - top_spread) Tx(top_radius)}
  - {name: socket6, type: fixed, parent: platform, pose: Rz(240 + top_spread) Tx(top_radius)}
  - name: platform
    type: fixed
    parent: ball
    pose: Rz(foot_spread - top_spread) Tx(-top_radius) Rz(top_spread)
    link:
      visual: {cylinder: {radius: top_radius + 35, length: 16}, pose: {xyz: [0, 0, 22]}}
      color: orange
include:
  - file: limbs/strut.yaml
    prefix: leg1_
    pose: Rz(-foot_spread) Tx(base_radius)
    parameters: {length: leg}
  - file: limbs/strut.yaml
    prefix: leg2_
    pose: Rz(foot_spread) Tx(base_radius)
    parameters: {length: leg}
  - file: limbs/strut.yaml
    prefix: leg3_
    pose: Rz(120 - foot_spread) Tx(base_radius)
    parameters: {length: leg}
  - file: limbs/strut.yaml
    prefix: leg4_
    pose: Rz(120 + foot_spread) Tx(base_radius)
    parameters: {length: leg}
  - file: limbs/strut.yaml
    prefix: leg5_
    pose: Rz(240 - foot_spread) Tx(base_radius)
    parameters: {length: leg}
  - file: limbs/strut.yaml
    prefix: leg6_
    pose: Rz(240 + foot_spread) Tx(base_radius)
    parameters: {length: leg}
loops:
  - {name: leg2, frames: [leg2_tool0, socket2], meet: point}
  - {name: leg3, frames: [leg3_tool0, socket3], meet: point}
  - {name: leg4, frames: [leg4_tool0, socket4], meet: point}
  - {name: leg5, frames: [leg5_tool0, socket5], meet: point}
  - {name: leg6, frames: [leg6_tool0, socket6], meet: point}
