"""Views, plots and pictures that set models side by side."""
