"""Robots of any size for the benchmarks."""

from pathlib import Path


def write_chain(folder: Path, joints: int) -> Path:
    """A DH chain with odd twists, so that no part of a quaternion is constant; a quarter slides."""
    lines = ["convention: dh", "joints:"]
    for index in range(joints):
        kind, limit = ("prismatic", 0.5) if index % 4 == 2 else ("revolute", 3)
        geometry = f"theta: 0.3, d: 0.02, a: 0.05, alpha: {0.4 + index % 5 * 0.3:.1f}"
        lines.append(f"  - {{type: {kind}, {geometry}, limits: [-{limit}, {limit}]}}")
    path = folder / f"chain_{joints}.yaml"
    path.write_text("\n".join(lines))
    return path
