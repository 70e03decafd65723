"""The familiar filters: moving average and median, Savitzky–Golay, Whittaker and Butterworth."""
