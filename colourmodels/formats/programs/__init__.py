"""Colours in source code, which is never run: what each is called, which theme it is in, and what it refers to."""
