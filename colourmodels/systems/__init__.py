"""Colour systems: live scales, the roles that stand for their steps, and checks on both."""
