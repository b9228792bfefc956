"""The guards that stand between an edit and someone's file."""

from dataclasses import replace

import pytest

from colourmodels import parse
from colourmodels.core.colour import InkColour
from colourmodels.formats.common.edits import Edit
from colourmodels.formats.projects.choosing import MARK
from colourmodels.formats.read_write import read_palette
from colourmodels.formats.saving import in_place
from colourmodels.formats.saving.inks import palette_on
from colourmodels.formats.saving.patching import apply_edits, in_order
from colourmodels.formats.saving.save_back import losses_of_rewriting, plan_save
from colourmodels.formats.syntax import archive
from colourmodels.palettes.changes import Changes, link_to_file, places_in
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.catalogue import find_inking_press
from tests.colourmodels.formats.editing import edit, plan
from tests.colourmodels.formats.palette_samples import PLAIN, written
from tests.colourmodels.formats.project_files import PROJECT_FILES, files_in, project_of
from tests.colourmodels.formats.saving.test_save_back import NEW, changing, planned

SHEET = ":root{--a:#111111;--b:#222222}"
RED = parse("red")


def adding(swatch):
    return lambda swatches: [*swatches, swatch]


def without(*places):
    return lambda swatches: [swatch for place, swatch in enumerate(swatches) if place not in places]


@pytest.fixture
def faulty_reader(monkeypatch):
    """Makes every edit of a file come out wrong in a given way, as a mistake in a reader would."""

    def spoil(old, new):
        monkeypatch.setattr(in_place, "apply_edits", lambda data, edits: apply_edits(data, edits).replace(old, new))

    return spoil


def test_a_rewrite_is_never_offered_over_another_programs_edit():
    ours = written(PLAIN, "ase")
    theirs = written([*PLAIN, ("theirs", "#abcdef")], "ase")
    result = planned(ours, "a.ase", adding(Swatch(NEW, "new")), now=theirs)
    assert (result.changed_on_disk, result.whole, result.harmless) == (True, None, None)


def test_a_rewrite_is_not_offered_where_every_change_has_its_place():
    assert planned(SHEET, "a.css", changing(0, colour=NEW)).whole is None


@pytest.mark.parametrize(
    ("old", "new", "obstacle"),
    [
        (b"#222222", b"#333333", "'b' would not be read back as it is"),
        (b";--b:#222222", b"", "'b' would not be read back as it is"),
        (b"#0b5fff", b"#0b5f00", "'a' would be read back as another colour"),
        (b"#0b5fff", b"4px", "'a' would not be read back"),
        (b"}", b"", "could then not be read"),
    ],
)
def test_an_edit_that_does_not_read_back_is_not_saved(faulty_reader, old, new, obstacle):
    faulty_reader(old, new)
    result = planned(SHEET, "a.css", changing(0, colour=NEW))
    assert (result.in_place, result.harmless) == (None, None)
    assert obstacle in result.obstacle


@pytest.mark.parametrize(
    "rest", ["--a:#111111", "--a:#111111;--c:#0b5fff", "--a:#111111}[data-theme=sepia]{--a:#0b5fff"]
)
def test_a_dark_colour_that_went_missing_is_not_taken_for_another(faulty_reader, rest):
    faulty_reader(b"--a:#0b5fff}/**/", b"--z:red}")
    result = plan(f":root{{{rest}}} .dark{{--a:#000000}}/**/", "a", mode="dark", colour="#0b5fff")
    assert "'a' (dark) would not be read back" in result.obstacle


def test_a_dark_half_may_become_the_same_as_the_light_one():
    assert edit(":root{--a:light-dark(#fff, #000)}", "a", mode="dark", colour="#fff").endswith("(#fff, #fff)}")


def test_what_follows_an_edited_colour_is_told_afterwards_unless_it_is_only_an_alias():
    saving = plan("$a: #111;\n$b: $a;\n$c: lighten($a, 9%);\n$d: #222;\n", "a", path="a.scss", colour="red").in_place
    assert (saving.losses, saving.cautions) == ([], [])
    assert saving.notes == ["These are worked out from an edited colour, and changed with it: 'c'"]


def test_a_formula_that_gives_way_to_a_colour_is_told_first():
    text = ":root{--a:#111;--b:var(--a);--c:color-mix(in srgb, var(--a), red)}"
    assert plan(text, "b", colour="red").in_place.cautions == []
    assert plan(text, "c", colour="red").in_place.cautions == [
        "These are worked out from other colours, and get a value of their own: 'c'"
    ]


def test_pointing_an_alias_elsewhere_writes_a_reference_where_the_format_has_them():
    def repoint(swatches):
        return [*swatches[:2], replace(swatches[2], alias="b")]

    saving = planned(":root{--a:#111;--b:#222;--c:var(--a)}", "a.css", repoint).in_place
    assert (saving.data, saving.losses, saving.cautions) == (b":root{--a:#111;--b:#222;--c:var(--b)}", [], [])
    assert "saved as plain colours" in planned("$a:#111;$b:#222;$c:$a;", "a.scss", repoint).in_place.losses[0]


def test_a_mode_that_cannot_be_kept_apart_is_told_first():
    text = ":root{--a:#fff;--b:var(--a)} :where(.dark){--a:#000 !important}"
    assert "take the new colour too: 'b' (dark)" in " ".join(plan(text, "b", colour="red").in_place.cautions)


def test_a_mode_that_is_kept_apart_by_only_one_of_its_ways_is_told_first():
    text = ":root{--a:#fff;--b:var(--a)} :where(.dark){--a:#000 !important} [data-theme=dark]{--a:#000}"
    assert "take the new colour too: 'b' (dark)" in " ".join(plan(text, "b", colour="red").in_place.cautions)


def test_a_mode_that_is_kept_apart_needs_no_word():
    cautions = plan(":root{--a:#fff;--b:var(--a)} .dark{--a:#000}", "b", colour="red").in_place.cautions
    assert "colour too" not in " ".join(cautions)


def test_a_p3_version_that_is_edited_too_needs_no_word():
    text = ":root{--a:#fff} @media (color-gamut:p3){:root{--a:color(display-p3 1 1 1)}}"
    both = planned(text, "a.css", lambda swatches: [replace(swatch, colour=NEW) for swatch in swatches])
    assert both.in_place.cautions == []


@pytest.mark.parametrize("change", [changing(0, colour=NEW), changing(0, name="z")])
def test_a_change_to_a_colour_that_another_program_removed_is_a_loss(change):
    saving = planned(SHEET, "a.css", change, now=b":root{--b:#222222}").in_place
    assert ("no longer has it" in saving.losses[0], saving.is_complete) == (True, False)


def test_deleting_a_colour_that_another_program_removed_is_no_loss():
    assert planned(SHEET, "a.css", without(0), now=b":root{--b:#222222}").in_place.losses == []


@pytest.mark.parametrize("change", [changing(0, name="b"), adding(Swatch(NEW, "b", group="twin"))])
def test_no_second_key_of_one_name_is_written(change):
    data = planned('{"a": "#111", "b": "#222"}', "a.json", change).in_place.data
    assert data.count(b'"b"') == 1


def test_a_list_may_have_two_colours_of_one_name():
    saving = planned("GIMP Palette\n1 1 1 a\n2 2 2 b\n", "a.gpl", changing(0, name="b")).in_place
    assert (saving.data, saving.losses) == (b"GIMP Palette\n1 1 1 b\n2 2 2 b\n", [])


def test_a_name_that_the_list_cannot_hold_is_a_loss():
    assert "holds no names" in planned("111111\n", "a.hex", adding(Swatch(NEW, "sky"))).in_place.losses[0]


def test_a_colour_may_go_together_with_all_that_use_it():
    text = "$a: #111;\n$b: $a;\n$c: darken($a, 1%);\n$d: #222;\n"
    assert planned(text, "a.scss", without(0, 1, 2)).in_place.is_complete is False
    assert planned("$a: #111;\n$b: $a;\n$d: #222;\n", "a.scss", without(0, 1)).in_place.data == b"$d: #222;\n"
    later = "@c: darken(@a, 1%);\n@a: #111;\n@d: #222;\n"
    assert planned(later, "a.less", without(0, 1)).in_place.data == b"@d: #222;\n"


def test_a_dark_version_may_go_while_its_name_is_used():
    text = ":root{--a:#fff} .dark{--a:#000;--b:#111} p{color:var(--a)}"
    assert planned(text, "a.css", without(1)).in_place.data.decode() == text.replace("--a:#000;", "")
    assert "still uses it" in planned(text, "a.css", without(0)).in_place.losses[0]


def test_a_deletion_that_the_format_does_not_allow_is_a_loss():
    saving = planned("a: '#111'\nb: '#222'\n", "a.yaml", without(0)).in_place
    assert ("deletion would not be saved" in saving.losses[0], saving.is_complete) == (True, False)


def test_a_new_order_that_cannot_be_saved_leaves_the_saving_incomplete():
    assert planned(SHEET, "a.css", lambda swatches: swatches[::-1]).in_place.is_complete is False


def test_a_list_is_not_reordered_around_colours_that_another_program_added():
    saving = planned("111111\n222222\n", "a.hex", lambda swatches: swatches[::-1], now=b"111111\n333333\n222222\n")
    assert (saving.in_place.is_complete, saving.in_place.data) == (False, b"111111\n333333\n222222\n")


def test_a_line_is_edited_and_moved_at_once():
    def change(swatches):
        return [swatches[1], replace(swatches[0], name="sky", colour=RED)]

    data = planned("GIMP Palette\n1 1 1 a\n2 2 2 b\n", "a.gpl", change).in_place.data
    assert data.split() == b"GIMP Palette 2 2 2 b 255 0 0 sky".split()


def test_a_rewrite_keeps_the_files_title_and_the_swatches_ids():
    data = written(PLAIN, "kpl")
    palette = link_to_file(read_palette(data, "a.kpl")[0], "a.kpl", data)
    edited = replace(palette, name="Renamed here", swatches=palette.swatches[1:])
    saving = plan_save(edited, data).whole
    assert read_palette(saving.data, "a.kpl")[0].name == palette.name
    assert [swatch.id for swatch in saving.palette.swatches] == [swatch.id for swatch in edited.swatches]


def test_what_a_rewrite_would_lose_depends_on_the_kind_of_file():
    assert "comments" in losses_of_rewriting(SHEET.encode(), "a.css")[0]
    assert "comments" in losses_of_rewriting(b"@a: #111;\n", "a.less")[0]
    assert "settings" in losses_of_rewriting(bytes(768), "a.act")[0]


def test_a_rewrite_shows_the_colours_as_the_file_then_holds_them():
    saving = planned(written(PLAIN, "ase"), "a.ase", adding(Swatch(parse("#0b5fff80"), "veil"))).whole
    assert saving.palette.swatches[-1].colour.alpha == 1


def test_namesakes_are_matched_within_their_groups():
    page = Swatch(RED, "a")
    card = Swatch(RED, "a", group=".card")
    assert places_in([page, card], [card]) == {card.id: 0}
    assert places_in([card], [page]) == {card.id: 0}
    assert places_in([card, page], [page, replace(card, group="")]) == {page.id: 0, card.id: 1}


def test_an_alias_that_only_follows_its_source_is_no_change():
    text = b":root{--a:#111;--b:var(--a)} .card{--a:#222}"
    palette = link_to_file(read_palette(text, "a.css")[0], "a.css", text)
    source, alias, namesake = palette.swatches
    edited = replace(source, name="z", colour=RED), replace(alias, alias="z", colour=RED), namesake
    changes = Changes.of(replace(palette, swatches=edited))
    assert (changes.recoloured, changes.renamed, changes.count) == ([edited[0]], [edited[0]], 1)
    assert Changes.of(replace(palette, swatches=(source, replace(alias, alias=""), namesake))).count == 1
    assert Changes.of(replace(palette, link=None)).count == 3


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([Edit(1, 5, "X"), Edit(2, 3, "y")], b"0X56789"),
        ([Edit(1, 5, "X"), Edit(3, 5, "y")], b"0X56789"),
        ([Edit(1, 5, "X"), Edit(3, 7, "y")], b"0Xy789"),
        ([Edit(1, 5, "X"), Edit(5, 7, "y")], b"0Xy789"),
        ([Edit(1, 5, "X"), Edit(3, 3, "y")], b"0X56789"),
        ([Edit(1, 5, "X"), Edit(2, 4, "\ny")], b"0X56789"),
        ([Edit(1, 5, b"X"), Edit(3, 3, b"\ny")], b"0X56789"),
        ([Edit(1, 1, "a"), Edit(1, 3, "X"), Edit(1, 1, "b")], b"0abX3456789"),
    ],
)
def test_edits_that_overlap_never_repeat_or_drop_what_is_beside_them(edits, expected):
    assert apply_edits(b"0123456789", edits) == expected
    assert len(in_order(edits)) <= len(edits)


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "cp1252"), (b"", "utf-8"), (b"\xff\xfe", "utf-16-le"), (b"\xff\xfe\0\0", "utf-32-le"), (b"", "utf-16-le")],
)
def test_new_text_is_written_in_the_files_encoding(mark, encoding):
    assert apply_edits(mark + "ab é cd".encode(encoding), [Edit(5, 7, "ü")]) == mark + "ab é ü".encode(encoding)


def test_new_lines_end_as_most_of_the_files_do():
    assert apply_edits(b"a\nb\r\nc\r\n", [Edit(6, 6, "d\n")]) == b"a\nb\r\nc\r\nd\r\n"


INKS = b"name,C,M,Y,K\nsea,100,50,0,0\nink,0,0,0,100\n"


def planned_inks(colour, shown_on=None, saved_for=None):
    palette = palette_on(link_to_file(read_palette(INKS, "a.csv")[0], "a.csv", INKS), shown_on)
    swatches = replace(palette.swatches[0], colour=colour), palette.swatches[1]
    return plan_save(replace(palette, swatches=swatches), INKS, saved_for).in_place


def test_rough_inks_are_told_first():
    assert "No press is chosen" in planned_inks(RED).cautions[0]


@pytest.mark.parametrize("which", ["shown_on", "saved_for"])
def test_a_colour_that_the_press_cannot_print_needs_agreement(which):
    saving = planned_inks(parse("lime"), **{which: find_inking_press("fogra39")})
    assert "will not print" in saving.losses[0]
    assert {swatch.colour.press for swatch in saving.palette.swatches} == {"fogra39"}


def test_inks_are_read_back_as_inks_and_not_by_their_look():
    saving = planned_inks(InkColour((0.9, 0.1, 0.1), 1, (0.2, 0.4, 0.6, 0), ""))
    assert (saving.losses, saving.data) == ([], INKS.replace(b"100,50,0,0", b"20,40,60,0"))


def test_inks_may_be_given_to_a_colour_that_the_file_holds_as_rgb():
    inks = InkColour((1, 0, 0), 1, (0, 1, 1, 0), "")
    assert planned(SHEET, "a.css", changing(0, colour=inks)).in_place.data == SHEET.replace("111111", "ff0000").encode()


def test_only_a_colour_that_both_changed_is_a_conflict():
    def both(swatches):
        return [replace(swatch, colour=NEW) for swatch in swatches[:2]] + swatches[2:]

    result = planned(":root{--a:#111;--b:#222;--c:#333}", "a.css", both, now=b":root{--a:#111;--b:#f00;--c:#00f}")
    assert result.conflicts == ("'b', which is now #ff0000 there",)


@pytest.mark.parametrize(
    ("path", "text", "change", "loss"),
    [
        ("a.less", "@a: #111; @b: lighten(@a, 9%);", changing(0, colour=parse("color(display-p3 0 1 0)")), "may fail"),
        ("a.css", ":root{--a:0.7 0.14 160}", changing(0, colour=NEW), "may not mean what it should"),
        ("a.scss", "$a: red; $b: red; @if variable-exists(a) {}", changing(0, name="z"), "a name that is going"),
        ("a.scss", "$a: red; $b: red; @if variable-exists(a) {}", without(0), "a name that is going"),
        ("a.scss", "$map: (a: #111, b: #222);", changing(0, name="z"), "cannot be done in place"),
        ("a.css", ":root{--a:#111} .card{--a:#222} p{color:var(--a)}", without(0), "still uses it"),
        ("a.hex", "111111\n", changing(0, colour=parse("color(display-p3 0 1 0)")), "outside sRGB"),
        (
            "a.css",
            ":root{--a:#fff;--b:#fff} :where(.dark){--b:#000 !important} [data-theme=dark]{--a:#000}",
            changing(3, colour=NEW),
            "reached another way",
        ),
    ],
)
def test_what_could_do_harm_needs_agreement(path, text, change, loss):
    assert loss in " ".join(planned(text, path, change).in_place.losses)


def test_a_colour_with_no_name_is_told_by_its_code():
    losses = planned("111111\n", "a.hex", changing(0, name="sky")).in_place.losses
    assert "'sky'" in losses[0]
    assert planned("a: '#111'\n", "a.yaml", adding(Swatch(NEW))).in_place.losses[0].endswith(": #0b5fff")


def test_a_name_is_taken_only_by_another_colour_in_its_own_mode():
    xml = '<resources><color name="a">#111</color><color name="b">#222</color></resources>'
    assert "name is taken" in planned(xml, "a.xml", changing(0, name="b")).in_place.losses[0]
    assert planned(SHEET, "a.css", changing(0, name="a ")).in_place.losses == []
    text = ":root{--a:#fff;--b:#fff} .dark{--a:#000} [data-theme=sepia]{--a:#eed}"
    assert edit(text, "b", mode="sepia", colour="red").endswith("--b:#f00}")
    assert "name is taken" in planned(xml, "a.xml", adding(Swatch(NEW, "b", mode="light"))).in_place.losses[0]


def test_colours_with_no_names_are_given_free_ones_in_code_and_none_in_a_list():
    text = ":root{--red:#111;--red-2:#222}"
    data = planned(text, "a.css", lambda swatches: [*swatches, Swatch(RED), Swatch(parse("blue"))]).in_place.data
    assert len(read_palette(data, "a.css")[0].swatches) == 4
    added = planned(SHEET, "a.css", adding(Swatch(RED))).in_place.data
    assert added.endswith(b";--red:#ff0000}")
    taken = planned(SHEET, "a.css", adding(Swatch(RED)), now=b":root{--red:#111;--red-2:#222}").in_place
    assert (taken.losses, taken.data.endswith(b";--red-3:#f00}")) == ([], True)
    named = planned(SHEET, "a.css", adding(Swatch(RED, "sky")), now=b":root{--sky:#111}").in_place
    assert "name is taken" in named.losses[0]


def test_an_addition_is_read_back_too():
    assert (
        "cannot hold alpha"
        in planned("GIMP Palette\n1 1 1 a\n", "a.gpl", adding(Swatch(parse("#f008")))).in_place.losses[0]
    )


def test_a_use_in_another_file_is_not_taken_for_one_that_is_going():
    project = {"a.css": ":root{--b:color-mix(in srgb,var(--a),red);--c:#111;--a:#222}", "z.css": "p{color:var(--a)}"}
    assert "still uses it" in planned(project_of(project), "site", without(0, 2)).in_place.losses[0]
    later = "@b: #222;\n@a: #111;\np { color: @a; }\n"
    assert (
        "still uses it"
        in planned(later, "a.less", lambda swatches: [replace(swatches[0], name="z")]).in_place.losses[0]
    )


def test_each_file_of_a_project_gets_only_its_own_edits():
    data = project_of({"a.css": ":root{--a:#111}", "b.css": "html { --b: #222 }"})
    saving = planned(data, "site", lambda swatches: [replace(swatch, colour=RED) for swatch in swatches]).in_place
    assert files_in(saving.data) == {"a.css": ":root{--a:#f00}", "b.css": "html { --b: #f00 }"}


def test_the_saved_palette_is_what_the_file_now_gives():
    saving = planned("$a: #111;\n$b: lighten($a, 0%);\n", "a.scss", changing(0, colour=RED)).in_place
    assert [swatch.colour for swatch in saving.palette.swatches] == [RED, RED]


def test_a_reordered_list_of_twins_keeps_each_ones_id():
    saving = planned("111111\n222222\n", "a.hex", lambda swatches: swatches[::-1]).in_place
    assert (saving.data, saving.losses) == (b"222222\n111111\n", [])


def test_a_list_is_reordered_without_a_colour_that_could_not_be_added():
    data = b"JASC-PAL\n0100\n2\n1 1 1\n2 2 2\n"
    saving = planned(data, "a.pal", lambda swatches: [Swatch(RED), *swatches[::-1]]).in_place
    assert saving.data.endswith(b"2 2 2\n1 1 1\n")


def test_a_formula_that_stays_one_needs_no_word():
    assert plan(":root{--a:light-dark(#fff, #000)}", "a", colour="red").in_place.cautions == []


def test_a_mode_that_changes_with_its_own_source_needs_no_word():
    text = ":root{--a:#fff;--b:#111} .dark{--a:#000;--b:var(--a)}"

    def change(swatches):
        return [swatches[0], replace(swatches[1], colour=NEW), replace(swatches[2], colour=RED), swatches[3]]

    assert planned(text, "a.css", change).in_place.cautions == []


def test_a_dark_first_alias_is_kept_for_the_light_theme_or_told():
    assert edit(":root{--a:#000;--b:var(--a)} .light{--a:#fff}", "b", mode="dark", colour="red").endswith("var(--a)}")
    stuck = plan(":root{--a:#000;--b:var(--a)} :where(.light){--a:#fff !important}", "b", mode="dark", colour="red")
    assert "take the new colour too: 'b' (light)" in " ".join(stuck.in_place.cautions)


def test_a_swatch_is_matched_in_its_own_mode():
    dark = Swatch(RED, "a", mode="dark")
    assert places_in([dark], [Swatch(RED, "a"), dark]) == {dark.id: 1}


def test_a_dark_name_is_taken_by_a_dark_colour_and_a_plain_one_is_not():
    files = {
        "values/colors.xml": '<resources><color name="a">#111</color></resources>',
        "values-night/colors.xml": '<resources><color name="b">#222</color></resources>',
    }
    assert (
        "name is taken" in planned(project_of(files), "res", adding(Swatch(NEW, "b", mode="dark"))).in_place.losses[0]
    )
    assert planned(project_of(files), "res", adding(Swatch(NEW, "b"))).in_place.losses == []


def test_a_colour_that_has_no_way_to_be_changed_is_a_loss():
    data = archive.pack({MARK: b"", "brand.kpl": written(PLAIN, "kpl")})
    assert "cannot be done in place" in planned(data, "site", changing(0, colour=NEW)).in_place.losses[0]


def test_an_archive_in_which_nothing_can_be_saved_stays_byte_for_byte():
    data = PROJECT_FILES["sea.sketch"]
    assert planned(data, "sea.sketch", adding(Swatch(NEW, "new"))).in_place.data == data


def test_a_version_that_only_followed_and_is_no_longer_listed_needs_no_note():
    text = ":root{--a:#fff;--b:color-mix(in srgb,var(--a),var(--a))} .dark{--a:#000}"
    assert plan(text, "a", mode="dark", colour="#fff").in_place.notes == []


def test_a_mode_that_an_edit_does_not_touch_gains_no_declaration():
    text = ":root{--a:#fff} .dark{--a:#000} [data-theme=dark]{--b:#000}"
    assert edit(text, "a", colour="red") == text.replace("#fff", "#f00")
