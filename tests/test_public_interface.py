"""What programs may rely on. Names can be added to these lists, but never taken out or changed."""

import datetime
import inspect
import subprocess
import sys

import numpy as np
import pytest

import asyshrink_gui
from asyshrink_gui import cli, denoise, read_series, shrinkage_rule

PRIOR = {"alpha": 0.8, "beta": 1.5}
METHODS = {
    "auto": {},
    "beta": {"a": 2, "b": 3, "m": 9, **PRIOR},
    "kumaraswamy": {"a": 2, "b": 3, "m": 9, "mirror": True, **PRIOR},
    "triangular": {"mode": 0.2, "m": 9, **PRIOR},
    "skew-normal": {"tau": 2, "gamma": 3, **PRIOR},
    "symmetric-beta": {"a": 2, "m": 9, **PRIOR},
    **{name: {"threshold": "hard"} for name in ("cv", "sure", "universal", "minimax")},
    "lpm": {"k": 1},
    "fdr": {"q": 0.1, "threshold": "soft"},
    "block-js": {},
    "cauchy": {"threshold": "median"},
}
COMMON = {
    "x": np.arange(64),
    "smoothing": 0.1,
    "band": 0.9,
    "wavelet": "la10",
    "boundary": "periodic",
    "primary_level": 2,
    "translation_invariant": True,
    "noise": "white",
    "sigma": 1,
    "outliers": True,
    "scale": "linear",
    "elicitation": "guided",
    "detail": "much",
    "lean": 0.5,
    "x_range": (0, 63),
    "levels": {},
}
FLAGS = {
    cli.window_parser: {"--version"},
    cli.denoise_parser: {
        "-o",
        "--output",
        "--column",
        "--all-columns",
        "--method",
        "--set",
        "--recipe",
        "--read",
        "--format",
        "--replace-input",
        "--together",
        "--calculate",
        "--layout",
        "--tracks",
    },
    cli.simulate_parser: {"-o", "--output", "--replications", "--seed"},
}


def test_names_and_positional_arguments():
    assert {"denoise", "read_series", "shrinkage_rule", "__version__"} <= set(asyshrink_gui.__all__)
    for function, names in [
        (denoise, ["y", "method"]),
        (shrinkage_rule, ["method", "alpha", "sigma"]),
        (read_series, ["path"]),
    ]:
        assert list(inspect.signature(function).parameters)[: len(names)] == names
    assert inspect.signature(denoise).parameters["method"].default == "auto"


def test_every_method_takes_its_options_and_gives_a_result():
    y = np.random.default_rng(0).standard_normal(64)
    for method, options in METHODS.items():
        result = denoise(y, method, **options, **COMMON)
        for name in (
            "smoothed",
            "residual",
            "sigma",
            "noise",
            "snr",
            "lower",
            "upper",
            "filled",
            "outliers",
            "notes",
            "rows",
        ):
            assert hasattr(result, name), name


def test_rules_and_series(prices):
    rule = shrinkage_rule("beta", alpha=0.9, sigma=1, a=7, b=1, m=3)
    assert min(rule(2), rule.squared_bias(2), rule.variance(2), rule.risk(2), rule.bayes_risk(under=rule)) > 0
    options = {"encoding": "utf-8", "separator": ",", "decimal_mark": ".", "date_order": "ymd", "header_line": 1}
    series = read_series(str(prices), first_data_line=2, x_column=1, missing_values=["-1"], **options)[0]
    assert (series.name, series.x_name, series.x.dtype.kind, series.y.dtype, series.questions) == (
        "Open",
        "Date",
        "M",
        float,
        (),
    )


def test_stacks(spectra):
    stack = asyshrink_gui.read_stack(spectra[0].parent, common_grid=False)
    assert stack.values.shape == (len(stack.names), len(stack.x)) == asyshrink_gui.align_stack(stack.values).shape
    result = asyshrink_gui.denoise_stack(
        stack.values[:3], "beta", x=stack.x, coordinates=[1, 2, 4], band=0.9, peaks=True, keep_spikes=True
    )
    for matrix in (result.smoothed, result.lower, result.upper, result.baseline, result.corrected, result.outliers):
        assert matrix.shape == (3, len(stack.x))
    assert result[1].smoothed == pytest.approx(result.smoothed[1])
    for measure in ("position", "height", "width", "area", "area_error"):
        assert len(getattr(result.tracks[0], measure)) == 3


def test_flags():
    for parser, flags in FLAGS.items():
        assert flags <= set(parser().format_help().replace(",", " ").split())


def test_importing_needs_no_qt_and_nothing_slow():
    code = "import sys, asyshrink_gui.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"PySide6", "pyqtgraph", "scipy.stats", "scipy.signal", "scipy.ndimage", "scipy.special"} & set(loaded)


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda: denoise(np.arange(20), np.ones(20)), "x="),
        (lambda: shrinkage_rule().bayes_risk(under="beta"), "must be a rule"),
        (lambda: read_series(None), "path"),
    ],
)
def test_an_easy_slip_is_a_value_error_that_names_it(slip, cause):
    with pytest.raises(ValueError, match=cause):
        slip()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("start", [datetime.timedelta(0), datetime.datetime.fromisoformat("2021-03-04T10:00-03:00")])
def test_x_may_hold_durations_and_times_with_a_zone(start):
    hours, y = np.r_[0:30, 60:90], np.random.default_rng(0).standard_normal(60).cumsum()
    x = [start + datetime.timedelta(hours=int(hour)) for hour in hours]
    assert denoise(y, x=x).smoothed == pytest.approx(denoise(y, x=hours).smoothed, abs=1e-6)
