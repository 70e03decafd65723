"""What is worked out from a smoothed series: its baseline and its derivatives."""
