"""The Pick workspace, and the inspector that stands beside every workspace."""
