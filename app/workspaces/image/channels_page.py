"""One channel of two models, side by side."""

from collections.abc import Sequence
from dataclasses import replace

from app.state.app_state import AppState
from app.workspaces.image.document import PictureDocument
from app.workspaces.image.page import Page
from app.workspaces.image.panes import Pane
from colourmodels.images.channels import ChannelPicture
from colourmodels.images.picture import Picture
from widgets.compare.wording import title
from widgets.controls.buttons import Segments
from widgets.controls.layouts import row
from widgets.controls.model_pair import ModelPair


class ChannelsPage(Page):
    def __init__(self, state: AppState, document: PictureDocument) -> None:
        super().__init__(state, document)
        self.models = ModelPair()
        self.models.chosen.connect(lambda keys: state.current_settings.change(paired=keys))
        self.channel = Segments("Channel", {"0": "Lightness", "1": "Saturation", "2": "Hue"})
        self.channel.show_choice("1")
        self.channel.chosen.connect(self.changed)
        self.setLayout(row(self.channel, None, self.models))

    def panes(self, picture: Picture) -> Sequence[Pane]:
        settings = self.state.settings
        channel = int(self.channel.current)
        # A picture's Sc is never the press's, which most pictures overflow.
        settings = replace(settings, gamut="srgb") if settings.press else settings
        return [
            Pane(picture, ChannelPicture(model, channel), f"{title(model)} {model.channels[channel].name.lower()}")
            for model in map(settings.form_of, settings.paired)
        ]

    def refresh(self) -> None:
        self.models.show_pair(self.state.settings.paired)
