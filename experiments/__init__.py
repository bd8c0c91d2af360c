"""The scaling experiment and the calibration. None of this is installed."""
