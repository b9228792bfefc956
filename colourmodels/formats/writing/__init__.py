"""What writers share: fitting a palette to what a format can hold, and the layout of a sheet."""
