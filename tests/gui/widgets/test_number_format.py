import pytest

from asyshrink_gui.gui.widgets.number_format import shared_format


@pytest.mark.parametrize(
    ("values", "digits", "texts"),
    [
        ([0, 0.5, 1, -1e-17], 14, ["0.0", "0.5", "1.0", "0.0"]),
        ([100, 2500], 8, ["100", "2500"]),
        ([12.3456, 0.5, 7], 4, ["12.35", "0.50", "7.00"]),
        ([0, 5e-6, 1.5e-5], 14, ["0.0e-5", "0.5e-5", "1.5e-5"]),
        ([2e12, 1e12], 14, ["2e12", "1e12"]),
        ([4000, 0.012, 0.034], 4, ["4000.000", "0.012", "0.034"]),
    ],
)
def test_numbers_share_their_decimals(user, values, digits, texts):
    assert list(map(shared_format(values, digits), values)) == texts
