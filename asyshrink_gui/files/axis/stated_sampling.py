"""An x that the file gives as a start and a step."""

from dataclasses import dataclass

from asyshrink_gui.files.common.words import vocabulary

START_LABELS = vocabulary("start x0 xstart startx xzero xorigin firstx t0 tstart starttime")
STEP_LABELS = vocabulary(
    "increment xincrement xincr xinc tinc deltax deltat dx dt step xstep stepsize timestep interval "
    "intervalo sampleinterval samplinginterval sampleperiod samplingperiod timeincrement timeinterval "
    "epochperiod epochlength logginginterval loginterval recordinginterval scaninterval"
)
RATE_LABELS = vocabulary(
    "fs srate samplerate samplingrate samplefrequency samplingfrequency samplingfreq taxadeamostragem "
    "frequenciadeamostragem samplingratehz sampleratehz"
)
COUNT_LABELS = vocabulary(
    "points npoints npts numpoints numberofpoints ofpoints datapoints totaldatapoints numberofdatapoints pointcount "
    "nsamples numsamples numberofsamples samplecount recordlength numberofpixelsinspectrum numerodepontos"
)


@dataclass(frozen=True)
class EvenAxis:
    start: float
    step: float
    unit: str = ""
    left_out: int = 0  # samples before the first row that is read
