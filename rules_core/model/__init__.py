"""Validated input: sections, steel, actions and members. Bare numbers are N, mm and MPa."""
