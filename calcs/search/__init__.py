"""Many runs of one case: limiting values, tables, and the workers that share them."""
