"""The variables of CSS, Sass and Less: finding them, working out their colours, and editing them in place.

A style sheet's modes are sets of facts about the page, called ways. `Cascade` finds the declaration that wins on a way,
`Versions` lists a property's colours by mode, and `Placer` finds where a new value must go.
"""
