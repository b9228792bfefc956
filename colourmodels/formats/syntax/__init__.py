"""The containers that palette formats are written in: ZIP, binary fields, CSV, JSON, YAML and XML."""
