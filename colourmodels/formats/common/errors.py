"""Why a palette file is refused. Each is a ValueError of one line."""

from types import TracebackType


class LimitError(ValueError):
    """The file asks too much, so no other way of reading it is tried."""


class CutShortError(ValueError):
    """The file's end is missing, so no other way of reading it is tried: its last colour may be half a colour."""


class NoColoursError(ValueError):
    """The file is sound, but gives no colour. It may give some beside the files that define `missing_names`."""

    def __init__(self, message: str, missing_names: list[str]) -> None:
        super().__init__(message)
        self.missing_names = missing_names


class ErrorsAt:
    """Puts a place, such as a line, before the message of a ValueError raised within."""

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _trace: TracebackType | None) -> None:
        if isinstance(error, ValueError):
            if isinstance(error, NoColoursError):
                raise NoColoursError(f"{self._place}: {error}", error.missing_names) from None
            kind = type(error) if isinstance(error, LimitError | CutShortError) else ValueError
            raise kind(f"{self._place}: {error}") from None
