"""The numerical methods behind `Analysis` statements. They need numpy, so they are imported only when one runs."""
