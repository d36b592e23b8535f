import numpy as np

from kin_node.view.labels import LINE, lines_down


def test_labels_that_would_overprint_move_down_and_others_stay():
    corners = np.array([[0, 0], [10, 0], [20, 5], [500, 0], [0, 10 * LINE]])
    assert lines_down(corners, [60] * 5) == [0, 1, 2, 0, 0]
