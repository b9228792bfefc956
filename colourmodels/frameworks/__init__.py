"""Themes as drop-in files for the frameworks that developers use: one file a framework, beside what they share."""
