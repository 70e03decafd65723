"""The built-in examples."""

import uuid
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.pipeline import denoise
from asyshrink_gui.core.stack_pipeline import denoise_stack
from asyshrink_gui.files import Column, Coordinate, Document, Series, Table
from asyshrink_gui.project.examples import classics, simulated
from asyshrink_gui.project.model import STARTING_SETTINGS, OpenFile, Variant
from asyshrink_gui.text import mark, tr

SIMULATED, RECORDED, TEST_SIGNAL = mark("Simulated"), mark("Recorded"), mark("Test signal")


@dataclass(frozen=True)
class Example:
    label: str
    origin: str
    x_name: str
    y_name: str
    values: Callable[[], simulated.Values]
    unit: str = ""
    options: Mapping[str, Any] = field(default_factory=dict)  # with which it is pictured, and opens

    def before_and_after(self) -> tuple[Floats, Floats]:
        x, y, _ = self.values()
        return y, denoise(y, x=x, **self.options).smoothed

    def open(self) -> OpenFile:
        x, y, truth = self.values()
        x.flags.writeable = y.flags.writeable = False
        series = Series(tr(self.y_name), x, y, tr(self.x_name), tr(self.unit) if self.unit else "")
        name = tr("{name} (simulated)", name=tr(self.label)) if self.origin == SIMULATED else tr(self.label)
        document = Document(name, (series,), (Table("", (Column(series.name, y),)),))
        return OpenFile.of(document, truth, start=Variant(replace(STARTING_SETTINGS, **self.options)))


class StackExample:
    """It opens smoothed together."""

    label, origin = mark("A reaction: 60 spectra"), SIMULATED
    _SHOWN = 12

    def before_and_after(self) -> tuple[Floats, Floats]:
        x, time, values = simulated.reaction()
        return values[self._SHOWN], denoise_stack(values, x=x, coordinates=time).smoothed[self._SHOWN]

    def open(self) -> OpenFile:
        x, time, values = simulated.reaction()
        x.flags.writeable = values.flags.writeable = False
        columns = tuple(Column(f"t = {at:g} s", y) for at, y in zip(time, values, strict=True))
        series = tuple(
            Series(
                column.name,
                x,
                column.values,
                tr("Wavelength (nm)"),
                "AU",
                columns=columns,
                coordinates=(Coordinate(at, tr("Time"), "s"),),
            )
            for at, column in zip(time.tolist(), columns, strict=True)
        )
        document = Document(
            tr("{name} (simulated)", name=tr(self.label)), series, (Table("", columns),), preferred=self._SHOWN
        )
        return OpenFile.of(document, start=Variant(replace(STARTING_SETTINGS, together=True), stack=uuid.uuid4().hex))


def _test_signal(label: str, values: Callable[[], simulated.Values]) -> Example:
    return Example(label, TEST_SIGNAL, mark("Time"), mark("Value"), values)


EXAMPLES: dict[str, Example | StackExample] = {
    "spectrum": Example(
        mark("Raman spectrum"),
        SIMULATED,
        mark("Raman shift (cm⁻¹)"),
        mark("Intensity"),
        simulated.raman_spectrum,
        mark("counts"),
        {"glitches": True},
    ),
    "hum": Example(mark("ECG with mains hum"), SIMULATED, mark("Time (s)"), "ECG", simulated.ecg_with_hum, "mV"),
    "visits": Example(
        mark("Daily visits"),
        SIMULATED,
        mark("Date"),
        mark("Visits"),
        simulated.daily_visits,
        options={"pattern": "weekly"},
    ),
    "prices": Example(mark("Share price"), SIMULATED, mark("Date"), mark("Closing price"), simulated.share_price),
    "reaction": StackExample(),
    "ecg": Example(mark("Heartbeat (ECG)"), RECORDED, mark("Sample"), "ECG", classics.ecg),
    "nino": Example(
        mark("El Niño sea temperature"), RECORDED, mark("Year"), mark("Temperature anomaly"), classics.el_nino
    ),
    "bumps": _test_signal(mark("Bumps: narrow peaks"), partial(classics.benchmark, "bumps")),
    "blocks": _test_signal(mark("Blocks: steps"), partial(classics.benchmark, "blocks")),
    "doppler": _test_signal(mark("Doppler: a slowing wave"), partial(classics.benchmark, "doppler")),
    "heavisine": _test_signal(mark("Heavisine: two jumps"), partial(classics.benchmark, "heavisine")),
    "asymmetric": _test_signal(mark("Asymmetric coefficients"), classics.asymmetric),
}
