"""The Image workspace's tabs."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QToolButton

from widgets.controls.buttons import Segments, menu_button
from widgets.controls.labels import tooltip


class Tabs(Segments):
    """A tab for each job. One that has several pages opens a menu of them, and then names the one on show."""

    def __init__(self, jobs: Mapping[str, Mapping[str, tuple[str, str]]]) -> None:
        """`jobs` holds each tab's pages by their keys, and each page is a name and a tip."""
        self._jobs = jobs
        self.menus: dict[str, QToolButton] = {}
        alone = {key: (job, tip) for job, pages in jobs.items() for key, (_, tip) in pages.items() if len(pages) == 1}
        super().__init__(
            "Page", {key: job for key, (job, _) in alone.items()}, {key: tip for key, (_, tip) in alone.items()}
        )
        for place, (job, pages) in enumerate(jobs.items()):
            if len(pages) > 1:
                self.menus[job], menu = menu_button(job, role="segment")
                self.menus[job].setCheckable(True)
                self._row.insertWidget(place, self.menus[job])
                for key, (name, tip) in pages.items():
                    menu.addAction(name, partial(self.choose, key)).setToolTip(tooltip(tip))

    def show_choice(self, key: str) -> None:
        super().show_choice(key)
        for job, tab in self.menus.items():
            page = self._jobs[job].get(key)
            tab.setChecked(page is not None)
            tab.setText(page[0] if page else job)
            tab.setAccessibleName(f"{job}: {page[0]}" if page else job)
