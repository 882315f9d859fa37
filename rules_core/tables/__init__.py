"""Reads members and force tables from files, and writes results to them."""
