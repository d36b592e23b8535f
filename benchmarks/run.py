"""Runs the benchmarks: all of them, or the parts that are named. See docs/performance.md."""

import argparse
import os
import signal
import tempfile
from pathlib import Path

import calibration
import in_process
import inverse
import motion
import over_dds

from kin_node.ros.domains import empty_domain
from kin_node.ros.runtime import ros_node

LOCAL = (
    in_process.kinematics,
    in_process.loops,
    in_process.scaling,
    in_process.startup,
    in_process.workspace,
    inverse.ik,
    inverse.ik_all,
    inverse.pointing,
    motion.line,
    motion.timing,
    calibration.growth,
)
OVER_DDS = (over_dds.latency, over_dds.endurance, over_dds.stewart)


def main() -> None:
    names = [part.__name__ for part in (*LOCAL, *OVER_DDS)]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(names))
    wanted = parser.parse_args().parts or names
    if unknown := set(wanted) - set(names):
        parser.error(f"no such part: {', '.join(unknown)}")
    os.environ["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
    os.environ["ROS_DOMAIN_ID"] = str(empty_domain())
    with tempfile.TemporaryDirectory() as folder:
        for part in LOCAL:
            if part.__name__ in wanted:
                print(f"\n## {part.__name__}", flush=True)
                part(Path(folder))
        for remote in OVER_DDS:
            if remote.__name__ in wanted:
                print(f"\n## {remote.__name__}", flush=True)
                with ros_node("benchmark", []) as (node, _):
                    signal.signal(signal.SIGINT, signal.default_int_handler)
                    remote(node, Path(folder))


if __name__ == "__main__":
    main()
