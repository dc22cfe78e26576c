"""What students and their teacher read: a worksheet, its key, its answer sheet, feedback and scores."""
