"""Pictures of a colour model that can be drawn, and picked from."""
