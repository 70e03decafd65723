"""Values that are left out: spikes, dropouts, saturated runs, and the ranges that the user names."""
