"""People's own copy formats."""

import json

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from app.state.settings import CopyFormat
from app.storage.records import Geometries, SavedState, decode_saved_state, encode_saved_state
from app.ui.colour_menu import add_colour_actions
from app.ui.copy_format_dialog import CopyFormatDialog
from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.driving import click, enter, settle

BGR = CopyFormat("R&D", "{b}, {g}, {r}")


def actions_of(window):
    menu = window.readout.notations.menu()
    menu.aboutToShow.emit()
    return {action.text(): action for action in menu.actions()}


def open_dialog(window):
    actions_of(window)["Your own formats…"].trigger()
    settle()
    return next(dialog for dialog in window.findChildren(CopyFormatDialog) if dialog.isVisible())


def use_bgr(window):
    window.state.current_settings.change(copy_formats=(BGR,), notation=BGR.template)


def test_a_new_format_is_previewed_and_then_used_everywhere(window):
    dialog = open_dialog(window)
    dialog.name.setText(BGR.name)
    dialog.template.setText("{gren}")
    assert (dialog.preview.text(), dialog.save.isEnabled()) == (
        "There is no field 'gren'; did you mean {green}?",
        False,
    )
    dialog.template.setText(BGR.template)
    assert dialog.preview.text() == "213, 123, 58"
    click(dialog.save)
    click(window.readout.copy_button)
    assert QGuiApplication.clipboard().text() == window.readout.field.text() == "213, 123, 58"
    assert actions_of(window)["R&&D\t213, 123, 58"].isChecked()
    menu = QMenu(window)
    add_colour_actions(menu, window.state, [Swatch(parse("red")), Swatch(parse("blue"))])
    menu.actions()[0].trigger()
    assert QGuiApplication.clipboard().text() == "0, 0, 255\n255, 0, 0"


def test_a_format_is_changed_and_removed(window):
    use_bgr(window)
    dialog = open_dialog(window)
    dialog.template.setText("{HEX}")
    click(dialog.save)
    assert window.state.settings.copy_formats == (CopyFormat("R&D", "{HEX}"),)
    click(open_dialog(window).remove)
    assert (window.state.settings.copy_formats, window.readout.field.text()) == ((), "#3a7bd5")


def test_a_template_is_not_kept_twice(window):
    use_bgr(window)
    dialog = open_dialog(window)
    dialog.which.chosen.emit("")
    dialog.template.setText(BGR.template)
    assert ("already" in dialog.preview.text(), dialog.save.isEnabled()) == (True, False)
    dialog.reject()


def test_the_field_reads_the_format_that_it_shows(window):
    use_bgr(window)
    enter(window.readout.field, "213, 123, 59")
    assert to_hex(window.state.selection.colour) == "#3b7bd5"
    assert window.readout.others.caption.text.startswith("Read as your format")


def test_formats_are_stored_and_a_damaged_one_spoils_no_other(window):
    use_bgr(window)
    state = window.state
    record = json.loads(json.dumps(encode_saved_state(SavedState(state.selection, state.settings, Geometries()))))
    assert decode_saved_state(record).settings == state.settings
    record["settings"]["copy_formats"] += [{"name": "Bad", "template": "{nothing}"}, "text", {}]
    record["settings"]["notation"] = "{nothing}"
    settings = decode_saved_state(record).settings
    assert (settings.copy_formats, settings.notation) == ((BGR,), "hex")
