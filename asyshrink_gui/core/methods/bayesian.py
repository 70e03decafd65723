"""The methods that replace each coefficient by its posterior mean under one of the paper's priors."""

from functools import partial

from asyshrink_gui.core.methods.levelwise import levelwise_method
from asyshrink_gui.core.methods.method import Coefficients, LevelRule, Method, Problem, elementwise
from asyshrink_gui.core.parameters import Need, Parameter, Value, defaults
from asyshrink_gui.core.priors.elicitation import (
    PAPER_EXPONENT,
    PriorFit,
    best_family,
    default_size,
    fit_level,
    guided_parameters,
    paper_alpha,
)
from asyshrink_gui.core.priors.family import Family
from asyshrink_gui.core.priors.registry import ASYMMETRIC_FAMILIES
from asyshrink_gui.core.priors.rules import ALPHA, EXAMPLE_ALPHA, ShrinkageRule
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.text import mark, tr

EXPONENT = Parameter(
    "beta",
    mark("Sparsity β"),
    mark("How fast the share of zeros α(j) grows with the level. A larger β smooths more."),
    PAPER_EXPONENT,
    low=0,
    slider=(0.2, 6),
    needs=Need(
        lambda settings, _: "alpha" not in settings.parameters, mark("{name} had no effect, since α was given.")
    ),
)


def bayesian_method(family: Family) -> Method:
    return levelwise_method(
        family.name,
        family.label,
        family.summary,
        partial(_choose_rules, family),
        (*family.parameters, ALPHA, EXPONENT),
        level_parameters=(ALPHA, *family.parameters),
        family=family,
        has_band=True,
    )


def elicited(family: Family, settings: SmoothingOptions) -> dict[str, Value]:
    """Return the parameters that hold for all levels: the presets, then the answers, then those given."""
    guided = guided_parameters(family, settings.detail, settings.lean) if settings.elicitation == "guided" else {}
    return defaults((*family.parameters, EXPONENT)) | guided | dict(settings.parameters)


def example_parameters(family: Family, settings: SmoothingOptions) -> tuple[float, dict[str, Value]]:
    """Return α and the shape of these settings without data, at σ = 1."""
    values = {family.size_name: family.example_size, **elicited(family, settings)}
    return float(values.get("alpha", EXAMPLE_ALPHA)), {each.name: values[each.name] for each in family.parameters}


def _choose_rules(family: Family, problem: Problem) -> list[LevelRule]:
    settings, rules, fits = problem.settings, [], []
    common = elicited(family, settings)
    exponent = float(common.pop("beta"))
    for done, level in enumerate(problem.levels):
        problem.progress(done / len(problem.levels))
        usual_alpha = paper_alpha(level.index - problem.primary_level, exponent)
        given = _given(family, settings, level)
        if settings.elicitation == "fitted":
            fit = partial(fit_level, d=level.values, largest=level.largest, usual_alpha=usual_alpha)
            free: dict[str, PriorFit] = {each.name: fit(each, fixed={}) for each in ASYMMETRIC_FAMILIES}
            fits.append(list(free.values()))
            own = free[family.name] if family.name in free and not given else fit(family, fixed=given)
            alpha, shape = own.alpha, dict(own.shape)
        else:
            shape = common | given
            alpha = float(shape.pop("alpha", usual_alpha))
            if family.size_name not in shape:
                shape[family.size_name] = default_size(family, level.values, level.largest, shape, alpha)
        shape = {each.name: shape[each.name] for each in family.parameters if each.name in shape}
        prior = family.build(**shape)
        rules.append(LevelRule(elementwise(ShrinkageRule(prior, alpha).shrink), alpha, prior, parameters=shape))
    if fits:
        problem.notes.append(_family_note(*best_family(ASYMMETRIC_FAMILIES, list(zip(*fits, strict=True)))))
    if unused := sorted(set(settings.levels) - {level.index for level in problem.levels}):
        listed = ", ".join(map(str, unused))
        problem.notes.append(tr("Settings for levels that are not shrunk were left out: {levels}.", levels=listed))
    return rules


def _given(family: Family, settings: SmoothingOptions, level: Coefficients) -> dict[str, Value]:
    """Return what the user set for this level, with its size in σ."""
    given = {**settings.parameters, **settings.levels.get(level.index, {})}
    given.pop("beta", None)
    if family.size_name in given:
        given[family.size_name] = float(given[family.size_name]) / level.sigma
    return given


def _family_note(family: Family, clearly: bool) -> str:
    if clearly:
        return tr("Of the four families, this fits the coefficients best: {family}.", family=tr(family.label))
    return tr("Of the four families, this fits best, though narrowly: {family}.", family=tr(family.label))
