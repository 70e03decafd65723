"""The figure dialog, what an export says of its making, and the curves of a project."""

import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.priors.rules import shrinkage_rule
from asyshrink_gui.gui.plots.export.rule_report import rule_report
from asyshrink_gui.progress import no_progress
from asyshrink_gui.project import smoothing
from asyshrink_gui.project.stored.archive import load_project
from asyshrink_gui.project.stored.recipes import load_recipe, save_recipe
from asyshrink_gui.version import __version__
from tests.project.test_archive import STORED, rewritten


def pixels(image, size=None):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    if size is not None:
        image = image.scaled(*size, mode=Qt.TransformationMode.SmoothTransformation)
    return np.array(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def likeness(one, other):
    return np.corrcoef(*(pixels(each, (110, 80)).ravel() for each in (one, other)))[0, 1]


def make_figure(user, choose, path=None):
    """Make the choices, then save the figure or copy it. Return the preview."""
    previews = []

    def answer(dialog):
        choose(dialog.form)
        user.qtbot.waitUntil(lambda: not dialog.waiting.isActive())
        previews.append(dialog.preview.image)
        for text in ["Save…"] if path else ["Copy", "Close"]:
            user.click(text, dialog)

    with user.answering(answer, *filter(None, [path])):
        user.press("Ctrl+Shift+E")
    return previews[0]


def test_every_kind_of_file_and_the_clipboard_match_the_preview(working, tmp_path):
    def choose(form):
        working.pick(form.preset, "One column of a journal")
        working.type(form.title, "A <b>year</b>", enter=False)
        working.type(form.labels[1], "Price & more", enter=False)
        working.type(form.dpi, "600", enter=False)
        working.click(form.parts["removed"])

    working.press("Ctrl+=")
    preview = make_figure(working, choose, tmp_path / "f.png")
    for name in ("f.svg", "f.pdf", None):
        assert make_figure(working, lambda form: None, name and tmp_path / name) == preview
    png, svg = QImage(str(tmp_path / "f.png")), QImage(1004, 709, QImage.Format.Format_RGB32)
    with QPainter(svg) as painter:
        QSvgRenderer(str(tmp_path / "f.svg")).render(painter)
    assert (png.width(), png.height(), round(png.dotsPerMeterX() * 0.0254)) == (2008, 1417, 600)
    assert likeness(png, preview) > 0.95 and likeness(svg, preview) > 0.9
    assert pixels(png)[-150:].min() < 100, "the plot takes the room of the strip that was left out"
    # Qt shades the edges of letters a little differently, depending on what is in its cache of glyphs.
    assert np.abs(pixels(QGuiApplication.clipboard().image()) - pixels(png)).max() < 64
    QGuiApplication.clipboard().clear()
    drawing = ElementTree.parse(tmp_path / "f.svg").getroot()
    texts = {each.text.strip() for each in drawing.iter("{http://www.w3.org/2000/svg}text")}
    assert (drawing.get("width"), drawing.get("height")) == ("85mm", "60mm")
    assert {"A <b>year</b>", "Price & more", "Smoothed"} <= texts and "Removed" not in texts
    pdf = (tmp_path / "f.pdf").read_bytes()
    page = [float(side) for side in re.search(rb"/MediaBox \[0 0 (\S+) ([\d.]+)", pdf).groups()]
    assert page == pytest.approx([8.5 / 2.54 * 72, 6 / 2.54 * 72], abs=0.5)
    for told in (png.text("Description"), drawing.findtext("{*}desc"), pdf.decode("latin-1")):
        assert all(words in told for words in (f"AsyShrink {__version__}", "prices.csv", "Method: Automatic", "filled"))
        assert str(tmp_path) not in told


def test_the_style_is_remembered_by_the_next_window_but_not_the_title(launch, prices, tmp_path):
    first = launch()
    first.drop(prices)

    def choose(form):
        first.pick(form.unit, "inches")
        for line, text in ((form.across, "4"), (form.down, "3"), (form.font_size, "12"), (form.title, "Mine")):
            first.type(line, text, enter=False)
        first.pick(form.colours, "Grey, for print")
        first.click(form.parts["legend"])

    make_figure(first, choose, tmp_path / "f.png")
    second, seen = launch(), []
    second.drop(prices)
    make_figure(second, lambda form: seen.extend([form.across.text(), form.title.text()]), tmp_path / "g.svg")
    png = pixels(QImage(str(tmp_path / "f.png")))
    assert png.shape == (900, 1200, 3) and np.ptp(png, axis=2).max() == 0 and seen == ["4", ""]
    assert ">Smoothed" not in (tmp_path / "g.svg").read_text("utf-8")


@pytest.mark.parametrize(("field", "text", "cause"), [("across", "1", "from 3 to 60"), ("dpi", "9", "from 72 to 1200")])
def test_a_bad_size_is_explained_and_nothing_is_saved(working, field, text, cause):
    def answer(dialog):
        working.type(getattr(dialog.form, field), text)
        assert cause in dialog.message.sentence.text() and dialog.isVisible()
        working.click("Close", dialog)

    with working.answering(answer):
        working.menu("plot")


def test_a_copied_plot_waits_for_the_curve_of_the_present_settings(working):
    working.session.adjust("Method", method="universal")
    copies = []
    for _ in range(2):
        QGuiApplication.clipboard().clear()
        working.window.menus.actions["copy_plot"].trigger()
        working.qtbot.waitUntil(lambda: not QGuiApplication.clipboard().image().isNull())
        copies.append(QGuiApplication.clipboard().image())
        working.wait()
    QGuiApplication.clipboard().clear()
    assert copies[0] == copies[1]


def test_a_workbook_tells_its_making_and_a_csv_can_have_its_recipe(working, tmp_path):
    working.pick(working.panel.method, "Beta prior")
    for name in ("plain.csv", "book.xlsx", "traced.csv"):
        with working.answering(tmp_path / name):
            working.press("Ctrl+E")
        if name == "plain.csv":
            working.menu("recipe_beside")
    told = dict(openpyxl.load_workbook(tmp_path / "book.xlsx")["How it was made"].values)
    assert (told["Computed by"], told["Source file"]) == (f"AsyShrink {__version__}", "prices.csv")
    assert "Method: Beta prior" in told["Settings"] and all(note in told["Notes"] for note in working.result.notes)
    assert (tmp_path / "plain.csv").read_bytes() == (tmp_path / "traced.csv").read_bytes()
    (recipe,) = tmp_path.glob("*.json")
    assert recipe.name == "traced.recipe.json" and load_recipe(recipe) == working.session.settings
    assert json.loads(recipe.read_text())["series"][0]["notes"] == list(working.result.notes)


def test_the_next_export_starts_in_the_folder_of_the_last(launch, prices, tmp_path):
    (tmp_path / "thesis").mkdir()
    first, folders = launch(), []
    first.drop(prices)
    with first.answering(tmp_path / "thesis" / "out.csv"):
        first.press("Ctrl+E")
    second = launch()
    second.drop(prices)
    with second.answering(
        second.fill_in(), lambda dialog: (folders.append(Path(dialog.directory().path())), dialog.reject())
    ):
        second.press("Ctrl+R")
    assert folders == [tmp_path / "thesis"]


def test_simulation_results_outlive_their_dialog_and_a_cancelled_run(user):
    user.menu("simulation")
    dialog = user.window.tools["simulation"]
    for line, text in ((dialog.sizes, "128"), (dialog.snrs, "3"), (dialog.replications, "2")):
        user.type(line, text, enter=False)
    user.click("Start", dialog)
    user.click("Close", dialog)
    user.wait(dialog.job_queue)
    user.menu("simulation")
    scores = dialog.scores
    assert dialog.isVisible() and dialog.table.table.rowCount() == len(scores) > 0
    user.type(dialog.replications, "900", enter=False)
    user.click("Start", dialog)
    user.qtbot.waitUntil(dialog.activity.isVisible)
    user.click("Cancel", dialog)
    assert dialog.scores is scores


@pytest.fixture
def finished(working, tmp_path):
    """A project of an earlier release, whose curve this one would not compute."""
    working.menu("all")
    working.press("Ctrl+1")
    with working.answering(tmp_path / "paper.asyshrink"):
        working.press("Ctrl+S")

    def earlier(content):
        saved = json.loads(content)
        curves = [each["curve"] for each in saved["sources"][0]["variants"][1]]
        curves[0]["result"]["smoothed"] = curves[1]["result"]["smoothed"]
        for curve in curves:
            curve["release"] = "0.9.7"
        return json.dumps(saved)

    rewritten(tmp_path / "paper.asyshrink", "project.json", earlier)
    return tmp_path / "paper.asyshrink"


def test_a_project_opens_with_its_curves_and_computes_nothing(launch, working, finished, tmp_path, monkeypatch):
    monkeypatch.setattr(smoothing, "smooth", lambda *_: pytest.fail("computed"))
    user = launch()
    user.drop(finished)
    kept = user.result.smoothed
    assert not np.array_equal(kept, working.result.smoothed) and "AsyShrink 0.9.7" in user.notices
    assert user.session.outcome.verdict == working.session.outcome.verdict and not user.session.modified
    for tab in (2, 5, 6, 7, 3):
        user.press(f"Ctrl+{tab}")
        assert not user.view.grab().isNull()
    assert not np.isnan(user.view.table.table.columns[1].values).any()
    with user.answering(tmp_path / "out.xlsx", tmp_path / "again.asyshrink"):
        user.press("Ctrl+E")
        user.press("Ctrl+Shift+S")
    data, about = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets
    assert [row[2] for row in data.values][1:] == kept.tolist() and "AsyShrink 0.9.7" in dict(about.values)["Methods"]
    again = load_project(tmp_path / "again.asyshrink")[0].variant.curve
    assert again.release == "0.9.7" and np.array_equal(again.result.smoothed, kept)


def test_recomputing_is_offered_and_can_be_undone(launch, working, finished):
    user = launch()
    user.drop(finished)
    kept = user.result.smoothed
    user.click("Recompute all")
    assert np.array_equal(user.result.smoothed, working.result.smoothed) and user.session.modified
    user.press("Ctrl+Z")
    assert user.result.smoothed is kept and "saved with the project" in user.view.verdict.text
    user.press("F5")
    assert np.array_equal(user.result.smoothed, working.result.smoothed)


def test_a_project_of_the_first_release_is_opened_changed_and_saved(launch, tmp_path):
    path = shutil.copy(STORED / "version-1.asyshrink", tmp_path / "old.asyshrink")
    user = launch()
    user.drop(path)
    assert "computed anew" in user.notices and user.session.project.variant.name == "Mine"
    user.type(user.panel.own_fields["a"].line, "4")
    with user.answering(user.fill_in(unit="USD")):
        user.press("Ctrl+U")
    user.press("Ctrl+S")
    later = launch()
    later.drop(path)
    assert user.notices == later.notices == "" and later.session.outcome.saved.release == __version__
    assert np.array_equal(later.result.smoothed, user.result.smoothed) and later.session.settings.parameters["a"] == 4
    assert later.session.project.named_series.name == "Close (USD)" and len(later.session.project.sources) == 2


def test_a_recipe_with_a_wavelet_that_is_off_the_list_is_shown_and_traced(working, tmp_path):
    save_recipe(make_settings({"method": "sure", "wavelet": "dmey"}), tmp_path / "r.json")
    with working.answering(tmp_path / "r.json", tmp_path / "out.xlsx"):
        working.menu("apply_recipe")
        working.press("Ctrl+E")
    told = dict(openpyxl.load_workbook(tmp_path / "out.xlsx")["How it was made"].values)
    assert working.panel.wavelet.choice.currentText() == "dmey" and "Wavelet: dmey" in told["Settings"]


def test_copy_plot_holds_what_the_last_export_left_out(working):
    def copied():
        working.press("Ctrl+Shift+C")
        return pixels(QApplication.clipboard().image())

    whole = copied()
    make_figure(working, lambda form: working.click(form.parts["data"]))
    assert not np.array_equal(pixels(QApplication.clipboard().image()), whole)
    assert np.array_equal(copied(), whole)


def test_the_font_and_the_width_of_the_line_are_as_chosen(working, tmp_path):
    fonts = []

    def choose(form):
        fonts.append(form.font_family.itemText(1))
        working.pick(form.font_family, fonts[0])
        working.type(form.line_width, "3", enter=False)

    make_figure(working, choose, tmp_path / "f.svg")
    drawing = (tmp_path / "f.svg").read_text("utf-8")
    assert f'font-family="{fonts[0]}' in drawing and 'stroke-width="4"' in drawing  # 96 dots to 72 points


def test_any_name_gives_a_valid_svg(user, table_file, tmp_path):
    user.drop(table_file({"t": np.arange(40), "a\x01<b>&\ufffe": np.sin(np.arange(40))}))
    make_figure(user, lambda form: None, tmp_path / "f.svg")
    assert "<b>&" in "".join(ElementTree.parse(tmp_path / "f.svg").getroot().itertext())


def test_the_report_gives_each_levels_hyperparameters_and_risk(working):
    working.session.adjust("", method="beta", elicitation="manual", a=5, b=2, alpha=0.8, m=3 * working.result.sigma)
    working.wait()
    table = {column.name: column.values for column in rule_report(working.session.outcome, no_progress).table}
    assert set(table["a"]) == {5} and set(table["α"]) == {0.8}
    rule = shrinkage_rule("beta", 0.8, 1.0, a=5, b=2, m=table["m / σ"][0])
    assert table["Bayes risk / σ²"][0] == pytest.approx(rule.bayes_risk())


def test_a_figure_labels_its_peaks_also_where_zero_is_out_of_view(user, table_file, tmp_path):
    x = np.arange(1000.0, 1400)
    y = 50 + 30 * np.exp(-(((x - 1237) / 12) ** 2)) + np.random.default_rng(0).normal(0, 0.05, 400)
    user.drop(table_file({"t": x, "y": y}))
    user.unfold("measure")
    user.click(user.panel.fields["peaks"].switch)
    make_figure(user, lambda form: None, tmp_path / "f.svg")
    assert "1237" in [text.strip() for text in ElementTree.parse(tmp_path / "f.svg").getroot().itertext()]


def test_a_typed_suffix_wins_over_the_one_that_a_dialog_adds(working, tmp_path):
    make_figure(working, lambda form: None, tmp_path / "drawing.svg.png")
    assert [path.name for path in tmp_path.glob("drawing*")] == ["drawing.svg"]
    assert ElementTree.parse(tmp_path / "drawing.svg").getroot().tag.endswith("svg")
