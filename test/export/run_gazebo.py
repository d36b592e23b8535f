"""Run by Gazebo's own Python: steps a world, and prints where its links and frames were.

Arguments: the world's file, and a number of milliseconds. Then, perhaps, topics and the value to
send on each. It prints JSON: each link's poses every 10 ms, and each frame's pose on its link.
"""

import json
import subprocess
import sys
from pathlib import Path

import gz.math7  # noqa: F401  (the other modules need its types)
import sdformat14
from gz.sim8 import Link, Model, TestFixture, World, world_entity


def numbers(pose):
    place, turn = pose.pos(), pose.rot()
    return [place.x(), place.y(), place.z(), turn.x(), turn.y(), turn.z(), turn.w()]


def main(file, milliseconds, *commands):
    root = sdformat14.Root()
    root.load(file)
    robot = root.world_by_index(0).model_by_index(1)
    frames = {}
    for frame in map(robot.frame_by_index, range(robot.frame_count())):
        link = frame.attached_to()
        frames[frame.name()] = link, numbers(frame.semantic_pose().resolve(link))
    links = {robot.link_by_index(i).name(): [] for i in range(robot.link_count())}

    def record(info, manager):
        if info.iterations % 10 == 0:
            model = Model(World(world_entity(manager)).model_by_name(manager, robot.name()))
            for name, poses in links.items():
                poses.append(numbers(Link(model.link_by_name(manager, name)).world_pose(manager)))

    fixture = TestFixture(file)
    fixture.on_post_update(record)
    fixture.finalize()
    sender = next(Path(sys.prefix).glob("libexec/gz/transport*/gz-transport-topic"))
    fixture.server().run(True, 1, False)  # the controllers subscribe
    for topic, value in zip(commands[::2], commands[1::2], strict=True):
        message = ["-m", "gz.msgs.Double", "-p", f"data: {value}"]
        for _ in range(3):  # it does not wait to be heard
            subprocess.run([sender, "-t", topic, *message], check=True)
    fixture.server().run(True, int(milliseconds), False)
    print(json.dumps({"links": links, "frames": frames}))


main(*sys.argv[1:])
