import numpy as np
from PySide6.QtCore import QRectF

from asyshrink_gui.gui.plots.export.flattening import cut


def test_a_line_is_cut_where_it_leaves_the_plot_and_where_it_comes_back():
    points, joined = cut(np.array([[-2.0, 2, 4, 8, 9], [1, 5, 15, 5, 5]]), np.arange(5) < 3, QRectF(0, 0, 10, 10))
    segments = [points[:, at : at + 2].T.tolist() for at in np.flatnonzero(joined)]
    assert segments == [[[0, 3], [2, 5]], [[2, 5], [3, 10]], [[6, 10], [8, 5]]]
