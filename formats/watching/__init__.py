"""Running a user's code with hooks that see, and may replace, the operands of its instructions."""
