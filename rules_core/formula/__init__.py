"""Formulas that are written once and then evaluated, compiled, vectorised and explained.

A formula is a plain function. Given numbers or arrays it returns numbers or arrays. Given symbols
it returns an `Expr`, a record of the arithmetic, which the other modules here work from.
"""
