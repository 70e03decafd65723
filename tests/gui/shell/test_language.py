"""Changing the language while working, and what a Portuguese screen shows."""

import runpy
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QFileDialog, QLabel, QTableView

from asyshrink_gui.gui.plots.base.axes import PlotAxis
from asyshrink_gui.gui.views.catalogue import TABS
from asyshrink_gui.gui.widgets.language import install_language, retranslated
from asyshrink_gui.resources import resource
from asyshrink_gui.text import tr
from tests.gui.user import visible_windows

READ = runpy.run_path(str(Path(__file__).parents[3] / "packaging" / "translations.py"))["read_catalogue"]
ENGLISH = {source for source, text in READ(resource("translations", "pt_BR.ts")).items() if text != source}


def switch(user, language):
    old = user.window
    user.menu(f"language {language}")
    user.qtbot.waitUntil(lambda: user.window is not old)
    user.wait()


def texts_on(window):
    texts = [each.text() for kind in (QLabel, QAbstractButton) for each in window.findChildren(kind)]
    texts += [box.itemText(row) for box in window.findChildren(QComboBox) for row in range(box.count())]
    for model in (table.model() for table in window.findChildren(QTableView)):
        texts += [model.headerData(place, Qt.Orientation.Horizontal) for place in range(model.columnCount())]
    return set(texts)


def test_a_change_of_language_keeps_the_work_and_its_undo(working):
    working.menu("hum")
    working.pick(working.panel.method, "Beta prior")
    working.pick(working.panel.method, "Whittaker")
    working.press("Ctrl+Z")
    working.press("Ctrl+2")
    switch(working, "pt_BR")
    session = working.session
    assert visible_windows() == [working.window]
    assert working.window.tabs.tabText(working.window.tabs.currentIndex()) == "Frequências"
    assert [each.document.name for each in session.project.sources] == [
        "prices.csv",
        "ECG com zumbido da rede (simulação)",
    ]
    assert session.project.series.x_name == "Tempo (s)" and session.modified
    assert working.result.settings.method == "beta" and session.history.undo_label == "Método"
    working.press("Ctrl+Y")
    assert working.result.settings.method == "whittaker"
    for _ in range(3):
        working.press("Ctrl+Z")
    assert session.project.series.name == "Close" and not session.modified
    switch(working, "en")
    assert working.session.history.redo_label == "Open"


def test_a_saved_project_stays_saved_in_another_language(working, tmp_path):
    working.pick(working.panel.method, "Beta prior")
    with working.answering(tmp_path / "mine.asyshrink"):
        working.press("Ctrl+S")
    switch(working, "pt_BR")
    assert working.session.path.stem == "mine" and not working.session.modified


def test_the_readers_stand_ins_change_language_but_the_users_names_do_not(user, tmp_path):
    values = "\n".join(str(place % 7 + 0.5) for place in range(40))
    (tmp_path / "bare.txt").write_text(values)
    (tmp_path / "named.txt").write_text(f"Noise\n{values}")
    user.drop(tmp_path / "bare.txt", tmp_path / "named.txt")
    switch(user, "pt_BR")
    series = [source.document.series[0] for source in user.session.project.sources]
    assert [(each.x_name, each.name) for each in series] == [("Linha", "Coluna 1"), ("Linha", "Noise")]


def test_a_sentence_is_said_again_with_its_fields(qapp, launch):
    install_language("en")
    said = tr("Saved {name}", name="Open.csv")
    install_language("pt_BR")
    assert retranslated(said) == tr("Saved {name}", name="Open.csv") != said
    assert retranslated("my own words") == "my own words"


def test_no_english_is_left_on_a_portuguese_screen(user):
    switch(user, "pt_BR")
    user.click("Espectro Raman")
    user.session.adjust("", method="triangular", baseline="peaks", derivative=1)
    for tab in range(len(TABS)):
        user.press(f"Ctrl+{tab + 1}")
        assert texts_on(user.window) & ENGLISH == set()
    for tool in ("batch", "simulation", "residuals", "about"):
        user.menu(tool)
    assert texts_on(user.window) & ENGLISH == set()


def test_qts_own_file_dialog_speaks_portuguese(working):
    switch(working, "pt_BR")
    seen = set()
    with working.answering(lambda dialog: (seen.update(texts_on(dialog)), QFileDialog.reject(dialog))):
        working.press("Ctrl+E")
    plain = {text.replace("&", "") for text in seen if text}
    assert {"Salvar", "Cancelar"} <= plain and not plain & {"Look in:", "Files of type:", "File name:"}


def test_dates_on_an_axis_and_our_headers_follow_the_language(working):
    install_language("pt_BR")
    axis, monday = PlotAxis("bottom"), 1_672_617_600
    axis.show_as(dated=True, logarithmic=False)
    axis.fontMetrics = working.window.fontMetrics()  # an axis gets them when it is first drawn
    levels = axis.tickValues(monday - 86_400, monday + 86_400, 900)
    assert "seg 02" in [text for spacing, ticks in levels for text in axis.tickStrings(ticks, 1, spacing)]
    working.press("Ctrl+C")
    assert QApplication.clipboard().text().split("\n")[0].split("\t")[2:4] == ["suavizado", "resíduo"]
