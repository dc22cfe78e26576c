"""What a notebook displays: parts of a note, sliders and side calculations."""
