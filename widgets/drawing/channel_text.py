"""A channel's values as people read them."""

from colourmodels.spaces.channel import Channel


def as_read(value: float, channel: Channel) -> float:
    """Scale and round a value as people read it. A half goes up, as it does in the hex code."""
    return float(round(value * channel.scale + 1e-9, channel.decimals) + 0.0)


def channel_text(value: float, channel: Channel) -> str:
    return f"{as_read(value, channel):.{channel.decimals}f}{channel.unit}"


def range_text(least: float, most: float, channel: Channel) -> str:
    return f"From {as_read(least, channel):g} to {as_read(most, channel):g}{channel.unit}"
