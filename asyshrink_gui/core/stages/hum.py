from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress


def without_hum(given: Given, onward: Onward, progress: Progress) -> Curve:
    return onward(given)
