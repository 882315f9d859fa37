"""Runs rule sets on members and on arrays, and explains the results."""
