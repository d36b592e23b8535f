import numpy as np
from support import close, model

from kin_node.motion.log import JointLog
from kin_node.motion.playing import Player


def test_a_log_holds_its_end_or_starts_again():
    log = JointLog(np.array([0.0, 2.0]), np.array([[0.0, 0.0], [1.0, -2.0]]), None)
    for loops, expected in ((False, [1, -2]), (True, [0.25, -0.5])):
        player = Player(model("planar2"))
        player.play(log, loops, start=10.0)
        close(player.advance(12.5), expected)
        assert player.has_ended != loops
