"""A clause as an object to evaluate, rearrange and plot."""
