"""A sample product in light and in dark, with remarks on the theme above it and its roles below."""

from coloraide import Color
from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtTest import QTest

from colourmodels import parse
from colourmodels.systems import role_contrasts
from tests.app.workspaces.palette.editing import choose, codes, opened
from tests.driving import LEFT, click, enter, keys, move, press, release, settle


def rect_of(preview, name):
    return preview.rect_of(next(part for part in preview.parts if part.name == name))


def pixel(preview, point):
    return preview.grab().toImage().pixelColor(point).name()


def test_a_new_theme_is_named_for_its_opaque_brand_and_opens_on_the_preview(window):
    enter(window.readout.field, "#00808080")
    keys(window, "Ctrl+3")
    click(window.workspace("palette").start)
    assert window.state.library.palette.name.endswith(" theme")
    assert "teal" in window.state.library.palette.name.lower()
    assert codes(window)["primary-solid"] == "#008080"
    assert window.workspace("palette").page("preview").isVisible()
    window.state.library.duplicate_palette()
    assert window.state.library.palette.theme is not None


def test_a_button_shows_its_states_and_names_its_role(window, themed):
    preview = themed.page("preview").previews["dark"]
    rect = rect_of(preview, "Primary button")
    beside_label = QPoint(rect.left() + 5, rect.center().y())
    dark = codes(window, "dark")
    assert pixel(preview, beside_label) == dark["primary-solid"]
    move(preview, rect.center().toPointF())
    assert (pixel(preview, beside_label), preview.tag) == (dark["primary-solid-hover"], "primary-solid")
    QTest.mousePress(preview, LEFT, pos=rect.center())
    assert pixel(preview, beside_label) == dark["primary-solid-pressed"]
    QTest.mouseRelease(preview, LEFT, pos=rect.center())


def test_a_part_is_edited_in_its_own_mode_and_can_be_reset(window, themed):
    page = themed.page("preview")
    preview = page.previews["dark"]
    before = codes(window), codes(window, "dark")
    QTest.mouseDClick(preview, LEFT, pos=rect_of(preview, "Link").center())
    enter(window.readout.field, "#333333")
    assert (codes(window), codes(window, "dark")["primary-text"]) == (before[0], "#333333")
    assert page.remarks.words.text().startswith("primary-text on ")
    click(page.role_bar.reset)
    assert (codes(window), codes(window, "dark")) == before


def test_the_keys_reach_every_role_that_is_drawn(window, themed):
    preview = themed.page("preview").previews["light"]
    reached = []
    preview.chosen.disconnect()
    preview.chosen.connect(lambda swatch: reached.append(swatch.name))
    for part in preview.parts:
        for _ in part.roles:
            QTest.keyClick(preview, Qt.Key.Key_Down)
        QTest.keyClick(preview, Qt.Key.Key_Right)
    assert {"focus", "text-disabled", "primary-solid-pressed", "primary-on-solid", "info-subtle"} <= set(reached)


def test_an_offer_is_one_click_and_moves_nothing(window, themed):
    page = themed.page("preview")
    place = page.previews["light"].geometry()
    click(page.remarks.offer)
    assert codes(window)["primary-on-solid"] == "#ffffff"
    assert Color(codes(window)["primary-solid"]).contrast("white") >= 4.5
    assert page.previews["light"].geometry() == place
    click(page.remarks.offer)
    assert codes(window)["primary-solid"] == "#e4572e"


def test_brand_colours_and_options(window, themed):
    page = themed.page("preview")
    data = QMimeData()
    data.setText("#635bff")
    page.previews["light"].dropped.emit(data)
    assert codes(window)["secondary-solid"] == "#635bff"
    window.state.current.choose_colour(parse("#e4572e"))
    click(page.tools.add)
    assert Color(codes(window)["tertiary-solid"]).delta_e("#e4572e", method="2000") > 15
    assert window.state.selected.being_edited
    choose(page.tools.menu, "Translucent twins", "primary")
    assert "primary-alpha-500" in codes(window)
    choose(page.tools.menu, "High contrast at 7:1")
    for preview in page.previews.values():
        label, fill = (Color("srgb", preview.scheme[f"primary-{role}"].colour.srgb) for role in ("on-solid", "solid"))
        assert label.contrast(fill) >= 7


def test_a_stored_system_changes_only_when_its_owner_asks(window, workspace):
    before = window.state.library.palette
    workspace.page_choice.choose("preview")
    settle()
    page = workspace.page("preview")
    assert window.state.library.palette is before
    assert page.previews["light"].scheme["primary-text"].swatch.name == "primary-text"
    click(page.remarks.offer)
    assert "primary-solid-hover" in codes(window)
    window.state.undo()
    assert window.state.library.palette == before


def test_a_files_scales_are_offered_a_theme(window, qtbot, tmp_path):
    sheet = ":root{--blue-100:#dbeafe;--blue-300:#93c5fd;--blue-600:#2563eb;--blue-900:#1e3a8a}"
    workspace = opened(window, qtbot, tmp_path / "a.css", sheet)
    before = codes(window)
    workspace.page_choice.choose("preview")
    settle()
    click(workspace.page("preview").remarks.offer)
    assert codes(window).items() >= (before | {"blue-solid": "#2563eb"}).items()


def test_a_drag_recolours_the_preview_without_finding_the_pairs_again(window, themed, monkeypatch):
    page = themed.page("preview")
    click(page.show_roles)
    click(page.role_bar.edit)
    searches = []
    find = role_contrasts.pairs_in
    monkeypatch.setattr(role_contrasts, "pairs_in", lambda *given: searches.append(given) or find(*given))
    slider = window.inspector.sliders.group.rows[2].slider
    press(slider, slider.position_of(0.5))
    move(slider, slider.position_of(0.6))
    window.state.pacer.finish()
    assert page.previews["light"].scheme["primary-solid"].colour == window.state.selection.colour
    assert not searches
    release(slider, slider.position_of(0.6))
    settle()
    assert searches
