"""Reading each of a project's files with the others of its kind, or alone, or only counting its colours."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from colourmodels.core.text import printable
from colourmodels.formats.common.errors import ErrorsAt, LimitError, NoColoursError
from colourmodels.formats.projects.choosing import LARGEST_FILE, MARK, is_palette_file
from colourmodels.formats.projects.families import FAMILIES
from colourmodels.formats.projects.joining import Part, join, lone_part
from colourmodels.formats.reading.input_file import UNREADABLE_FILES, InputFile
from colourmodels.formats.reading.leftovers import count_written_colours
from colourmodels.formats.reading.source import Source
from colourmodels.palettes.warnings import count_of

ReadAlone = Callable[[bytes, str], InputFile]

_MOST_FILES_NAMED = 3


def is_project(file: InputFile) -> bool:
    return file.archive is not None and MARK in file.archive.paths


def _texts(project: InputFile, members: Iterable[str]) -> list[Source]:
    assert project.archive
    sources = []
    for member in members:
        # One that is not text is told of if it is then read.
        with suppress(ValueError):
            alone = InputFile(project.archive.read(member), member)
            if alone.archive is None and alone.text:
                sources.append(Source(alone.text, alone.path, member))
    return sources


def _read_families(project: InputFile, sources: Sequence[Source]) -> list[Part]:
    parts = []
    for family in FAMILIES:
        if own := [source for source in sources if family.has(source)]:
            members = frozenset(source.member for source in own)
            sources = [source for source in sources if source.member not in members]
            file = project.start_part()
            family.read(file, own)
            parts.append(Part(own[0].member if len(own) == 1 else family.name, file, members))
    return parts


def _read_alone(project: InputFile, members: Iterable[str], read_alone: ReadAlone) -> list[Part]:
    assert project.archive
    parts = []
    for member in members:
        try:
            file = read_alone(project.archive.read(member), member)
        except NoColoursError:
            continue
        except LimitError:
            with ErrorsAt(printable(member)):
                raise
        except ValueError as error:
            project.warnings.add(UNREADABLE_FILES, f"{printable(member)} ({error})")
            continue
        project.warnings.take_from(file.warnings, printable(member))
        parts.append(lone_part(member, file))
    return parts


def _count_the_rest(project: InputFile, sources: Iterable[Source]) -> None:
    counts = {source.member: count for source in sources if (count := count_written_colours(source.text))}
    if not counts:
        return
    most = sorted(counts, key=lambda member: -counts[member])[:_MOST_FILES_NAMED]
    named = ", ".join(f"{printable(member)} ({counts[member]:,})" for member in most)
    if len(counts) > len(most):
        named += f" and {len(counts) - len(most):,} more"
    total = count_of(sum(counts.values()))
    project.warnings.add(f"Files that use colours and do not define the project's were not read, with {total}: {named}")


def read_project(project: InputFile, read_alone: ReadAlone) -> None:
    assert project.archive
    members = [member for member in project.archive.paths if member != MARK]
    sources = _texts(project, members)
    parts = _read_families(project, sources)
    others = [member for member in members if not any(member in part.members for part in parts)]
    parts += _read_alone(project, filter(is_palette_file, others), read_alone)
    if not any(part.file.swatches for part in parts):
        # Such as a folder of logos.
        coloured = {source.member for source in sources if count_written_colours(source.text)}
        rest = [member for member in others if member in coloured and not is_palette_file(member)]
        parts += _read_alone(project, rest, read_alone)
    join(project, parts, sources)

    read = {member for part in parts for member in part.members}
    _count_the_rest(project, (source for source in sources if source.member not in read))
    for member in project.archive.read(MARK).decode(errors="replace").splitlines():
        project.warnings.add(f"Files over {LARGEST_FILE >> 20} MB were not read", printable(member))
    project.title = project.path.name.removesuffix(".json").removesuffix(".resolver")
    project.is_accounted_for = True
    if project.suffix == "json":
        project.refuse_if_empty("none of the files that it lists defines a colour", is_one_file=False)
    project.refuse_if_empty("it is a folder, and no file in it defines a colour", is_one_file=False)
