"""The neutral greys that custom painting uses."""

from dataclasses import dataclass

from PySide6.QtGui import QColor, QPalette


@dataclass(frozen=True)
class Theme:
    """Grey levels, 0 to 255, so that the chrome cannot tint a colour."""

    stage: int
    panel: int
    control: int
    raised: int
    line: int
    muted: int
    text: int

    @property
    def dark(self) -> bool:
        return self.panel < 128

    @property
    def error(self) -> str:
        return "#ff9a8c" if self.dark else "#b3261e"

    @staticmethod
    def of(palette: QPalette) -> "Theme":
        # By the text, since a widget's own background may be transparent.
        text = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)
        return DARK if text.lightness() > 128 else LIGHT


LIGHT = Theme(stage=236, panel=247, control=228, raised=255, line=208, muted=98, text=26)
DARK = Theme(stage=30, panel=40, control=27, raised=74, line=66, muted=164, text=236)


def grey(level: int, alpha: int = 255) -> QColor:
    return QColor(level, level, level, alpha)
