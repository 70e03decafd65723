"""The suffixes of all formats, listed apart so that the window can start without importing the readers."""

_LISTED = (
    ".csv .tsv .tab .txt .dat .asc .prn .lvm .xy .mpt .asp .dpt .spc .json .jsonl .ndjson .xrdml .jdx .dx .jcm "
    ".jcamp .mat .wdf .sp .spa .spg .0 .1 .2 .cdf .nc .h5 .hdf5 .hdf .nc4 .npy .npz .tdms .abf .edf .bdf .wav .xlsx "
    ".xlsm .xlsb .xls .ods .hea .zip .gz .bz2 .xz .gpx .cmbl .qmbl .xmbl .ambl .gambl .smbl .mseed .miniseed "
    ".seed .sac .xvg .log .xml"
)
READABLE_SUFFIXES = tuple(_LISTED.split())
