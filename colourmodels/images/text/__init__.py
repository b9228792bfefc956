"""Finding lines of text in a screenshot, and their colours, without reading them."""
