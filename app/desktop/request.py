"""What a start asks of the window, whether that is its own or one that is already open."""

import json
from dataclasses import asdict, dataclass, fields
from typing import Any


@dataclass(frozen=True)
class Request:
    colours: tuple[str, ...] = ()
    files: tuple[str, ...] = ()
    """Whole paths, since the open window has a working folder of its own."""
    eyedropper: bool = False
    theme: str = ""
    display: str = ""
    activation_token: str = ""
    """Wayland's leave to take the focus, which a launcher gives to the program that it starts."""

    def encoded(self) -> bytes:
        return json.dumps(asdict(self)).encode()

    @staticmethod
    def decoded(data: bytes) -> "Request":
        """A ValueError if it asks for anything that this release does not know."""
        try:
            request = Request(**{key: _frozen(value) for key, value in json.loads(data).items()})
        except (TypeError, AttributeError, RecursionError) as error:
            raise ValueError("not a request") from error
        if any(type(getattr(request, field.name)) is not type(field.default) for field in fields(Request)):
            raise ValueError("not a request")
        return request


def _frozen(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) and all(isinstance(each, str) for each in value) else value
