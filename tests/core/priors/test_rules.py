"""The shrinkage rules against exact values, and what every prior must obey."""

import json
from pathlib import Path

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from asyshrink_gui import shrinkage_rule
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.priors.rules import ShrinkageRule
from tests.core.priors.brute_force import posterior_mean

REFERENCE = Path(__file__).parents[1] / "reference"
RULES = json.loads((REFERENCE / "rules.json").read_text("utf-8-sig"))
RISK = json.loads((REFERENCE / "risk.json").read_text("utf-8-sig"))


def powers_of_ten(low, high):
    return st.floats(low, high).map(lambda power: 10.0**power)


def values_of(parameter):
    if parameter.switch:
        return st.booleans()
    if parameter.low >= 0:
        return powers_of_ten(-1, 6 if parameter.in_data_units else 2)
    return st.floats(max(parameter.low, -30) * 0.999, min(parameter.high, 30) * 0.999)


def rules_of(name):
    shapes = st.fixed_dictionaries({each.name: values_of(each) for each in FAMILIES[name].parameters})
    return st.builds(lambda alpha, shape: shrinkage_rule(name, alpha, **shape), st.floats(0.01, 0.999), shapes)


def probes(rule):
    reach = np.abs(rule.prior.reach).max()
    near = np.linspace(-12, 12, 49)
    return np.unique(np.concatenate([near, near - reach, near + reach, np.linspace(-1.5, 1.5, 21) * reach]))


@pytest.mark.parametrize("case", RULES, ids=lambda case: f"{case['prior']} {case['hyper']}")
@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
def test_rule_matches_the_reference_at_any_scale(case, scale):
    hyper = {name: value * scale if name in ("m", "tau") else value for name, value in case["hyper"].items()}
    sigma = case["sigma"] * scale
    rule = shrinkage_rule(case["prior"], alpha=case["alpha"], sigma=sigma, **hyper)
    assert np.abs(rule(np.array(case["d"]) * scale) - np.array(case["delta"]) * scale).max() < 1e-6 * sigma


@pytest.mark.parametrize("name", ["beta", "kumaraswamy", "triangular"])
@given(
    a=powers_of_ten(-1.3, 3),
    b=powers_of_ten(-1.3, 3),
    mode=st.floats(-0.999, 0.999),
    m=powers_of_ten(-2, 6),
    place=st.sampled_from([-1.2, -1, -0.3, 0, 1, 3]),
    offset=st.floats(-8, 8),
)
def test_bounded_rules_match_a_dense_mesh(name, a, b, mode, m, place, offset):
    shape, d = {"mode": mode} if name == "triangular" else {"a": a, "b": b}, place * m + offset
    assert shrinkage_rule(name, 0.9, m=m, **shape)(d) == pytest.approx(posterior_mean(name, shape, m, 0.9, d), abs=1e-6)


@pytest.mark.parametrize(("tau", "gamma", "d"), [(0.3, 2, 4), (50, -20, 3.5), (5, 0, -3), (2, 30, -6)])
def test_skew_normal_matches_high_precision_quadrature(tau, gamma, d):
    def joint(theta):
        return 2 / tau * mpmath.npdf(theta / tau) * mpmath.ncdf(gamma * theta / tau) * mpmath.npdf(d - theta)

    cuts = [-20, -5, -1, -0.1, 0, 0.1, 1, 5, 20]
    exact = mpmath.quad(lambda t: t * joint(t), cuts) / (mpmath.quad(joint, cuts) + 4 * mpmath.npdf(d))
    assert shrinkage_rule("skew-normal", 0.8, tau=tau, gamma=gamma)(d) == pytest.approx(float(exact), abs=1e-8)


@pytest.mark.parametrize("name", FAMILIES)
@given(data=st.data(), scale=powers_of_ten(-12, 12))
def test_every_prior_conforms(name, data, scale):
    rule = data.draw(rules_of(name))
    d = probes(rule)
    shrunk = rule(d)
    low, high = rule.prior.support
    assert np.all(np.diff(shrunk) > -1e-7), "monotone"
    assert np.all((shrunk >= low) & (shrunk <= high)), "inside the support"
    assert ShrinkageRule(rule.prior.mirrored(), rule.alpha)(-d) == pytest.approx(-shrunk, abs=1e-6)
    assert ShrinkageRule(rule.prior.scaled(scale), rule.alpha, scale)(d * scale) / scale == pytest.approx(
        shrunk, abs=1e-6
    )


@pytest.mark.parametrize("name", FAMILIES)
@given(data=st.data())
def test_the_table_for_long_levels_agrees_with_the_rule(name, data):
    rule = data.draw(rules_of(name))
    d = probes(rule) + 0.013
    long_level = np.concatenate([d, np.random.default_rng(0).standard_normal(12_000)])
    assert np.abs(rule.shrink(long_level)[: len(d)] - rule(d)).max() < 1e-4


def test_densities_match_scipy():
    theta = np.linspace(-3.5, 3.5, 30)
    x = np.clip((theta + 3) / 6, 0, 1)
    for rule, expected in [
        (shrinkage_rule("beta", a=0.7, b=2), stats.beta.pdf(theta, 0.7, 2, -3, 6)),
        (shrinkage_rule("triangular", mode=0.5), stats.triang.pdf(theta, 0.75, -3, 6)),
        (shrinkage_rule("skew-normal", tau=2, gamma=-3), stats.skewnorm.pdf(theta, -3, scale=2)),
        (shrinkage_rule("kumaraswamy", a=7, b=2), 14 * x**6 * (1 - x**7) / 6),
    ]:
        assert rule.prior.density(theta) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("point", RISK["points"])
def test_bias_and_variance_match_the_reference(point):
    rule = shrinkage_rule(point["prior"], alpha=0.9, sigma=1, **point["hyper"])
    assert rule.squared_bias(point["theta"]) == pytest.approx(point["squared_bias"], abs=1e-5)
    assert rule.variance(point["theta"]) == pytest.approx(point["variance"], abs=1e-5)
    assert rule.risk(point["theta"]) == pytest.approx(point["squared_bias"] + point["variance"], abs=1e-5)


@pytest.mark.parametrize("entry", RISK["bayes_risk"], ids=lambda entry: f"{entry['rule']} under {entry['prior']}")
def test_bayes_risks_match_the_reference(entry):
    rule, truth = (shrinkage_rule(entry[key], **RISK["hyper"][entry[key]]) for key in ("rule", "prior"))
    assert rule.bayes_risk(under=truth) == pytest.approx(entry["exact"], abs=2e-5)


@pytest.mark.parametrize("name", RISK["hyper"])
def test_no_rule_beats_a_priors_own(name):
    """The risks come from the frequentist risk averaged over the prior, not from `bayes_risk` alone."""
    rules = {each: shrinkage_rule(each, **hyper) for each, hyper in RISK["hyper"].items()}
    own = rules[name]
    edges = np.linspace(*own.prior.reach, 1501)
    theta = (edges[1:] + edges[:-1]) / 2
    mass = own.prior.density(theta) * np.diff(edges)
    averaged = {each: 0.9 * rule.risk(0) + 0.1 * mass @ rule.risk(theta) for each, rule in rules.items()}
    assert min(averaged, key=averaged.get) == name
    assert [rule.bayes_risk(under=own) for rule in rules.values()] == pytest.approx(list(averaged.values()), abs=1e-3)


def test_risks_scale_with_the_square_of_sigma():
    unit, wide = shrinkage_rule("beta", m=3), shrinkage_rule("beta", sigma=50, m=150)
    assert wide.risk(100) == pytest.approx(2500 * unit.risk(2))
    assert wide.bayes_risk() == pytest.approx(2500 * unit.bayes_risk())


def test_a_rule_keeps_the_shape_of_its_argument():
    rule = shrinkage_rule("triangular")
    assert isinstance(rule(2), float)
    assert rule(np.ones((2, 3), int)).shape == rule.risk(np.ones((2, 3))).shape == (2, 3)
    assert rule([]).shape == (0,)
    assert rule([-1e90, 1e90]) == pytest.approx([-3, 3])


@pytest.mark.parametrize(
    ("method", "options", "named"),
    [
        ("beta", {"a": 0}, "“a”"),
        ("kumaraswamy", {"b": 1e308}, "“b”"),
        ("skew-normal", {"gamma": -1e308}, "“gamma”"),
        ("beta", {"alpha": 1}, "“alpha”"),
        ("beta", {"sigma": -1}, "“sigma”"),
        ("beta", {"m": np.inf}, "“m”"),
        ("beta", {"tau": 2}, "“tau”"),
        ("triangular", {"mode": 1}, "“mode”"),
        ("skew-normal", {"gamma": np.nan}, "“gamma”"),
        ("sure", {}, "not a prior"),
    ],
)
def test_an_invalid_parameter_is_named(method, options, named):
    with pytest.raises(ValueError, match=named):
        shrinkage_rule(method, **options)
