"""Checks the models of analysis programs in place."""
