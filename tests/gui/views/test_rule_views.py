"""The level that Rule and Risk open on, the Bayes risks, and the export of the risk curves."""

import csv

import numpy as np
import pytest
from scipy import integrate, stats

RULE, RISK = "Ctrl+6", "Ctrl+7"


def bayes_risks(user):
    return np.array([column.values for column in user.view.table.table.columns[1:]]).T


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


ONLY_NOISE = pytest.mark.xfail(raises=AssertionError, reason="beside the fitted beats, no coefficient is kept")


@pytest.mark.parametrize("example", [pytest.param("hum", marks=ONLY_NOISE), "ecg", "asymmetric", "visits", "bumps"])
def test_both_tabs_open_on_a_level_whose_rule_visibly_bends(user, example):
    user.menu(example)
    user.press(RULE)
    content, level = user.view.figure.content, user.view.level.currentData()
    before, after = np.abs(content.dots)
    assert (after < before / 2).any() and (after > before / 2).any()
    assert np.abs(content.shrunk[0] - content.d).max() > 0.025 * content.d.max()
    user.press(RISK)
    assert user.view.level.currentData() == level


def test_the_level_stays_while_a_prior_is_edited(user):
    user.menu("bumps")
    user.press(RULE)
    user.pick(user.panel.method, "Beta prior")
    level = user.view.level.currentData()
    user.type(user.panel.own_fields["a"].line, "400")
    assert user.view.level.currentData() == level


def test_the_papers_four_give_its_table(user):
    user.press(RISK)
    user.click("The paper's four")
    risks = bayes_risks(user)
    assert np.diag(risks)[:4] == pytest.approx([0.18191, 0.22119, 0.12831, 0.17294], abs=1e-4)
    assert risks[3, 0] == pytest.approx(3.70779, abs=1e-4)
    beta, *_, skew_normal = user.view.figure.content.curves[:4]
    assert beta.theta[[0, -1]].tolist() == [-3, 3]
    assert skew_normal.theta[[0, -1]] == pytest.approx([-10, stats.skewnorm(3, 0, 8).ppf(1 - 5e-4)], abs=0.05)


def test_the_bayes_risk_is_that_of_the_drawn_prior_and_the_export_covers_its_support(user, tmp_path):
    user.press(RISK)
    user.pick(user.panel.method, "Beta prior")
    for name, text in {"a": "4", "b": "2", "m": "25", "alpha": "0.7"}.items():
        user.type(user.panel.own_fields[name].line, text)
    with user.answering(tmp_path / "curves.csv"):
        user.click("Export curves…")
    table = rows(tmp_path / "curves.csv")
    theta, bias, variance, risk = np.array([list(row.values())[1:] for row in table], float).T
    assert {row["rule"] for row in table} == {"Beta prior (a = 4; b = 2; m = 25σ; α = 0.7)"}
    assert theta[[0, -1]].tolist() == [-25, 25] and risk == pytest.approx(bias + variance)

    # The rule and its risks by plain sums, with none of the app's code.
    slab, grid, noise = stats.beta(4, 2, -25, 50), np.linspace(-25, 25, 5001), np.linspace(-7, 7, 281)

    def risk_at(true):
        d = true + noise
        joint = 0.3 * slab.pdf(grid) * stats.norm.pdf(d[:, None] - grid) * (grid[1] - grid[0])
        estimate = joint @ grid / (joint.sum(axis=1) + 0.7 * stats.norm.pdf(d))
        return np.average((estimate - true) ** 2, weights=stats.norm.pdf(noise))

    assert risk[::40] == pytest.approx([risk_at(true) for true in theta[::40]], rel=1e-3)
    expected = 0.7 * risk_at(0) + 0.3 * integrate.trapezoid(risk * slab.pdf(theta), theta)
    assert bayes_risks(user) == pytest.approx(np.array([[expected]]), rel=1e-3)


def test_export_data_gives_the_curves_on_the_risk_tab_only(working, tmp_path):
    for keys, name, heading in ((RISK, "risk.csv", "squared_bias"), ("Ctrl+1", "signal.csv", "smoothed")):
        working.press(keys)
        with working.answering(tmp_path / name):
            working.export("export")
        assert heading in rows(tmp_path / name)[0]


def test_a_rule_without_a_prior_has_curves_only_and_a_filter_has_nothing(working):
    working.press(RISK)
    assert bayes_risks(working).shape == (1, 1)
    working.session.adjust("", method="universal")
    working.wait()
    assert not working.view.table.isVisible() and working.view.export.isEnabled()
    working.session.adjust("", method="whittaker")
    working.wait()
    assert "has no rule" in working.view.about_table.text() and not working.view.export.isEnabled()
    working.press("Ctrl+E")
    assert "go to the Signal tab" in working.notices
