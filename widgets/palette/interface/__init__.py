"""A sample product drawn in the roles of one mode, whose parts can be pointed at and chosen."""
