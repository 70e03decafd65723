import pytest
from checks import screen
from running import Failure

BROKEN_OFF = Failure("xdotool ended with status 1:\nX Error of failed request:  BadWindow")
NO_MATCH = Failure("xdotool ended with status 1:\n")


@pytest.mark.parametrize(
    ("answers", "found"), [([BROKEN_OFF, BROKEN_OFF, "17\n"], "17"), ([BROKEN_OFF, NO_MATCH], None)]
)
def test_a_search_that_breaks_off_does_not_mean_that_the_window_is_gone(monkeypatch, answers, found):
    left = list(answers)

    def xdotool(*command, **options):
        if isinstance(answer := left.pop(0), Failure):
            raise answer
        return answer

    monkeypatch.setattr(screen, "run", xdotool)
    assert screen.Screen(":50").find("Save") == found
    assert not left
