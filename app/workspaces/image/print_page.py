"""The picture beside its soft proof, with the share of it that will not print."""

from collections.abc import Sequence
from functools import partial

from app.state.app_state import AppState
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from app.workspaces.image.panes import Pane
from colourmodels.images.picture import Picture
from colourmodels.images.proofing import Proofing, share_unprintable, share_words
from colourmodels.profiles.catalogue import PRESSES
from widgets.controls.buttons import menu_button, toggle
from widgets.controls.labels import label
from widgets.controls.layouts import row


class PrintPage(Page):
    busy_text = "Checking the gamut"

    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.summary = label(role="heading", wrap=True)
        self.marked = toggle("Mark what will not print", lambda _: self.changed.emit())
        self.marked.setChecked(True)
        self.choose, menu = menu_button("Choose a press")
        for key, name in PRESSES.items():
            menu.addAction(name, partial(state.profiles.choose_gamut, key))
        self._press_request = self.make_request(
            "Check it for print", "See the picture as a press would print it, and what it cannot reach.", self.choose
        )
        line = row(self.summary, self.marked)
        line.setStretch(0, 1)
        self.setLayout(line)

    def panes(self, picture: Picture) -> Sequence[Pane]:
        if (press := self.state.settings.press) is None:
            return [Pane(picture)]
        return [Pane(picture, None, "On screen"), Pane(picture, Proofing(press, self.marked.isChecked()), press.name)]

    def refresh(self) -> None:
        press = self.state.settings.press
        subject = self.document.subject
        self.request = None if press else self._press_request
        self.marked.setVisible(press is not None)
        if not self.is_new(press, subject):
            return
        self.worker.cancel()
        self.summary.setText("")
        if press and subject:
            what = "region" if self.document.region else "picture"
            self.worker.start(
                partial(share_unprintable, subject, press),
                lambda share: self.summary.setText(f"{share_words(share, what)}."),
            )
