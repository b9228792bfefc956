"""Reusable Qt views and controls. They take values in and emit signals."""
