"""A small style sheet, and the steps that edit and save it in the window."""

from tests.driving import LEFT, click, enter, keys, settle

THEME = """/* Ours */
:root {
  --red-100: #fee2e2;
  --red-500: #ef4444;
  --bg: #ffffff;
  --danger: var(--red-500);
}
.dark {
  --bg: #000000;
}
"""


def pick(qtbot, panel, name):
    row = [swatch.name for swatch in panel.grid.swatches].index(name)
    qtbot.mouseClick(panel.grid.viewport(), LEFT, pos=panel.grid.visualRect(panel.grid.model().index(row)).center())


def recolour(window, qtbot, name, text):
    panel = window.palette_column.palettes
    pick(qtbot, panel, name)
    click(panel.bar.edit)
    enter(window.inspector.readout.field, text)
    click(window.inspector.banner.done)


def save(window, qtbot):
    keys(window, "Ctrl+S")
    qtbot.waitUntil(lambda: not window.palette_actions.saver.worker.busy)
    settle()


def shown(panel):
    return {swatch.name: swatch.colour for swatch in panel.grid.swatches}
