"""The command line."""

import argparse
import ast
import contextlib
import itertools
import json
import multiprocessing
import os
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.series.ranges import checked_range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.studies.simulation import STUDIES, Rival, run_study
from asyshrink_gui.errors import FileError, SettingsError, explain
from asyshrink_gui.files import Dialect, import_options, table_text
from asyshrink_gui.gui.shell.system_libraries import why_no_window
from asyshrink_gui.project.arithmetic import KINDS, Operation
from asyshrink_gui.project.batch import SummaryRow, batch_table, run_batch
from asyshrink_gui.project.batch_job import BatchJob
from asyshrink_gui.project.export import ALL_PARTS, DECIMAL_MARKS, PARTS, check_room, is_one_of, result_columns
from asyshrink_gui.project.lookup import expand_folders, find_series
from asyshrink_gui.project.sharing.peak_table import peak_export
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.shell_quoting import ESCAPED, unescaped
from asyshrink_gui.project.sharing.stack_tables import LAYOUTS, track_export
from asyshrink_gui.project.sharing.study_table import study_columns
from asyshrink_gui.project.sharing.tables import Export, joined, recipe_beside, write_export
from asyshrink_gui.project.smoothing import smooth_series
from asyshrink_gui.project.stored.recipes import load_recipe
from asyshrink_gui.project.stored.templates import load_template
from asyshrink_gui.version import __version__

_INTERRUPTED = 130


class _Parser(argparse.ArgumentParser):
    def _print_message(self, message: str, file: Any = None) -> None:
        """argparse would pass over a failure to write the help."""
        if file is not sys.stdout:
            super()._print_message(message, file)
            return
        try:
            with _writing_output():
                file.write(message)
        except FileError as error:
            self.exit(1, f"asyshrink: {error}\n")
        except BrokenPipeError:
            self.exit(1)

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"asyshrink: {message} (see {self.prog} --help)\n")


def window_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="asyshrink",
        description="Open the AsyShrink window.",
        epilog="Without a window: asyshrink denoise --help, asyshrink simulate --help",
    )
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="data files, or a project")
    parser.add_argument("--version", action="version", version=f"AsyShrink {__version__}")
    return parser


def denoise_parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="asyshrink denoise", description="Smooth series and write them as tables.")
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="data files, or folders of them")
    add("-o", "--output", required=True, metavar="OUT", help="a .csv or .xlsx file, a folder, or - for standard output")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--column", metavar="NAME", help="the series to smooth; by default the likeliest one")
    which.add_argument("--all-columns", action="store_true", help="smooth every series of each file")
    add("--method", metavar="NAME", help=f"one of: {', '.join(METHODS)}")
    add("--set", action="append", default=[], metavar="NAME=VALUE", help="a setting, such as a=5 or band=0.95")
    add("--recipe", type=Path, metavar="FILE", help="saved settings, which --method and --set override")
    add("--template", type=Path, metavar="FILE", help="a saved way to read the files, which --read overrides")
    add("--read", action="append", default=[], metavar="NAME=VALUE", help="an import choice, such as date_order=dmy")
    add("--format", choices=("csv", "xlsx"), help="of the files written to a folder; by default csv")
    add("--decimal-mark", choices=tuple(DECIMAL_MARKS), help="of a CSV; by default a point. A comma brings semicolons")
    add("--keep", type=_parts, default=ALL_PARTS, metavar="PARTS", help=f"what to write beside x: {','.join(PARTS)}")
    add("--one-table", action="store_true", help="write all series side by side in one table")
    add("--together", action="store_true", help="smooth a file's like series, or one of each file, as a stack")
    add("--calculate", action="append", default=[], metavar="WHAT", help=f"first do one of: {', '.join(KINDS)}")
    add("--layout", choices=tuple(LAYOUTS), help="of one table of several series; rows and long have coordinates")
    add("--tracks", type=Path, metavar="FILE", help="also write each peak's measures side by side, a row for a series")
    add("--peaks", type=Path, metavar="FILE", help="also write the table of peaks; a folder as OUT gets peaks.csv")
    add("--with-recipe", action="store_true", help="write beside each CSV how it was made, as NAME.recipe.json")
    add(ESCAPED, action="store_true", help="read ~26~ as the character with that hexadecimal number, here &")
    add("--replace-input", action="store_true", help="allow OUT to be the input file")
    return parser


def _parts(text: str) -> tuple[str, ...]:
    parts = tuple(dict.fromkeys(part.strip() for part in text.split(",")))
    if unknown := [part for part in parts if part not in PARTS]:
        raise argparse.ArgumentTypeError(f"there is no part “{unknown[0]}”; the parts are {', '.join(PARTS)}")
    return parts


def simulate_parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="asyshrink simulate", description="Run one of the paper's simulation studies.")
    parser.add_argument("study", type=int, choices=STUDIES)
    parser.add_argument("-o", "--output", default="-", metavar="OUT", help="a .csv or .xlsx file; by default -")
    parser.add_argument("--replications", type=int, default=STUDIES[1].replications, metavar="R")
    parser.add_argument("--seed", type=int, default=STUDIES[1].seed)
    parser.add_argument("--wavelet", default=STUDIES[1].wavelet, metavar="NAME", help="by default the paper's la10")
    own = "also run a prior of your own, as in: --prior beta a=3 b=2. With fitted=true the rest is fitted"
    parser.add_argument("--prior", action="append", nargs="+", default=[], metavar=("NAME", "NAME=VALUE"), help=own)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    # In a stand-alone app a batch's worker starts as another copy of the app.
    multiprocessing.freeze_support()
    # A windowed program on Windows has no standard streams.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    words = list(sys.argv[1:] if arguments is None else arguments)
    if words[:1] not in (["denoise"], ["simulate"]):
        files = window_parser().parse_args(words).files
        if obstacle := why_no_window():
            _print_error(obstacle)
            return 1
        from asyshrink_gui.gui.shell.application import run

        return run(files)
    try:
        if words[0] == "denoise":
            return _denoise(denoise_parser().parse_intermixed_args(unescaped(words[1:])))
        return _simulate(simulate_parser().parse_args(words[1:]))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # the reader, such as head, has seen enough
        return 1
    except Exception as error:
        _print_error(explain(error))
        return 1


def _denoise(given: argparse.Namespace) -> int:
    settings = Settings() if given.recipe is None else load_recipe(given.recipe)
    settings = changed(settings, **{"method": given.method or settings.method, **_pairs(given.set)})
    settings = changed(settings, together=True) if given.together else settings
    if (given.peaks or given.tracks) and not settings.has_table:
        settings = changed(settings, peaks=True)
    if not given.output:
        raise FileError("OUT is empty. Give a file, a folder, or - for standard output.")
    output = Path(given.output)
    options, (files, skipped) = import_options(_pairs(given.read)), expand_folders(given.files, output)
    for path, why in skipped.items():
        _print_error(f"note: {path}: {why}")
    many = len(files) > 1 or given.all_columns or given.files[0].is_dir()
    folder_like = given.output.endswith(("/", os.sep)) or not (output.suffix or output.exists())
    batch = BatchJob(settings, output, given.column, given.all_columns, f".{given.format or 'csv'}", options=options)
    batch = replace(batch, operations=tuple(map(_operation, given.calculate)), layout=given.layout or "columns")
    is_one_table = given.one_table or bool(given.layout)
    batch = replace(batch, one_table=is_one_table, skipped=skipped, with_recipe=given.with_recipe)
    batch = replace(batch, parts=given.keep, decimal_mark=DECIMAL_MARKS.get(given.decimal_mark))
    batch = replace(batch, template=given.template and load_template(given.template))
    if given.output != "-" and (output.is_dir() or folder_like or (many and not _is_table(output))):
        if given.peaks or given.tracks:
            raise FileError(
                "A folder gets its own table of peaks. Give --set peaks=true in place of --peaks or --tracks."
            )
        return _report(run_batch(batch, files)[0])
    if many and not (is_one_table or batch.needs_all_at_once):
        raise FileError("Several series need a folder as OUT, or --one-table to write them side by side.")
    _check_output(given, files)
    batch = replace(batch, suffix=output.suffix.lower())
    if many or batch.needs_all_at_once:
        entries, export = batch_table(batch, files)
        if export is not None:
            _write_all(export, given, batch.dialect())
            notes = Counter(note for record in export.records for note in record.notes)
            for note in (each for each in notes if batch.needs_all_at_once and notes[each] == len(export.records)):
                _print_error(f"note: {note}")
        return _report(entries)
    document = batch.read(files[0])
    series = find_series(document, given.column)
    check_room(batch.suffix, [(series, settings)], batch.parts)
    result = smooth_series(series, settings)
    record = Provenance.of(document, series, result)
    export = Export(result_columns(document, series, result, parts=batch.parts), (record,))
    _write_all(joined([export], "data" in batch.parts), given, batch.dialect())
    for remark in record.notes:
        _print_error(f"note: {remark}")
    return 0


def _check_output(given: argparse.Namespace, files: list[Path]) -> None:
    output = Path(given.output)
    if given.format not in (None, "xlsx" if output.suffix.lower() == ".xlsx" else "csv"):
        raise FileError(
            f"--format {given.format} does not fit OUT. Give a folder, or a name that ends in .{given.format}."
        )
    for table in filter(None, (output, given.peaks, given.tracks)):
        if not table.parent.is_dir():
            raise FileError(f"“{table.name}” cannot be saved: the folder “{table.parent}” does not exist.")
    if given.with_recipe and given.output == "-":
        raise FileError("--with-recipe needs a file or a folder as OUT.")
    named = {"OUT": output, "--peaks": given.peaks, "--tracks": given.tracks}
    for (one, first), (other, second) in itertools.combinations(named.items(), 2):
        if first and second and first.resolve() == second.resolve():
            raise FileError(f"{other} and {one} name the same file.")
    for written in filter(None, (*named.values(), *[recipe_beside(output)] * given.with_recipe)):
        if is_one_of(written, [*files, given.recipe, given.template]) and not given.replace_input:
            raise FileError(f"“{written}” is an input. Choose another name, or add --replace-input.")


def _report(entries: list[SummaryRow]) -> int:
    for entry in entries:
        if remark := entry.problem or entry.questions:
            _print_error(": ".join(filter(None, (entry.file, entry.series, remark))))
    return int(any(entry.problem for entry in entries))


def _simulate(given: argparse.Namespace) -> int:
    study = replace(STUDIES[given.study], replications=given.replications, seed=given.seed)
    priors = tuple(Rival.from_options(name, _pairs(words)) for name, *words in given.prior)
    study = replace(study, wavelet=given.wavelet, priors=priors)
    _write(Export(study_columns(study, run_study(study))), given.output, Dialect())
    return 0


def _is_table(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".xlsx", ".txt", ".tsv")


def _pairs(words: list[str]) -> dict[str, Any]:
    pairs = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals:
            raise SettingsError(f"“{word}” should have the form NAME=VALUE, as in a=5.")
        pairs[name.strip().replace("-", "_")] = _value(text)
    return pairs


def _value(text: str) -> Any:
    for parse in (json.loads, float):
        with contextlib.suppress(ValueError):
            return parse(text)
    if text.startswith(("[", "{")):
        with contextlib.suppress(ValueError, SyntaxError, TypeError):
            return ast.literal_eval(text)
    return {"true": True, "false": False, "none": None}.get(text.lower(), text)


def _operation(word: str) -> Operation:
    """Read subtract=BLANK, divide=BLANK, rescale=GAIN,OFFSET,UNIT, peak=[FROM,TO], area=[FROM,TO], or a bare kind."""
    kind, _, text = word.partition("=")
    if kind in ("subtract", "divide") and text:
        return Operation(kind, blank_name=text)
    if kind in ("peak", "area"):
        return Operation(kind, x_range=checked_range(kind, _value(text)) if text else None)
    if kind == "rescale":
        gain, offset, unit = (*text.split(",", 2), "", "")[:3]
        with contextlib.suppress(ValueError):
            return Operation(kind, gain=float(gain), offset=float(offset or 0), unit=unit or None)
    elif kind in KINDS and kind not in ("subtract", "divide") and not text:
        return Operation(kind)
    raise SettingsError(
        f"“{word}” is no calculation. Give subtract=BLANK, divide=BLANK, rescale=GAIN,OFFSET,UNIT, peak, area, "
        "subtract-baseline, divide-baseline, mean, align or grid."
    )


def _write_all(export: Export, given: argparse.Namespace, dialect: Dialect) -> None:
    """The main table comes first, so that its failure replaces no other file."""
    _write(export, given.output, dialect, given.with_recipe)
    for path, table in ((given.peaks, peak_export), (given.tracks, track_export)):
        if path is not None:
            write_export(path, table(export.records), dialect)


def _write(export: Export, output: str, dialect: Dialect, with_recipe: bool = False) -> None:
    if output != "-":
        write_export(Path(output), export, dialect, with_recipe)
        return
    # As bytes, so that neither the console's code page nor its line ends change the table.
    rest = memoryview(table_text(export.columns, dialect).encode("utf-8"))
    with _writing_output():
        while rest:  # an unbuffered stream may take only a part
            rest = rest[sys.stdout.buffer.write(rest) or 0 :]


@contextlib.contextmanager
def _writing_output() -> Iterator[None]:
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        # Python would try again on its way out, and complain a second time.
        with contextlib.suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            raise
        raise FileError(f"Standard output could not be written ({error.strerror}).") from error


def _print_error(line: str) -> None:
    print(f"asyshrink: {line}", file=sys.stderr)
