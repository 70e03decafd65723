"""The sections of the PDF report, and what it leaves unsaid."""

import re

import numpy as np
import pytest

from asyshrink_gui.core.studies.signals import asymmetric_coefficients, series_of
from asyshrink_gui.gui.plots.export import report


@pytest.fixture
def save_report(monkeypatch, tmp_path):
    """Return a function that clicks the named boxes, saves a report and gives its blocks in their order."""
    blocks, paint, text = [], report.paint, report._Pages.text
    monkeypatch.setattr(report, "paint", lambda *given: (blocks.append(type(given[0]).__name__), paint(*given)))
    monkeypatch.setattr(report._Pages, "text", lambda *given: (blocks.append("|".join(given[1:])), text(*given)))

    def save(user, *clicked):
        blocks.clear()
        (path := tmp_path / "report.pdf").unlink(missing_ok=True)
        with user.answering(lambda dialog: [user.click(name, dialog) for name in (*clicked, "OK")], path):
            user.press("Ctrl+R")
        assert path.read_bytes().startswith(b"%PDF")
        return list(blocks)

    return save


def outline(blocks):
    return [title for block in blocks if (title := block.partition("|")[0])]


def test_wavelets_and_risk_are_left_out_unless_asked_and_the_choice_is_remembered(working, save_report):
    assert outline(save_report(working)) == ["SignalFigure", "Verdict", "Methods", "Settings", "ResidualFigure"]
    blocks = save_report(working, "Verdict", "Settings", "Wavelet coefficients", "Hyperparameters, rule and risk")
    assert outline(blocks) == [
        *("SignalFigure", "Methods", "ResidualFigure", "CoefficientFigure"),
        *("Hyperparameters, rule and risk", "RuleFigure", "RiskFigure"),
    ]
    captions = [blocks[place + 1] for place, block in enumerate(blocks) if block.endswith("Figure")]
    assert [re.search(r"Figure (\d)\.</b> \w+", caption)[1] for caption in captions] == ["1", "2", "3", "4", "5"]
    assert save_report(working) == blocks


def test_only_sections_with_content_are_offered_and_one_must_be_chosen(working):
    def untick_all(dialog):
        assert list(dialog.boxes) == ["plot", "verdict", "methods", "settings", "noise"]
        for target in (*dialog.boxes.values(), "OK"):
            working.click(target, dialog)
        assert dialog.isVisible() and dialog.message.sentence.text() == "Choose at least one section."
        working.click("Cancel", dialog)

    working.session.adjust("", method="whittaker")
    with working.answering(untick_all):
        working.press("Ctrl+R")


def test_the_report_keeps_a_finding_and_drops_the_advice_that_the_window_gives(user, table_file, save_report):
    t = np.arange(600.0)
    user.drop(table_file({"t": t, "y": np.sin(t / 40) + np.random.default_rng(0).normal(0, 1e-6, len(t))}))
    assert "move the Smoothing slider" in " ".join(user.session.outcome.verdict)
    text = " ".join(save_report(user))
    assert "Next to nothing was removed." in text and "slider" not in text and "If you see" not in text


def test_the_report_does_not_tell_its_reader_to_change_the_prior(user, table_file, save_report):
    theta = asymmetric_coefficients(512, 20, 10, 0.9, np.random.default_rng(0))
    y = series_of(theta, "la10") + np.random.default_rng(1).normal(0, 1, 512)
    user.drop(table_file({"t": np.arange(512), "y": y}))
    user.session.adjust("", method="beta", wavelet="la10", boundary="periodic", elicitation="manual", a=1, b=9)
    user.wait()
    assert "Reverse its lean" in " ".join(user.result.notes)
    text = " ".join(save_report(user))
    assert "leans against the data" in text and "Reverse" not in text
