"""What a rule set is given and what it states. Plugins import it from `rules_core.authoring`."""
