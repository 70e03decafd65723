"""What the menus say, in their order. `menus.py` gives each name its command."""

from typing import NamedTuple

from asyshrink_gui.text import mark


class Entry(NamedTuple):
    name: str
    text: str = ""  # empty: a submenu or a group that `menus.py` fills
    tip: str = ""
    keys: str = ""  # shortcuts, with spaces between them; Ctrl is Command on a Mac


SEPARATOR = Entry("")

_FILE = (
    Entry("new", mark("New project"), mark("Close everything and start again."), "Ctrl+N"),
    Entry("open", mark("Open…"), mark("Open a data file or a saved project."), "Ctrl+O"),
    Entry("recent"),
    Entry("examples"),
    Entry("import", mark("Import options…"), mark("See the file, and point at its data."), "Ctrl+I"),
    Entry("reload", mark("Reload"), mark("Read the file again, and keep the settings."), "Ctrl+Shift+R"),
    Entry("close", mark("Close file"), mark("Take the selected file out of the project."), "Ctrl+W"),
    SEPARATOR,
    Entry("save", mark("Save project"), mark("Keep the data, settings and results in one file."), "Ctrl+S"),
    Entry("save_as", mark("Save project as…"), mark("Save the project under another name."), "Ctrl+Shift+S"),
    SEPARATOR,
    Entry("export", mark("Export data…"), mark("Save the smoothed data as CSV or as a workbook."), "Ctrl+E"),
    Entry("stretch", mark("Stretch to export…"), mark("Cut exported tables to a part of the curve, as it is now.")),
    Entry("export choices"),
    Entry("others", mark("Include the file's other columns"), mark("Add them to exported and copied data.")),
    Entry("recipe_beside", mark("Save a recipe beside each CSV"), mark("It records how the table was made.")),
    Entry("export_peaks", mark("Export peaks…"), mark("Save the table as CSV or as a workbook.")),
    Entry(
        "export_tracks", mark("Export peaks through the stack…"), mark("A row for each series, with its coordinates.")
    ),
    Entry("coefficients", mark("Export coefficients…"), mark("Save the wavelet coefficients, before and after.")),
    Entry("plot", mark("Export plot…"), mark("Make a figure for a paper, as PNG, SVG or PDF."), "Ctrl+Shift+E"),
    Entry("report", mark("Save report…"), mark("Make a PDF with plots, settings and a methods paragraph."), "Ctrl+R"),
    SEPARATOR,
    Entry("quit", mark("Quit"), mark("Close AsyShrink."), "Ctrl+Q"),
)
_EDIT = (
    Entry("undo", mark("Undo"), mark("Take back the last change."), "Ctrl+Z"),
    Entry("redo", mark("Redo"), mark("Make the change again."), "Ctrl+Shift+Z Ctrl+Y"),
    SEPARATOR,
    Entry("paste", mark("Paste data"), mark("Open cells copied from a spreadsheet."), "Ctrl+V"),
    Entry("copy", mark("Copy data"), mark("Copy the smoothed data, to paste into a spreadsheet."), "Ctrl+C"),
    Entry("copy_peaks", mark("Copy peaks"), mark("Copy the table, to paste into a spreadsheet.")),
    Entry("copy_plot", mark("Copy plot"), mark("Copy the plot as a picture."), "Ctrl+Shift+C"),
    Entry("python", mark("Copy as Python"), mark("Copy a script that makes this result again.")),
    Entry("command", mark("Copy as command"), mark("Copy a command that makes this result again.")),
    SEPARATOR,
    Entry(
        "select_all",
        mark("Select all series"),
        mark("See this file's series together, with one set of settings."),
        "Ctrl+A",
    ),
    Entry(
        "select_files",
        mark("Select the series of all files"),
        mark("See them together, and give them the same settings."),
        "Ctrl+Shift+A",
    ),
    Entry("names", mark("Names and units…"), mark("Rename the series and its x axis, and give their units."), "Ctrl+U"),
    SEPARATOR,
    Entry("keep", mark("Keep a copy"), mark("Keep this result, and go on with a copy of it."), "Ctrl+D"),
    Entry("rename", mark("Rename"), mark("Give this series or result a name of your own."), "F2"),
    Entry("remove", mark("Remove result"), mark("Take this result off the list."), "Del Backspace"),
    Entry("reset", mark("Reset settings"), mark("Go back to Automatic, with nothing changed.")),
)
_VIEW = (
    Entry("tabs"),
    SEPARATOR,
    Entry("zoom_in", mark("Zoom in"), mark("Look closer."), "Ctrl++ Ctrl+="),
    Entry("zoom_out", mark("Zoom out"), mark("See more."), "Ctrl+-"),
    Entry("zoom_box", mark("Zoom to a box"), mark("Then drag over the plot. Dragging with Shift held does the same.")),
    Entry("zoom_back", mark("Go back"), mark("Return to the view before the last zoom."), "Alt+Left"),
    Entry("zoom_all", mark("Show all"), mark("Zoom out to the whole series."), "Ctrl+0"),
    Entry("axes", mark("Axes…"), mark("Type limits, use logarithmic axes, or run x from high to low."), "Ctrl+L"),
    SEPARATOR,
    Entry("appearance"),
)
_TOOLS = (
    Entry("recompute", mark("Recompute"), mark("Compute the selected curves anew. Undo brings saved ones back."), "F5"),
    Entry("residuals", mark("Check the noise…"), mark("See the autocorrelation and the Q–Q plot of what was removed.")),
    Entry("all", mark("Run all methods"), mark("Add a result for every method.")),
    SEPARATOR,
    Entry(
        "together",
        mark("Smooth together"),
        mark("Make one stack of the selected series, or of all like this one."),
        "Ctrl+T",
    ),
    Entry("coordinates", mark("Coordinates…"), mark("Type or correct the time or the place of each series.")),
    Entry(
        "calculate",
        mark("Calculate…"),
        mark("Subtract a blank, change the unit, normalise, take the mean, or align."),
        "Ctrl+K",
    ),
    SEPARATOR,
    Entry("save_recipe", mark("Save recipe…"), mark("Save these settings, to use them on other series.")),
    Entry("apply_recipe", mark("Apply recipe…"), mark("Use saved settings on this series.")),
    Entry("batch", mark("Smooth many series…"), mark("Apply these settings to all columns, or many files."), "Ctrl+B"),
    SEPARATOR,
    Entry("simulation", mark("Simulation…"), mark("Redo the paper's simulation studies.")),
)
_HELP = (
    Entry("guide", mark("Guide"), mark("The common jobs step by step, and what each part of the window does."), "F1"),
    Entry("about", mark("About AsyShrink"), mark("The version, and credits.")),
)

MENUS = {mark("&File"): _FILE, mark("&Edit"): _EDIT, mark("&View"): _VIEW, mark("&Tools"): _TOOLS, mark("&Help"): _HELP}
EXPORT_MENU = (
    ("export", "plot", "report"),
    ("copy", "copy_plot"),
    ("batch",),
    ("stretch", "parts", "layout", "decimal_mark"),
)
TREE_MENU = (
    "keep",
    "rename",
    "names",
    "remove",
    "select_all",
    "select_files",
    "calculate",
    "import",
    "reload",
    "close",
)
PLOT_MENU = ("zoom_box", "zoom_back", "zoom_all", "axes", "names")
