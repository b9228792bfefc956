"""The main window and its menus, which only put the parts together."""
