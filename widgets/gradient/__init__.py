"""The controls of a gradient: its preview, and the rail along which its stops are dragged."""
