"""Commands that between them reach every reader, every writer and every module that is imported late."""

from running import Failure, announce

from checks.installed import Installed
from checks.samples import OTHER_FORMATS
from checks.tables import check_same_table

_PRIORS = ("beta", "kumaraswamy", "triangular", "skew-normal")
_FILTERS = ("moving-average", "moving-median", "savitzky-golay", "whittaker", "low-pass")
_BASELINES = ("drift", "peaks")

# What each shows: its arguments, and its output.
_CASES = {
    "a workbook in and out": ("denoise levels.xlsx", "workbook.xlsx"),
    "uneven x and outliers": ("denoise uneven.csv --set outliers=true", "uneven-out.csv"),
    "a batch in worker processes": ("denoise prices.csv levels.xlsx", "batch/"),
    "the other readers": (f"denoise {OTHER_FORMATS}", "formats/"),
    **{f"the {name} prior": (f"denoise prices.csv --method {name}", f"{name}.csv") for name in _PRIORS},
    **{f"the {name} filter": (f"denoise levels.xlsx --method {name}", f"{name}.csv") for name in _FILTERS},
    **{f"a baseline of {kind}": (f"denoise levels.xlsx --set baseline={kind}", f"{kind}.csv") for kind in _BASELINES},
    "a derivative": ("denoise uneven.csv --set derivative=1", "derivative.csv"),
    "hum, a limit and a stretch of noise": (
        "denoise hum.csv --set faster_than=0.05 --set noise_range=[0,0.1] --set smoothing=0.2",
        "hum-out.csv",
    ),
    "a calendar pattern": ("denoise prices.csv --set pattern=weekly", "pattern.csv"),
    "a loop, glitches and points left out": (
        "denoise loop.csv --set glitches=true --set leave_out=[[5,9]]",
        "loop-out.csv",
    ),
    "a table of peaks": ("denoise spectrum.csv --set peaks=true --keep smoothed", "peaks/"),
    "a fit of Voigt peaks": ("denoise spectrum.csv --set peaks=true --set peak_shape=voigt", "fit/"),
    "a stack": ("denoise reaction.csv --together", "stack.csv"),
    "peaks through a stack": ("denoise reaction.csv --together --set peaks=true --keep smoothed", "tracks/"),
    "angles": ("denoise levels.xlsx --set scale=degrees", "angles.csv"),
    "many series in one table": ("denoise levels.xlsx hum.csv --one-table", "together.csv"),
    "a simulation": ("simulate 1 --replications 2", "study.csv"),
}


def check_command_line(app: Installed, source: Installed) -> None:
    for case, (arguments, output) in _CASES.items():
        announce(f"{app.name}: {case}")
        app.run(*arguments.split(), "-o", output)
        expected = source.home / output
        if not expected.exists():
            source.run(*arguments.split(), "-o", output)
        for table in sorted(expected.iterdir()) if expected.is_dir() else [expected]:
            check_same_table(app.home / table.relative_to(source.home), table, app.tolerance)
    if "smoothed" not in app.run("denoise", "prices.csv", "-o", "-").partition("\n")[0]:
        raise Failure(f"{app.name} wrote no table to standard output.")
