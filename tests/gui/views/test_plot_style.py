"""Zooming, axes, names and units."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import QLocale, QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.widgets.parsing import parse_date
from tests.gui.user import PLAIN

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def decay(user, tmp_path):
    t = np.arange(0.0, 1000)
    y = 1000 * np.exp(-t / 150) + np.random.default_rng(0).standard_normal(1000)
    np.savetxt(tmp_path / "decay.csv", np.c_[t, y], "%.4f", ",", header="Time (s),220.00000", comments="")
    user.drop(tmp_path / "decay.csv")
    return user


def spot(figure, x, y):
    return figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, y)))


def wheel(figure, at, held=PLAIN):
    turn = (QPoint(), QPoint(0, 120), Qt.MouseButton.NoButton, held, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(figure.viewport(), QWheelEvent(QPointF(at), QPointF(at), *turn))


def set_axes(user, *ticks, x=(), y=()):
    def answer(dialog):
        for line, text in (*zip(dialog.x_ends, x, strict=False), *zip(dialog.y_ends, y, strict=False)):
            user.type(line, text, enter=False)
        for text in ticks:
            user.click(text, dialog)
        user.click("OK", dialog)
        messages.append(dialog.message.sentence.text())
        if dialog.isVisible():
            dialog.reject()

    messages = []
    with user.answering(answer):
        user.press("Ctrl+L")
    return messages[0]


@pytest.mark.parametrize("from_menu", [False, True])
def test_a_box_zooms_both_ways_and_back_undoes_each_step(decay, from_menu):
    figure = decay.view.figure
    whole = figure.in_view()
    if from_menu:
        decay.menu("zoom_box")
    decay.drag(figure.viewport(), spot(figure, 200, 600), spot(figure, 500, 100), held=PLAIN if from_menu else SHIFT)
    boxed = figure.in_view()
    assert np.ravel(boxed) == pytest.approx([200, 500, 100, 600], abs=8)
    decay.drag(figure.viewport(), spot(figure, 400, 200), spot(figure, 380, 250), spot(figure, 300, 400))
    assert np.ravel(figure.in_view()) == pytest.approx([300, 600, -100, 400], abs=10)
    for expected in (boxed, whole):
        decay.press("Alt+Left")
        assert np.ravel(figure.in_view()) == pytest.approx(np.ravel(expected))


def test_the_wheel_and_the_keys_zoom_y_alone(decay):
    figure = decay.view.figure
    x, y = figure.in_view()
    wheel(figure, spot(figure, 500, 0), CONTROL)
    wheel(figure, QPoint(40, spot(figure, 500, 0).y()))
    QTest.keyClick(figure, Qt.Key.Key_Up, SHIFT)
    assert figure.in_view()[0] == x and np.ptp(figure.in_view()[1]) == pytest.approx(0.7**3 * np.ptp(y))
    decay.press("Ctrl+0")
    wheel(figure, spot(figure, 500, 0))
    assert np.ptp(figure.in_view()[0]) == pytest.approx(0.7 * np.ptp(x)) and figure.plot_style.y is None


def test_typed_limits_hold_even_beyond_the_data_and_through_a_change_of_method(decay):
    set_axes(decay, x=("0", "1500"), y=("-5", "50"))
    decay.pick(decay.panel.method, "Beta prior")
    assert decay.view.figure.main.viewRange() == [[0, 1500], [-5, 50]]
    assert "must differ" in set_axes(decay, y=("7", "7"))
    assert "above zero" in set_axes(decay, "Logarithmic y", y=("0", "7"))
    set_axes(decay, x=("", ""), y=("", ""))
    assert decay.view.figure.in_view()[1][1] > 1000


def test_logarithmic_axes_place_values_by_their_logarithms(decay):
    set_axes(decay, "Logarithmic x", "Logarithmic y", x=("1", "300"), y=("10", "1000"))
    figure = decay.view.figure
    assert np.ravel(figure.main.viewRange()) == pytest.approx(np.log10([1, 300, 10, 1000]))
    curve = [item for item in figure.main.items if hasattr(item, "xData")][-1]
    assert 10**curve.yData == pytest.approx(decay.result.smoothed[np.round(10**curve.xData).astype(int)])
    axis = figure.main.getAxis("left")
    spacing, ticks = axis.tickValues(1, 3, 300)[0]
    assert axis.tickStrings(ticks, 1, spacing) == ["10", "20", "50", "100", "200", "500", "1000"]
    decay.press("Ctrl+0")
    assert 0.5 < figure.in_view()[0][0] < 1 and not figure.grab().isNull()


def test_an_infrared_spectrum_runs_from_high_to_low_until_that_is_unticked(user, spectra):
    user.drop(spectra[0])
    figure = user.view.figure
    assert spot(figure, 4000, 0).x() < spot(figure, 400, 0).x()
    set_axes(user, "x from high to low")
    assert spot(figure, 4000, 0).x() > spot(figure, 400, 0).x()
    set_axes(user, x=("2000", "1000"))
    assert spot(figure, 2000, 0).x() < spot(figure, 1000, 0).x() and figure.plot_style.x == (1000, 2000)


def test_choosing_a_range_zooms_to_it_and_giving_it_up_zooms_out(decay):
    decay.unfold("data")
    decay.type(decay.panel.range.first, "300")
    decay.type(decay.panel.range.last, "400")
    assert decay.view.figure.in_view()[0] == pytest.approx((292, 408))
    decay.click("Use all points")
    assert decay.view.figure.plot_style.x is None


@pytest.fixture
def locale():
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(QLocale.system())


def test_a_range_is_typed_as_the_locale_writes_dates(working, locale):
    locale("pt_BR")
    working.unfold("data")
    working.type(working.panel.range.first, "01/02/2022")
    assert working.session.settings.x_range[0] == working.panel.range.first.text() == "2022-02-01"


@pytest.mark.parametrize(
    ("name", "typed", "moment"),
    [
        ("en_US", "1/2/2022", "2022-01-02"),
        ("en_US", "1/2/22 12:05 am", "2022-01-02T00:05"),
        ("en_US", "Feb 1, 2022 3:30 PM", "2022-02-01T15:30"),
        ("en_GB", "1/2/99", "1999-02-01"),
        ("de_DE", "01.02.2022 7:30:15,5", "2022-02-01T07:30:15.500"),
        ("pt_BR", "1 de fevereiro de 2022", "2022-02-01"),
        ("pt_BR", "2022/2/1", "2022-02-01"),
        ("ja_JP", "22/02/01", "2022-02-01"),
        ("en_US", "13/2/2022", None),
        ("pt_BR", "30/02/2022", None),
        ("pt_BR", "1/2", None),
    ],
)
def test_dates_as_each_locale_writes_them(locale, name, typed, moment):
    locale(name)
    if moment is None:
        with pytest.raises(SettingsError, match=r"1/29/2021|29/01/2021"):
            parse_date(typed)
    else:
        assert parse_date(typed) == moment


def test_names_and_units_reach_the_plot_the_tree_the_export_and_undo(decay, tmp_path):
    figure, tree, shown = decay.view.figure, decay.window.series_panel.tree, decay.session.outcome
    assert figure.y_label == tree.index_of((0, 0)).data() == "Signal at 220"
    with decay.answering(decay.fill_in(name="Voltage", unit="V", x_name="Delay", x_unit="ms")):
        decay.press("Ctrl+U")
    assert (figure.y_label, figure.x_label, tree.index_of((0, 0)).data()) == (
        "Voltage (V)",
        "Delay (ms)",
        "Voltage (V)",
    )
    assert np.array_equal(decay.result.smoothed, shown.result.smoothed) and decay.session.modified
    with decay.answering(tmp_path / "out.csv"):
        decay.press("Ctrl+E")
    assert next(csv.reader((tmp_path / "out.csv").read_text().splitlines()))[:2] == ["Delay (ms)", "Voltage (V)"]
    decay.press("Ctrl+Z")
    assert (figure.y_label, figure.x_label) == ("Signal at 220", "Time (s)")


def test_a_series_is_renamed_in_the_tree(working):
    tree = working.window.series_panel
    working.click_item(tree, tree.tree.index_of((0, 0)))
    working.press("F2")
    working.type(tree.findChild(QLineEdit), "Opening [USD]")
    assert working.view.figure.y_label == "Opening (USD)" and working.session.project.source.naming(0).unit == "USD"


def test_the_slider_shows_its_value_and_snaps_to_the_middle(working):
    field = working.panel.fields["smoothing"]
    middle = QPoint(field.slider.width() // 2, 7)
    working.drag(field.slider, middle, middle + QPoint(30, 0), middle + QPoint(43, 0))
    assert field.value.text() == f"+{working.result.settings.smoothing:g}"
    working.drag(field.slider, middle + QPoint(43, 0), middle + QPoint(20, 0), middle + QPoint(5, 0))
    assert (field.value.text(), working.result.settings.smoothing) == ("0", 0)
    for key in (Qt.Key.Key_Right, Qt.Key.Key_PageDown):
        QTest.keyClick(field.slider, key)
    assert working.session.settings.smoothing == 0


def test_fitted_values_show_where_they_would_be_typed(user):
    user.click("Asymmetric coefficients")
    user.pick(user.panel.method, "Beta prior")
    user.pick(user.panel.elicitation.way.choice, "Fitting to the data")
    levels = user.result.curve.levels
    for name, values in (
        ("a", [each.prior.a for each in levels]),
        ("m", [each.prior.m * each.sigma for each in levels]),
    ):
        line = user.panel.own_fields[name].line
        shown = [float(text) for text in line.placeholderText().split("…")]
        assert line.text() == "" and shown == pytest.approx([min(values), max(values)], rel=0.01)
