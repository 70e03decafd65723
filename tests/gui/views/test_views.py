"""The statistician's views and tools."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen
from PySide6.QtTest import QTest

from asyshrink_gui import denoise, shrinkage_rule
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.gui.plots.base.plot_items import Stems, Viewport
from asyshrink_gui.gui.state.traces import Trace


def test_the_rule_view_works_without_a_file_and_pins_curves(user):
    user.press("Ctrl+6")
    user.pick(user.panel.method, "Beta prior")
    user.type(user.panel.own_fields["a"].line, "7")
    user.click("Pin")
    user.pick(user.panel.method, "Triangular prior")
    content = user.view.figure.content
    rules = [shrinkage_rule("beta", 0.9, 1, a=7, b=1, m=3), shrinkage_rule("triangular", 0.9, 1, mode=0.8, m=3)]
    for drawn, rule in zip(content.shrunk, rules, strict=True):
        assert drawn == pytest.approx(rule(content.d), abs=1e-4)


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_every_view_draws_every_method(working, method):
    working.pick(working.panel.method, method.label)
    for tab in (1, 2, 3) if method.filter else (1, 2, 3, 5, 6, 7):
        working.press(f"Ctrl+{tab}")
        assert working.view.figure.content is not None and not working.view.grab().isNull()
        assert tab not in (6, 7) or len(working.view.figure.content.rules) == 1


def test_each_stem_stands_on_its_row_and_sparse_rows_are_thicker(qapp):
    dense, sparse = Trace(np.arange(200.0), np.full(200, 0.25)), Trace(np.array([5.0, 9.0]), np.array([-0.4, 0.0]))
    thin, thick = (Stems([dense, sparse], QPen(), few) for few in (False, True))
    for stems in (thin, thick):
        stems.show(Viewport(0, 200, 500, on_paper=False))
    assert thin.item.yData.tolist() == [0, 0.25] * 200
    assert (thick.item.xData.tolist(), thick.item.yData.tolist()) == ([5, 5], [-1.4, -1])
    assert thick.item.opts["pen"].widthF() > thin.item.opts["pen"].widthF()


def test_all_methods_are_run_again_only_on_other_terms(working):
    working.menu("all")
    working.menu("all")
    assert len(working.session.project.variants) == len(METHODS)
    working.unfold("data")
    working.pick(working.panel.fields["scale"].choice, "Returns")
    working.menu("all")
    on_returns = [each.settings for each in working.session.project.variants if each.settings.scale == "returns"]
    assert sorted(settings.method for settings in on_returns) == sorted(METHODS)
    assert working.view.figure.content.of_returns and working.view.table.table.rowCount() == 2 * len(METHODS) - 1


def test_automatic_shows_each_wavelet_and_level(working):
    working.press("Ctrl+6")
    view = working.view
    assert view.wavelet.count() > 1
    working.pick(view.wavelet, view.wavelet.itemText(1))
    working.pick(view.level, "Level 5")
    level = next(each for each in working.session.outcome.levels_of(view.wavelet.itemData(1)) if each.index == 5)
    assert view.figure.content.rules[0].bayesian.prior is level.prior


def test_one_click_compares_all_methods_against_the_truth(user):
    user.click("Blocks: steps")
    user.press("Ctrl+3")
    user.click("Run all methods")
    table = {column.name: column.values for column in user.view.table.table.columns}
    assert list(table["Result"]) == [method.label for method in METHODS.values()]
    source = user.session.project.source
    assert table["True MSE"][1] == pytest.approx(
        np.mean((denoise(source.document.series[0].y, "beta").smoothed - source.truth) ** 2)
    )
    assert table["True MSE"].argmin() == table["Estimated risk"].argmin() == 0


def test_the_data_tab_reaches_the_last_of_a_million_rows(user, tmp_path):
    np.save(tmp_path / "long.npy", np.arange(10**6) % 977 + 0.5)
    user.session.adjust("Method", method="universal")
    user.drop(tmp_path / "long.npy")
    user.press("Ctrl+4")
    table = user.view.table
    user.click_item(table, table.table.index(0, 0))
    QTest.keyClick(table, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    assert table.currentIndex().row() == 999_999 and table.table.index(999_999, 1).data() == f"{999_999 % 977}.5"


def test_the_residual_checks_are_among_the_details(working):
    working.click(working.view.verdict.toggle)
    working.click("Check the noise…")
    assert working.window.tools["residuals"].figure.content is working.session.outcome.check


def test_a_simulation_runs_plots_exports_and_can_be_cancelled(user, tmp_path):
    user.menu("simulation")
    dialog = user.window.tools["simulation"]
    user.pick(dialog.preset, "Study 2: test signals")
    user.click("Start", dialog)
    user.qtbot.waitUntil(dialog.activity.isVisible)
    user.click("Cancel", dialog)
    assert dialog.job_queue.current is None and not dialog.scores
    user.type(dialog.sizes, "128", enter=False)
    user.type(dialog.snrs, "3", enter=False)
    user.type(dialog.replications, "4", enter=False)
    user.click("Start", dialog)
    user.wait(dialog.job_queue)
    assert dialog.table.table.rowCount() == 32 and len(dialog.boxes.content) == 8
    QTest.keyClick(dialog.figures.tabBar(), Qt.Key.Key_Right)
    user.wait(dialog.job_queue)
    assert dialog.estimates.content[1].shape == (4, 128)
    with user.answering(tmp_path / "table.csv"):
        user.click("Export table…", dialog)
    rows = list(csv.DictReader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["amse"]) for row in rows] == [score.squared.mean() for score in dialog.scores]


@pytest.mark.parametrize("count", [1000, 50_000, 2_000_000])
def test_a_reduced_trace_keeps_every_peak(count):
    y = np.zeros(count)
    y[[count // 3, count // 2, count - 1]] = 5, np.nan, -7
    part = Trace(np.arange(float(count)), y).between(0, count, 600)
    assert len(part.x) <= 1200 and (np.nanmax(part.high), np.nanmin(part.low)) == (5, -7)
    assert part.x[np.nanargmax(part.high)] == pytest.approx(count / 3, abs=count / 300)
