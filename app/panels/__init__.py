"""What stands beside the workspaces: the inspector, the palette column and its tools."""
