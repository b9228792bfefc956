"""The main window, its menus and what every workspace shares."""
