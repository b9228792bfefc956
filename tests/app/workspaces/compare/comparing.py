"""Looking into the Compare workspace."""


def shown(compare):
    return [view for view in compare.panels.grid.views if view.isVisible()]
