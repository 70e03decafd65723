"""The paper's simulation studies, and variations on them."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QListWidget, QListWidgetItem, QSpinBox, QTabWidget

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.bayesian import elicited
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.priors.beta import BETA
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.core.studies.signals import TEST_SIGNALS
from asyshrink_gui.core.studies.simulation import (
    REPLICATIONS,
    SEED,
    SIGNAL_LABELS,
    STUDIES,
    Rival,
    Score,
    Study,
    replay,
    run_study,
)
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column, Dialect
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_figure import Picture, export_figure
from asyshrink_gui.gui.commands.export_table import export_table
from asyshrink_gui.gui.dialogs.prior_dialog import PriorDialog
from asyshrink_gui.gui.dialogs.worker_dialog import WorkerDialog
from asyshrink_gui.gui.models.column_table import TableView, table_of
from asyshrink_gui.gui.plots.study_figures import BoxFigure, ReplayFigure
from asyshrink_gui.gui.state.peak_columns import NumberTexts
from asyshrink_gui.gui.widgets.controls import Choice, button, column, container_for, label, row, with_tooltip
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.project.sharing.study_table import rival_name, study_columns
from asyshrink_gui.project.sharing.tables import Export
from asyshrink_gui.text import number, tr

_DIGITS = range(4, 10)  # of an error in the table


class _CheckList(QListWidget):
    def __init__(self, name: str, tip: str, labels: Mapping[str, str]) -> None:
        super().__init__()
        with_tooltip(self, name, tip)
        self._items = {key: QListWidgetItem(tr(text), self) for key, text in labels.items()}

    def tick(self, keys: Collection[str]) -> None:
        for key, item in self._items.items():
            item.setCheckState(Qt.CheckState.Checked if key in keys else Qt.CheckState.Unchecked)

    def ticked(self) -> tuple[str, ...]:
        return tuple(key for key, item in self._items.items() if item.checkState() == Qt.CheckState.Checked)


class _MethodList(_CheckList):
    """The user's own priors, and below them the methods with their presets."""

    def __init__(self) -> None:
        tip = tr("The methods to compare. Double-click a prior of your own to change it.")
        super().__init__(tr("Methods"), tip, {name: method.label for name, method in METHODS.items()})
        self.priors: list[Rival] = []
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def put(self, place: int, prior: Rival) -> None:
        """Replace the prior at this place, or add one after the last."""
        if place == len(self.priors):
            self.insertItem(place, QListWidgetItem())
        self.priors[place : place + 1] = [prior]
        self.item(place).setText(tr("Yours: {name}", name=rival_name(prior.method, prior.parameters, prior.fitted)))
        self.item(place).setCheckState(Qt.CheckState.Checked)
        self.setCurrentRow(place)

    def ticked_priors(self) -> tuple[Rival, ...]:
        states = (self.item(place).checkState() for place in range(len(self.priors)))
        return tuple(prior for prior, state in zip(self.priors, states, strict=True) if state == Qt.CheckState.Checked)


def _prior_of(settings: Settings) -> Rival:
    """Return the main window's prior, but for m or τ, which are in the units of another series."""
    if (family := METHODS[settings.method].family) is None:
        return Rival(BETA.name)
    fitted = settings.elicitation == "fitted"
    values = dict(settings.parameters) if fitted else elicited(family, settings)
    if "beta" not in settings.parameters and settings.elicitation != "guided":
        values.pop("beta", None)  # a preset β must not displace the paper's α in study 1
    return Rival(
        family.name,
        {name: value for name, value in values.items() if name != family.size_name and value is not False},
        fitted,
    )


def _error_columns(scores: Sequence[Score]) -> list[Column]:
    """Errors differ a hundredfold between cases, so each is written to its own digits: enough to tell rivals apart."""

    def column_of(name: str, values: Sequence[float], digit_counts: Sequence[int]) -> Column:
        distinct = len({(score.case, value) for score, value in zip(scores, values, strict=True)})
        for digits in digit_counts:
            texts = [number(value, digits, zeros=True) for value in values]
            if len({(score.case, text) for score, text in zip(scores, texts, strict=True)}) == distinct:
                break
        return NumberTexts(name, np.array(texts, dtype=object))

    figures = np.array([score.summary() for score in scores]).reshape(-1, 4).T.tolist()
    return list(map(column_of, ("AMSE", tr("SD"), "AMAE", tr("SD")), figures, (_DIGITS, [3], _DIGITS, [3])))


def _spin(parameter: Parameter) -> QSpinBox:
    spin = with_tooltip(QSpinBox(), tr(parameter.label), tr(parameter.tooltip))
    spin.setRange(int(parameter.low), int(parameter.high))
    return spin


class SimulationDialog(WorkerDialog):
    lasting = True

    def __init__(self, context: Context) -> None:
        super().__init__(context.window, tr("Simulation"))
        self._context = context
        self._study = STUDIES[1]
        self.scores: list[Score] = []
        presets = [(1, tr("Study 1: asymmetric coefficients")), (2, tr("Study 2: test signals"))]
        self.preset = Choice(tr("Preset"), tr("Fill in the design of one of the paper's studies."), presets)
        self.preset.activated.connect(self._load_preset)
        self.signals = _CheckList(tr("Signals"), tr("The true signals to add noise to."), SIGNAL_LABELS)
        self.methods = _MethodList()
        self.methods.doubleClicked.connect(lambda index: self._edit_prior(index.row()))
        add_prior = button(
            tr("Add a prior…"),
            tr("Run a prior of your own beside the others. It starts as the one in the main window."),
            self._add_prior,
        )
        self.wavelet = Choice(
            tr("Wavelet"),
            tr("The wavelet of all methods but Automatic, which blends its own. The paper uses la10."),
            COMMON_PARAMETERS["wavelet"].listed,
        )
        self.sizes = with_tooltip(QLineEdit(), tr("Lengths n"), tr("Powers of two, with spaces between them."))
        self.snrs = with_tooltip(
            QLineEdit(), tr("Signal-to-noise"), tr("One or more ratios, with spaces between them.")
        )
        self.replications, self.seed = _spin(REPLICATIONS), _spin(SEED)
        form = QFormLayout()
        for widget in (self.wavelet, self.sizes, self.snrs, self.replications, self.seed):
            form.addRow(widget.accessibleName(), widget)
        above_methods = row(label(tr("Methods")), None, add_prior)
        design = column(self.preset, label(tr("Signals")), self.signals, above_methods, self.methods, form)
        design.setStretch(2, 2)
        design.setStretch(4, 4)
        side = container_for(design)
        side.setFixedWidth(max(self.preset.full_width(), self.fontMetrics().averageCharWidth() * 40))

        self.table = TableView(
            tr("Errors"),
            tr(
                "AMSE is the average mean squared error, AMAE the average median absolute error. "
                "Select a row to plot it."
            ),
        )
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.boxes, self.estimates, self.figures, self._caption = (BoxFigure(), ReplayFigure(), QTabWidget(), label())
        with_tooltip(self.figures.tabBar(), tr("Views"), tr("Ways to look at the result."))
        for figure in (self.boxes, self.estimates):
            figure.show_content(None)
            self.figures.addTab(figure, figure.accessibleName())
        self.figures.currentChanged.connect(self._plot)
        self.table.selectionModel().currentRowChanged.connect(self._plot)
        self.run = button(tr("Start"), tr("Run the simulation."), self._run)
        self.run.setDefault(True)
        self.export = button(tr("Export table…"), tr("Save the table as CSV or as a workbook."), self._export)
        self.picture = button(tr("Export plot…"), tr("Save the plot as PNG, SVG or PDF."), self._export_plot)
        results = column(self.table, self.figures, self._caption)
        results.setStretch(0, 4)
        results.setStretch(1, 5)
        buttons = row(self.run, self.activity, None, self.export, self.picture, self.close_button)
        self.setLayout(column(row(side, results), self.message, buttons))
        self.resize(1160, 660)
        self._load_preset()
        self._show(self._study, [])

    def take_over(self, other: "SimulationDialog") -> None:
        self.preset.choose(other.preset.currentData())
        self._fill_in(other._study if other.scores else STUDIES[other.preset.currentData()])
        for place, prior in enumerate(other.methods.priors):
            self.methods.put(place, prior)
            self.methods.item(place).setCheckState(other.methods.item(place).checkState())
        self._show(other._study, other.scores)

    def _add_prior(self) -> None:
        self._ask_prior(len(self.methods.priors), _prior_of(self._context.session.settings))

    def _edit_prior(self, place: int) -> None:
        if place < len(self.methods.priors):
            self._ask_prior(place, self.methods.priors[place])

    def _ask_prior(self, place: int, start: Rival) -> None:
        if (dialog := PriorDialog(self, start)).ask():
            self.methods.put(place, dialog.rival)

    def _load_preset(self) -> None:
        self._fill_in(STUDIES[self.preset.currentData()])

    def _fill_in(self, study: Study) -> None:
        self.wavelet.choose(study.wavelet)
        self.signals.tick(study.signals)
        self.methods.tick(study.methods)
        self.sizes.setText(" ".join(map(str, study.sizes)))
        self.snrs.setText(" ".join(map(number, study.snrs)))
        self.replications.setValue(study.replications)
        self.seed.setValue(study.seed)

    def _run(self) -> None:
        try:
            sizes, snrs = (
                [parse_number(word.strip(",;")) for word in line.text().split()] for line in (self.sizes, self.snrs)
            )
            study = Study(
                self.signals.ticked(),
                tuple(map(round, sizes)),
                tuple(snrs),
                self.methods.ticked(),
                self.replications.value(),
                self.seed.value(),
                self.wavelet.currentData(),
                self.methods.ticked_priors(),
            )
        except SettingsError as error:
            self.show_error(error)
            return
        self.message.show_message("")
        self.job_queue.restart(tr("Simulating…"), partial(run_study, study), partial(self._show, study))

    def _show(self, study: Study, scores: list[Score]) -> None:
        self._study, self.scores = study, scores
        names = [tr("Signal"), "n", "SNR", tr("Method")]
        rows = [
            (
                tr(SIGNAL_LABELS[s.case.signal]),
                s.case.size,
                s.case.snr,
                rival_name(s.method, s.parameters(), s.rival.fitted),
            )
            for s in scores
        ]
        self.table.show_columns([*table_of(names, rows), *_error_columns(scores)])
        for widget in (self.export, self.picture):
            widget.setEnabled(bool(scores))
        self._caption.setText("" if scores else tr("Choose a design and press Start."))
        for figure in (self.boxes, self.estimates):
            figure.show_content(None)
        self.table.selectRow(0)

    def _plot(self) -> None:
        if not self.scores:
            return
        score = self.scores[max(self.table.currentIndex().row(), 0)]
        case = score.case
        self.boxes.show_content([each for each in self.scores if each.case == case])
        self.estimates.show_content(None)
        caption = f"{tr(SIGNAL_LABELS[case.signal])}, n = {case.size}, SNR = {number(case.snr)}, {self._study.wavelet}"
        if self.figures.currentWidget() is self.estimates:
            caption += f": {rival_name(score.method, score.parameters(), score.rival.fitted)}. "
            if case.signal not in TEST_SIGNALS:
                caption += tr("Here the truth is held at its first draw; the table draws a new one each time.")
            self.job_queue.add(  # after a simulation under way, which it must not cancel
                tr("Drawing…"), partial(replay, self._study, case, score.rival), partial(self._show_replay, score)
            )
        self._caption.setText(caption)

    def _show_replay(self, score: Score, content: tuple[Floats, Floats]) -> None:
        if self.scores and score is self.scores[max(self.table.currentIndex().row(), 0)]:
            self.estimates.show_content(content)

    def _export(self) -> None:
        columns = study_columns(self._study, self.scores)
        export_table(self._context, tr("Export table…"), "simulation", lambda _: Export(columns), Dialect())

    def _export_plot(self) -> None:
        figure = self.boxes if self.figures.currentIndex() == 0 else self.estimates
        if figure.content is not None:
            export_figure(self._context, Picture(figure, figure.accessibleName()))
