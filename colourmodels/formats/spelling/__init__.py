"""How files spell colours and names, for both reading them and writing them in the same style."""
