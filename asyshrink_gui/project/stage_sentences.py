"""What a methods paragraph says of the steps around the method."""

from collections.abc import Iterator

from asyshrink_gui.core.result import Result
from asyshrink_gui.text import number, tr


def before_the_method(result: Result) -> Iterator[str]:
    settings, noise, clock = result.settings, result.workings.noise, result.clock
    if result.followed == "rows":
        yield tr("It was smoothed in the order of acquisition, not of x.")
    if settings.scale == "log" or result.workings.noise.relative:
        yield tr("Its logarithms were smoothed and then transformed back.")
    if settings.scale == "returns":
        yield tr("Its percentage returns were smoothed.")
    if settings.scale in ("degrees", "radians"):
        yield tr("Its angles were unwrapped about a circular running mean, and smoothed on the circle.")
    if count := int(result.left_out.sum()):
        yield tr("Points that were excluded by hand: {count}.", count=count)
    if result.workings.patterns:
        names = {"daily": tr("daily"), "weekly": tr("weekly"), "monthly": tr("monthly"), "yearly": tr("yearly")}
        yield tr(
            "Its calendar pattern ({patterns}) was estimated about a moving average and removed.",
            patterns=", ".join(names[name] for name in result.workings.patterns),
        )
    if noise.lines:
        yield tr(
            "A tone of {frequency} and its harmonics were fitted, with a slowly varying amplitude and phase, and "
            "subtracted.",
            frequency=clock.frequency_text(noise.lines[0].frequency / clock.step),
        )


def after_the_method(result: Result) -> Iterator[str]:
    settings, workings = result.settings, result.workings
    if settings.noise_range is not None:
        yield tr("The noise's spectrum was measured in a stretch that held no signal.")
    if settings.faster_than is not None:
        period = result.clock.period_text(settings.faster_than)
        yield tr("The estimate was low-passed without phase shift, at a period of {period}.", period=period)
    if result.nonnegative:
        yield tr("The estimate was held at or above zero, keeping the total.")
    if workings.baseline_kind is not None and workings.baseline_period is not None:
        period = result.clock.period_text(workings.baseline_period)
        if workings.baseline_kind == "drift":
            yield tr(
                "The baseline is a Whittaker smoother with Cauchy weights, for periods above {period}.", period=period
            )
        else:
            yield tr("The baseline is pybaselines' asPLS, for periods above {period}.", period=period)
    if result.derivative is not None:
        yield tr(
            "The derivative of order {order} was taken from the smoothed curve.", order=number(settings.derivative)
        )
