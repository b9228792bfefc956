"""The variables of CSS, Sass and Less: finding them, working out their colours, and editing them in place."""
