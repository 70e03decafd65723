"""Suggestions, the Spectrum tab, and saying what one knows about the noise."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from tests.benchmarks import instruments
from tests.gui.dragging import drag_along_x

COUNT = 3000
TRUTH = instruments.heartbeats(COUNT, np.random.default_rng(0))
HUMMING = TRUTH + 0.1 * instruments.hum(COUNT, np.random.default_rng(0))


def error(user):
    return np.std(user.result.smoothed - TRUTH)


@pytest.fixture
def humming(user, table_file):
    user.drop(table_file({"Time (s)": instruments.seconds(COUNT), "Lead II (mV)": HUMMING}))
    return user


@pytest.fixture
def clockless(user, table_file):
    user.drop(table_file({"Lead II": HUMMING}))
    return user


def test_the_verdict_is_short_and_its_details_fold_out(humming):
    verdict = humming.view.verdict
    assert (
        verdict.sentence.text()
        == f"Removed 50 Hz hum and noise, about {np.std(humming.result.residual):.2g} mV in all."
    )
    assert not verdict.details.isVisible()
    humming.click(verdict.toggle)
    assert verdict.details.isVisible() and "signal-to-noise" in verdict.details.toPlainText()


def test_one_click_takes_a_suggestion_and_undo_takes_it_back(clockless):
    before, strip = clockless.session.settings, clockless.view.suggestions
    assert error(clockless) > 0.08
    picture = strip.buttons[0].icon().pixmap(strip.buttons[0].iconSize()).toImage()
    assert len({picture.pixel(x, y) for x in range(picture.width()) for y in range(picture.height())}) > 10
    clockless.click("Without the steady tone")
    assert error(clockless) < 0.01 and clockless.session.settings.band == before.band
    clockless.press("Ctrl+Z")
    assert clockless.session.settings == before and error(clockless) > 0.08


def test_a_series_with_one_reading_has_no_strip(user, table_file):
    user.drop(table_file({"y": np.sin(np.arange(500) / 80) + np.random.default_rng(0).normal(0, 0.1, 500)}))
    assert not user.view.suggestions.isVisible()


def test_a_typed_rate_finds_the_hum_in_a_file_without_a_clock(clockless):
    clockless.unfold("take out")
    clockless.unfold("data")
    clockless.pick(clockless.panel.of_series.cases["x"].choice, "Samples at a rate…")
    clockless.type(clockless.panel.fields["rate"].line, "500")
    assert error(clockless) < 0.01 and "50 Hz hum" in clockless.view.verdict.sentence.text()
    clockless.pick(clockless.panel.of_series.cases["hum"].choice, "Keep")
    assert error(clockless) > 0.08


def test_a_dragged_stretch_is_taken_for_noise(humming):
    humming.unfold("take out")
    humming.click("Mark a stretch of only noise")
    assert "Drag over" in humming.view.read_out.text()
    drag_along_x(humming, 1.0, 2.0)
    assert humming.session.settings.noise_range == pytest.approx((1, 2), abs=0.03)
    assert "stretch that you marked" in humming.view.verdict.text
    humming.click("Forget")
    assert humming.session.settings.noise_range is None


def test_escape_gives_the_drag_back_to_panning(humming):
    humming.unfold("take out")
    humming.click("Mark a stretch of only noise")
    QTest.keyClick(humming.view.figure, Qt.Key.Key_Escape)
    drag_along_x(humming, 1.0, 2.0)
    assert humming.session.settings.noise_range is None


@pytest.mark.parametrize("axis", ["By frequency", "By period"])
def test_the_spectrum_marks_the_hum_and_its_limit_can_be_dragged(humming, axis):
    humming.press("Ctrl+2")
    humming.pick(humming.view.axis, axis)
    figure = humming.view.figure
    found = figure.content.spectra
    assert found.lines[0] == pytest.approx(50, abs=0.3)
    at_hum = np.abs(found.frequencies - 50) < 1
    assert found.data[at_hum].max() > 10 * found.curve[at_hum].max()
    assert np.median(found.data[found.frequencies > 200]) == pytest.approx(found.noise[-1], rel=0.15)
    assert figure.main.getAxis("bottom").labelText == ("Period (s)" if axis == "By period" else "Frequency (Hz)")

    def spot(place):
        height = np.mean(figure.main.viewRange()[1])
        return figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(place, height)))

    start, end = spot(figure.limit.value()), spot(np.log10(0.05 if axis == "By period" else 20))
    humming.drag(figure.viewport(), start, (start + end) / 2, end + QPoint(0, 1), end)
    humming.wait()
    assert humming.session.settings.faster_than == pytest.approx(0.05, rel=0.05)
    humming.click("No limit")
    assert humming.session.settings.faster_than is None


def test_a_project_keeps_its_tab_its_tones_and_its_verdict(humming, launch, tmp_path):
    humming.press("Ctrl+2")
    with humming.answering(tmp_path / "hum.asyshrink"):
        humming.press("Ctrl+S")
    second = launch()
    second.drop(tmp_path / "hum.asyshrink")
    assert second.view.figure.content.spectra.lines[0] == pytest.approx(50, abs=0.3)
    second.press("Ctrl+1")
    assert second.view.verdict.sentence.text().startswith("Removed 50 Hz hum")
