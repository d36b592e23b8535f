# A crank and rocker. The home values choose the open assembly; tool0 is the rocker's pin.
format: 1
name: four_bar
convention: dh
units: {length: mm, angle: deg}
parameters: {ground: 400, crank: 120, coupler: 380, rocker: 280}
joints:
  - {name: crank, type: continuous, a: crank}
  - {name: coupler, a: coupler, passive: true, home: 45}
  - {name: ground, type: fixed, parent: frame_0, a: ground}
  - {name: rocker, a: rocker, passive: true, home: 90}
loops:
  - {name: pin, frames: [coupler, rocker], meet: axis}
