"""One channel of two models, side by side."""

from collections.abc import Sequence

from app.image.document import PictureDocument
from app.image.page import Page
from app.image.panes import Pane
from app.state.studio import Studio
from colourmodels.images.channels import ChannelPicture
from colourmodels.images.picture import Picture
from widgets.compare.wording import title
from widgets.controls.buttons import Segments
from widgets.controls.layouts import Flow
from widgets.controls.model_pair import ModelPair


class ChannelsPage(Page):
    def __init__(self, studio: Studio, document: PictureDocument) -> None:
        super().__init__(studio, document)
        self.models = ModelPair()
        self.models.chosen.connect(lambda keys: studio.preferences.change(paired=keys))
        self.channel = Segments("Channel", {"0": "Lightness", "1": "Saturation", "2": "Hue"})
        self.channel.show_choice("1")
        self.channel.chosen.connect(self.changed)
        self.setLayout(Flow(self.channel, self.models))

    def panes(self, picture: Picture) -> Sequence[Pane]:
        settings, channel = self.studio.settings, int(self.channel.current)
        return [
            Pane(picture, ChannelPicture(model, channel), f"{title(model)} {model.channels[channel].name.lower()}")
            for model in map(settings.form_of, settings.paired)
        ]

    def refresh(self) -> None:
        self.models.show_pair(self.studio.settings.paired)
