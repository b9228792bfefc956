"""What the workspaces and panels share: the panel base, dialogs, the clipboard and the theme."""
