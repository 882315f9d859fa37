"""Sections by name. docs/sections.md lists the catalogs and the spellings."""

from rules_core.catalog.lookup import section, sections

__all__ = ["section", "sections"]
