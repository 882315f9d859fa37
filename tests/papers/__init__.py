"""The papers' printed values, or recomputed ones where a paper disagrees with itself."""
