"""Plate and section mechanics that no design code owns."""
