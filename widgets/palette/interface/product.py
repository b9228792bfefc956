"""Where the parts of the sample product lie. It is a shop's dashboard, which shows more as it is given more room."""

from collections.abc import Collection
from math import ceil

from PySide6.QtCore import QRectF

from colourmodels.systems.themes.names import BRAND_ROWS, STATUS_ROWS
from widgets.palette.interface.parts import Part, width_of

NARROWEST = 270
TWO_COLUMNS = 600
_GAP = 10
_PAD = 12
_NAV = 42
_HEADING = 42
_CONTROL = 28
_LOWEST_CHART = 88
_TALLEST_CHART = 230
_ORDERS = 106
_MENU_WIDTH = 104
_NARROWEST_BUTTON = 58
_NARROWEST_BRAND_BUTTON = 68
_ALERT = 30
_TALL_ALERT = 46
_NARROWEST_TALL_ALERT = 180
_CARD_RADIUS = 10
_BARS = (0.42, 0.58, 0.5, 0.72, 0.62, 0.84, 0.7, 1.0, 0.78, 0.9, 0.66, 0.95)
_ALERTS = {
    "success": ("Order paid", "A receipt is on its way"),
    "warning": ("Low stock", "Only three are left"),
    "danger": ("Card failed", "Try another card"),
    "info": ("New report", "May is ready to read"),
}
_ORDER_STATES = {"success": "Paid", "warning": "Pending", "danger": "Failed"}


def _cells(area: QRectF, count: int, columns: int, height: float, gap: float) -> list[QRectF]:
    """Share out lines of a given height among `count` cells. Those of the last line widen to fill it."""
    cells = []
    for line, first in enumerate(range(0, count, columns)):
        across = min(columns, count - first)
        step = (area.width() + gap) / across
        top = area.top() + line * (height + gap)
        cells += [QRectF(round(area.left() + at * step), top, round(step - gap), height) for at in range(across)]
    return cells


class Product:
    """Lays the product out for a width, and for the rows among `roles`."""

    def __init__(self, width: float, roles: Collection[str]) -> None:
        self._parts: list[Part] = []
        self._width = width
        self._is_wide = width >= TWO_COLUMNS
        self._margin = 20 if self._is_wide else 12
        self._inner = width - 2 * self._margin
        self._column = (self._inner - _GAP) // 2 if self._is_wide else self._inner
        self._brands = [row for row in BRAND_ROWS if f"{row}-solid" in roles]
        self._statuses = [row for row in STATUS_ROWS if f"{row}-solid" in roles]
        self._series = [role for role in roles if role.startswith("chart-")]
        self._buttons = 3 + len(self._brands)
        narrowest = _NARROWEST_BUTTON if len(self._brands) == 1 else _NARROWEST_BRAND_BUTTON
        fitting = (self._column - 2 * _PAD + 6) // (narrowest + 6)
        self._buttons_across = self._buttons if fitting >= self._buttons else ceil(self._buttons / 2)
        self._form_height = 2 * _PAD + _CONTROL + 30 + ceil(self._buttons / self._buttons_across) * (_CONTROL + 6)
        self._alert_lines = ceil(len(self._statuses) / 2)

    @property
    def least_height(self) -> float:
        cards = self._form_height if self._is_wide else self._form_height + _GAP + _LOWEST_CHART
        return _NAV + _HEADING + cards + self._alert_lines * (_ALERT + 6) + 4 + self._margin

    def lay_out(self, height: float) -> list[Part]:
        """Return the parts from the back to the front. Spare height goes to the orders, the alerts and the chart."""
        self._parts = [Part("Page", QRectF(0, 0, self._width, height), fill="background", radius=0)]
        spare = max(height - self.least_height, 0)
        has_orders = spare >= _ORDERS + _GAP
        if has_orders:
            spare -= _ORDERS + _GAP
        alert = _ALERT
        growth = self._alert_lines * (_TALL_ALERT - _ALERT)
        if spare >= growth and self._inner / 2 >= _NARROWEST_TALL_ALERT:
            alert = _TALL_ALERT
            spare -= growth
        chart = self._form_height if self._is_wide else _LOWEST_CHART
        taller = int(min(spare, _TALLEST_CHART - chart))
        orders = _ORDERS + int(spare - taller)
        self._add_nav()
        self._add_heading()
        card = QRectF(self._margin, _NAV + _HEADING, self._column, chart + taller)
        self._add_chart(card)
        if self._is_wide:
            card = card.translated(self._inner - self._column, 0)
        else:
            card = QRectF(self._margin, card.bottom() + _GAP, self._inner, self._form_height)
        self._add_form(card)
        top = card.bottom() + _GAP
        if has_orders:
            self._add_orders(QRectF(self._margin, top, self._inner, orders))
            top += orders + _GAP
        cells = _cells(QRectF(self._margin, top, self._inner, 0), len(self._statuses), 2, alert, 6)
        for row, cell in zip(self._statuses, cells, strict=True):
            self._add_alert(row, cell)
        return self._parts

    def _add(self, part: Part) -> QRectF:
        self._parts.append(part)
        return part.rect

    def _add_text(self, words: str, x: float, middle: float, ink: str, size: int = 12, bold: bool = False) -> QRectF:
        rect = QRectF(x, middle - size * 0.7, width_of(words, size, bold), size * 1.4)
        return self._add(Part(f"Text “{words}”", rect, ink=ink, words=words, size=size, bold=bold, radius=2))

    def _add_rule(self, x: float, y: float, width: float) -> None:
        self._add(Part("Divider", QRectF(x, round(y), width, 1), fill="border-subtle", radius=0))

    def _add_card(self, name: str, rect: QRectF) -> QRectF:
        self._add(Part(name, rect, fill="surface", edge="border-subtle", radius=_CARD_RADIUS))
        return rect.adjusted(_PAD, _PAD, -_PAD, -_PAD)

    def _add_badge(self, words: str, right: float, middle: float, row: str) -> None:
        width = round(width_of(words, 10, bold=True)) + 14
        rect = QRectF(right - width, round(middle) - 9, width, 18)
        row = row if row in self._statuses else "neutral"
        self._add(Part("Badge", rect, f"{row}-subtle", f"{row}-text", words=words, size=10, bold=True, radius=9))

    def _add_nav(self) -> None:
        logo = QRectF(self._margin, 10, 22, 22)
        self._add(_solid("Logo", logo, "primary")._replace(icon="logo", is_control=False, hover="", pressed=""))
        x = logo.right() + 8
        if self._is_wide:
            x = self._add_text("Summit", x, _NAV / 2, "text", 14, bold=True).right() + 18
        avatar = QRectF(self._width - self._margin - 24, 9, 24, 24)
        for place, words in enumerate(("Home", "Orders", "Stock", "Reports")):
            rect = QRectF(round(x), 9, round(width_of(words)) + 18, 24)
            if rect.right() < avatar.left() - 6:
                quiet = Part("Tab", rect, ink="text-muted", hover="neutral-subtle", is_control=True)
                self._add((quiet if place else _soft("Chosen tab", rect))._replace(words=words, bold=False))
            x = rect.right() + 2
        row = self._brands[-1] if len(self._brands) > 1 else "neutral"
        self._add(Part("Avatar", avatar, f"{row}-subtle", f"{row}-text", words="S", size=11, bold=True, radius=12))
        self._add_rule(0, _NAV - 1, self._width)

    def _add_heading(self) -> None:
        middle = _NAV + _HEADING / 2
        self._add_text("Overview", self._margin, middle, "text", 17, bold=True)
        width = width_of("View report")
        rect = QRectF(self._width - self._margin - width, middle - 8, width, 17)
        self._add(Part("Link", rect, ink="primary-text", words="View report", radius=2, is_control=True))
        self._add(Part("Link’s underline", QRectF(rect.left(), rect.bottom() - 1, width, 1), "primary-text", radius=0))

    def _add_chart(self, card: QRectF) -> None:
        inside = self._add_card("Card", card)
        self._add_text("Revenue", inside.left(), inside.top() + 6, "text-muted", 11)
        figure = self._add_text("$48,210", inside.left(), inside.top() + 27, "text", 19, bold=True)
        if card.height() < 1.5 * _LOWEST_CHART:
            self._add_badge("+12%", inside.left() + width_of("+12%", 10, bold=True) + 14, inside.top() + 54, "success")
            plot = inside.adjusted(figure.width() + 16, 0, 0, 0)
        else:
            self._add_badge("+12%", inside.right(), inside.top() + 9, "success")
            plot = inside.adjusted(0, 50, 0, 0)
            for line in range(3):
                self._add_rule(plot.left(), plot.top() + line * plot.height() / 3, plot.width())
        count = len(self._series) * max(int(min(plot.width() // 16, len(_BARS))) // len(self._series), 1)
        for place, cell in enumerate(_cells(plot, count, count, plot.height(), min(plot.width() / count / 3, 10))):
            cell.setTop(round(cell.bottom() - cell.height() * _BARS[place]))
            self._add(Part("Chart’s bar", cell, fill=self._series[place % len(self._series)], radius=3))

    def _add_field(self, rect: QRectF, words: str, ink: str) -> None:
        self._add(Part("Field", rect, fill="background", edge="border", leads_with="border", is_control=True))
        self._add_text(words, rect.left() + 10, rect.center().y(), ink)

    def _add_form(self, card: QRectF) -> None:
        inside = self._add_card("Form", card)
        spare = card.height() - self._form_height
        top = inside.top()
        if spare >= 28:
            self._add_text("Invite a buyer", inside.left(), top + 8, "text", 14, bold=True)
            top += 28
        if spare >= 28 + _CONTROL + 8:
            self._add_field(QRectF(inside.left(), top, inside.width(), _CONTROL), "Corner Bakery", "text")
            top += _CONTROL + 8
        self._add_field(QRectF(inside.left(), top, inside.width(), _CONTROL), "Email address", "text-muted")
        self._add_choices(inside.left(), inside.right(), top + _CONTROL + 18)
        lines = ceil(self._buttons / self._buttons_across)
        inside.setTop(inside.bottom() - lines * (_CONTROL + 6) + 6)
        self._add_buttons(_cells(inside, self._buttons, self._buttons_across, _CONTROL, 6))

    def _add_choices(self, left: float, right: float, middle: float) -> None:
        ticked = _solid("Ticked box", QRectF(left, middle - 8, 16, 16), "primary")
        self._add(ticked._replace(icon="tick", radius=4))
        x = round(self._add_text("Email", left + 22, middle, "text").right()) + 12
        box = QRectF(x, middle - 8, 16, 16)
        self._add(Part("Check box", box, "background", edge="border", leads_with="border", radius=4, is_control=True))
        self._add_text("SMS", x + 22, middle, "text")
        track = QRectF(right - 32, middle - 9, 32, 18)
        self._add_text("Live", track.left() - 6 - width_of("Live"), middle, "text")
        self._add(_solid("Switch", track, "primary")._replace(radius=9))
        self._add(Part("Switch’s knob", track.adjusted(17, 3, -3, -3), fill="primary-on-solid", radius=6))

    def _add_buttons(self, cells: list[QRectF]) -> None:
        outline = Part("Outline button", cells[2], ink="text", edge="border", leads_with="border", is_control=True)
        disabled = Part("Disabled button", cells[3], "neutral-subtle", "text-disabled", leads_with="text-disabled")
        self._add(_solid("Primary button", cells[0], "primary")._replace(words="Send"))
        self._add(_soft("Soft button", cells[1])._replace(words="Share"))
        self._add(outline._replace(words="Cancel", bold=True, hover="neutral-subtle", pressed="neutral-subtle-hover"))
        self._add(disabled._replace(words="Undo", bold=True))
        for row, cell, words in zip(self._brands[1:], cells[4:], ("Upgrade", "Explore"), strict=False):
            self._add(_solid(f"{row.capitalize()} button", cell, row)._replace(words=words))

    def _add_orders(self, area: QRectF) -> None:
        """The menu floats over a list that is tall enough, and otherwise stands beside it."""
        menu = QRectF(area.right() - _MENU_WIDTH, area.top(), _MENU_WIDTH, _ORDERS)
        floats = area.height() >= _ORDERS + 2 * _GAP
        card = area if floats else area.adjusted(0, 0, -_MENU_WIDTH - _GAP, 0)
        inside = self._add_card("List", card)
        if floats:
            menu.translate(-_GAP, _GAP)
            inside.setRight(menu.left() - 2 * _GAP)
        count = max(int(card.height() // 34), len(_ORDER_STATES))
        step = card.height() / count
        for line in range(count):
            row, state = list(_ORDER_STATES.items())[line if line < len(_ORDER_STATES) else 0]
            middle = card.top() + (line + 0.5) * step
            number = f"#{1048 - line}" if inside.width() < 180 else f"Order {1048 - line}"
            self._add_text(number, inside.left(), middle, "text")
            if inside.width() > 240:
                self._add_text(f"{line + 2} days ago", inside.left() + inside.width() * 0.4, middle, "text-muted", 11)
            self._add_badge(state, inside.right(), middle, row)
            if floats and middle - 10 > menu.bottom():
                price = f"${24 + 17 * line}.00"
                self._add_text(price, card.right() - _PAD - width_of(price), middle, "text")
            if line:
                self._add_rule(card.left() + 1, card.top() + line * step, card.width() - 2)
        self._add_menu(menu)

    def _add_menu(self, rect: QRectF) -> None:
        self._add(Part("Menu", rect, fill="surface-raised", edge="border-subtle", radius=8, is_raised=True))
        danger = "danger" if "danger" in self._statuses else "neutral"
        items = (
            ("Edit", "text", "neutral-subtle"),
            ("Duplicate", "text", "neutral-subtle"),
            ("Archive", "text-disabled", ""),
            ("Delete", f"{danger}-text", f"{danger}-subtle"),
        )
        for place, (words, ink, hover) in enumerate(items):
            item = QRectF(rect.left() + 5, rect.top() + 5 + 24 * place, rect.width() - 10, 24)
            self._add(Part("Menu item", item, hover=hover, radius=4, leads_with="surface-raised"))
            self._add_text(words, item.left() + 8, item.center().y(), ink)

    def _add_alert(self, row: str, rect: QRectF) -> None:
        title, detail = _ALERTS[row]
        self._add(Part(f"{row.capitalize()} alert", rect, fill=f"{row}-subtle", radius=8))
        middle = rect.top() + _ALERT / 2
        icon = QRectF(rect.left() + 9, middle - 8, 16, 16)
        self._add(Part(f"{row.capitalize()} icon", icon, f"{row}-solid", f"{row}-on-solid", icon=row, radius=8))
        self._add_text(title, icon.right() + 7, middle, f"{row}-text", bold=True)
        if rect.height() > _ALERT:
            self._add_text(detail, icon.right() + 7, middle + 17, "text", 11)


def _solid(name: str, rect: QRectF, row: str) -> Part:
    return Part(
        name=name,
        rect=rect,
        fill=f"{row}-solid",
        ink=f"{row}-on-solid",
        edge=f"{row}-border",
        hover=f"{row}-solid-hover",
        pressed=f"{row}-solid-pressed",
        bold=True,
        is_control=True,
        edge_if_pale=True,
    )


def _soft(name: str, rect: QRectF) -> Part:
    return Part(name, rect, "primary-subtle", "primary-text", hover="primary-subtle-hover", bold=True, is_control=True)
