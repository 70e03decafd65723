"""The formats that can be read. To add one, write its module, list it here, and its suffixes in reading/suffixes.py."""

from asyshrink_gui.files.formats import delimited, json_tables, unsupported
from asyshrink_gui.files.formats.arrays import hdf5, matlab, netcdf, npy
from asyshrink_gui.files.formats.recordings import abf, edf, miniseed, sac, tdms, wav, wfdb
from asyshrink_gui.files.formats.sheets import markup, workbook
from asyshrink_gui.files.formats.spectra import jcamp, omnic, opus, perkinelmer, spc, wire
from asyshrink_gui.files.formats.texts import grace, labelled_log, ltspice
from asyshrink_gui.files.formats.xml import apple_health, gpx, vernier, xrdml

# The first that recognises a file reads it, so those with a weak signature come late, and plain text last.
# Archives are opened just before the foreign formats are refused.
FORMATS = (
    wfdb.FORMAT,
    workbook.FORMAT,
    wav.FORMAT,
    edf.FORMAT,
    abf.FORMAT,
    tdms.FORMAT,
    miniseed.FORMAT,
    npy.FORMAT,
    hdf5.FORMAT,
    netcdf.FORMAT,
    opus.FORMAT,
    omnic.FORMAT,
    perkinelmer.FORMAT,
    wire.FORMAT,
    matlab.FORMAT,
    sac.FORMAT,
    jcamp.FORMAT,
    xrdml.FORMAT,
    gpx.FORMAT,
    apple_health.FORMAT,
    vernier.FORMAT,
    ltspice.FORMAT,
    grace.FORMAT,
    markup.FORMAT,
    json_tables.FORMAT,
    unsupported.FORMAT,
    spc.FORMAT,
    labelled_log.FORMAT,
    delimited.FORMAT,
)
