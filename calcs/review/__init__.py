"""What a reviewer does with a calculation: audit, explain, verify and compare."""
