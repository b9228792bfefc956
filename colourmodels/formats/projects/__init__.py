"""A project's files as one palette. The folder comes and goes here as an archive of the files that may hold colours."""
