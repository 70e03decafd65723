"""The sentences that tell a user to change a setting. The reader of a report can change none, so it omits them."""

from asyshrink_gui.text import mark, tr

MOVE_THE_SLIDER = mark("If you see noise, move the Smoothing slider to the right, or say what is noise under Take out.")
SMOOTH_MORE = mark("If you see noise in it, raise the smoothing, or say what is noise.")
SMOOTH_LESS = mark("If some of it is signal, lower the smoothing.")
REVERSE_THE_LEAN = mark("Reverse its lean, or fit it.")


def without_advice(text: str) -> str:
    """A project keeps its sentences as they were saved, so the English ones are looked for in any language."""
    for advice in (MOVE_THE_SLIDER, SMOOTH_MORE, SMOOTH_LESS, REVERSE_THE_LEAN):
        text = text.replace(tr(advice), "").replace(advice, "")
    return " ".join(text.split())
