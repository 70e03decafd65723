"""What the report says of each level's rule. It is computed in a worker thread."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.files import Column
from asyshrink_gui.gui.plots.risk_figure import RiskContent, risk_content
from asyshrink_gui.gui.plots.rule_figure import RuleContent, clearest_level, rule_content, rule_of
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import parameter_symbol, tr


@dataclass(frozen=True, eq=False)
class RuleReport:
    table: list[Column]
    caption: str
    level: int  # the one that is drawn
    rule: RuleContent | None
    risk: RiskContent | None


def rule_report(outcome: Outcome, progress: Progress) -> RuleReport | None:
    if not outcome.wavelets:
        return None
    levels, method = outcome.levels_of(outcome.wavelets[0]), METHODS[outcome.result.settings.method]
    rules, risks = [rule_of(level, tr(method.label)) for level in levels], []
    for done, rule in enumerate(rules):
        progress(done / len(rules))
        risks.append(rule.bayesian.bayes_risk() if rule and rule.bayesian else None)
    sizes = {each.name: " / σ" for each in method.level_parameters if each.in_data_units}
    values: dict[str, list[object]] = {"σ": [level.sigma for level in levels], "α": [level.alpha for level in levels]}
    for name in levels[0].parameters:
        values[parameter_symbol(name) + sizes.get(name, "")] = [level.parameters.get(name) for level in levels]
    values |= {"λ / σ": [level.threshold for level in levels], tr("Bayes risk") + " / σ²": list(risks)}
    values[tr("Kept") + " (%)"] = [100 * outcome.kept[level] for level in levels]
    table = [Column(tr("Level"), np.array([level.index for level in levels]))]
    table += [Column(name, own) for name, each in values.items() if np.nan_to_num(own := np.array(each, float)).any()]
    caption = tr("Each level of the wavelet {wavelet}. Higher levels hold finer detail.", wavelet=outcome.wavelets[0])
    if outcome.lacks_rules:
        caption += " " + tr("A saved curve keeps its coefficients but not its rule.")
    elif outcome.result.curve.noise.learned and method.family is None and levels[0].prior is not None:
        caption += " " + tr("Each coefficient had a prior of its own. These are their means.")
    level = clearest_level(levels)
    if (drawn := rules[levels.index(level)]) is None:
        return RuleReport(table, caption, level.index, None, None)
    return RuleReport(table, caption, level.index, rule_content([drawn], level), risk_content([drawn]))
