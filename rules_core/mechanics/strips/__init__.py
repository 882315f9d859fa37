"""Elastic buckling by the semi-analytical finite strip method, with simply supported ends."""
