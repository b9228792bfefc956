"""What a start asks of the window, whether that is its own or one that is already open."""

import json
from dataclasses import asdict, dataclass, fields
from typing import Any


@dataclass(frozen=True)
class Request:
    colours: tuple[str, ...] = ()
    files: tuple[str, ...] = ()
    """The paths are absolute, since the open window has a working folder of its own."""
    refusals: tuple[str, ...] = ()
    """Why each of the other arguments was neither a colour nor a file."""
    eyedropper: bool = False
    theme: str = ""
    display: str = ""
    activation_token: str = ""
    """Wayland's permission to take the focus, which a launcher gives to the program that it starts."""

    def encode(self) -> bytes:
        record = asdict(self)
        if not self.refusals:
            # An open window of an earlier release turns down a field that it lacks.
            del record["refusals"]
        return json.dumps(record).encode()

    @staticmethod
    def decode(data: bytes) -> "Request":
        """Read what `encode` wrote. Raises ValueError if it is damaged, or has a field that this release lacks."""
        try:
            request = Request(**{key: _freeze_list(value) for key, value in json.loads(data).items()})
        except (TypeError, AttributeError, RecursionError) as error:
            raise ValueError("not a request") from error
        if any(type(getattr(request, field.name)) is not type(field.default) for field in fields(Request)):
            raise ValueError("not a request")
        return request


def _freeze_list(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) and all(isinstance(item, str) for item in value) else value
