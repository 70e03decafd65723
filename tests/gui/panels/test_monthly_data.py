"""Monthly data in the window: periods, frequencies and rates are in months."""

import re
from datetime import datetime

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtWidgets import QLabel

from asyshrink_gui.gui.plots.base.plot_items import ShadedBand
from asyshrink_gui.gui.widgets.language import install_language
from asyshrink_gui.project.stored.archive import load_project

MONTHS = np.arange("2010-01", "2020-01", dtype="datetime64[M]")
SALES = np.round(100 * np.exp(0.01 * np.arange(120)) + np.random.default_rng(0).normal(0, 1, 120), 2)


@pytest.fixture
def sales(tmp_path):
    path = tmp_path / "sales.csv"
    path.write_text("Month,Sales\n" + "".join(f"{month}-01,{y}\n" for month, y in zip(MONTHS, SALES, strict=True)))
    return path


def speaks_of_days(user):
    texts = [each.text() for each in user.window.findChildren(QLabel) if each.isVisible()]
    texts += [plot.getAxis(side).labelText for plot in user.view.figure.plots for side in ("left", "bottom")]
    return [text for text in texts if re.search(r"\bdays?\b", text)]


def test_a_span_is_typed_in_months_or_with_any_unit(user, sales, tmp_path):
    user.drop(sales)
    user.pick(user.panel.method, "Moving average")
    span, yearly_mean = user.panel.fields["span"], np.convolve(SALES, np.r_[0.5, np.ones(11), 0.5] / 12, "valid")
    assert span.name.text() == "Trend over (months)"
    for typed, shown, said in (("12", "12", "12 months"), ("1 yr", "1 year", "1 year")):
        user.type(span.line, typed)
        assert user.result.smoothed[6:-6] == pytest.approx(yearly_mean) and span.line.text() == shown
        assert user.view.verdict.sentence.text().startswith(f"Kept the trend over {said},")
    with user.answering(tmp_path / "p.asyshrink"):
        user.press("Ctrl+S")
    assert load_project(tmp_path / "p.asyshrink")[0].variant.curve.result.settings.span == "1 year"
    user.press("Ctrl+Z")
    assert span.line.text() == "12"


def test_after_a_span_that_fails_a_bare_number_is_still_in_months(user, sales):
    user.drop(sales)
    user.type(user.panel.fields["span"].line, "3 parsecs")
    assert "“parsecs” is not the unit of x" in user.notices
    user.type(user.panel.fields["span"].line, "6")
    assert user.result.settings.span == "6 months" and not user.notices


def test_frequencies_are_per_month_in_the_panel_and_the_spectrum(user, sales):
    user.drop(sales)
    for name in user.panel.sections:
        user.unfold(name)
    user.pick(user.panel.method, "Butterworth low-pass")
    cutoff = user.panel.own_fields["cutoff"]
    user.type(cutoff.line, "0.1")
    assert user.result.settings.parameters["cutoff"] == pytest.approx(0.1 / 30.44, rel=1e-3)  # stored per day
    assert cutoff.line.text() == "0.1" and not speaks_of_days(user)
    user.press("Ctrl+2")
    assert 10 ** user.view.figure.limit.value() == pytest.approx(0.5) and not speaks_of_days(user)


def test_a_unit_is_typed_and_shown_in_portuguese(launch, sales):
    install_language("pt_BR")
    user = launch()
    user.drop(sales)
    user.type(user.panel.fields["span"].line, "1,5 anos")
    assert user.result.settings.span == "1.5 years" and user.panel.fields["span"].line.text().startswith("1,5 ")


def test_a_rate_starts_per_month_and_can_be_per_year_in_percent_with_its_band(user, sales, tmp_path):
    user.drop(sales)
    user.unfold("measure")
    fields, axis = user.panel.fields, user.view.figure.slopes.getAxis("left")
    assert not fields["derivative_per"].isVisible() and not fields["derivative_percent"].isVisible()
    user.pick(fields["derivative"].choice, "First derivative")
    per = fields["derivative_per"].choice
    assert [per.itemText(place) for place in range(per.count())] == ["month", "quarter", "year"]
    assert np.median(user.result.derivative / SALES) == pytest.approx(0.01, rel=0.05) and not speaks_of_days(user)
    user.pick(per, "year")
    user.click(fields["derivative_percent"].switch)
    assert axis.labelText == "Change<br>% per year"
    assert [plot for plot, line in user.view.figure._lines if isinstance(line, ShadedBand)][
        -1
    ] is user.view.figure.slopes
    with user.answering(tmp_path / "out.csv"):
        user.press("Ctrl+E")
    table = np.genfromtxt(tmp_path / "out.csv", delimiter=",", names=True, encoding="utf-8-sig")
    assert np.median(table["derivative"]) == pytest.approx(12, rel=0.05)
    assert np.mean((table["derivative_lower"] < 12) & (table["derivative_upper"] > 12)) > 0.9
    with user.answering(tmp_path / "p.asyshrink"):
        user.press("Ctrl+S")
    saved = load_project(tmp_path / "p.asyshrink")[0].variant.curve.result
    assert np.array_equal(saved.derivative_upper, user.result.derivative_upper)
    user.pick(fields["derivative"].choice, "None")
    assert not [note for note in user.result.notes if "no effect" in note]
    user.press("Ctrl+Z")
    assert per.currentText() == "year" and fields["derivative_percent"].switch.isChecked()


def test_a_stretch_to_export_is_shaded_to_the_end_of_its_last_year(user, sales):
    user.drop(sales)
    with user.answering(user.fill_in(first="2012", last="2014")):
        user.menu("stretch")
    (shade,) = (item for item in user.view.figure.main.items if isinstance(item, pg.LinearRegionItem))
    assert np.array(shade.getRegion(), "int64").astype("datetime64[s]").tolist() == [
        datetime(2012, 1, 1),
        datetime(2014, 12, 1),
    ]
