"""Faults that a user can mend. Anything else that is raised is a bug."""

from mokuroku.model.message import Message


class MokurokuError(Exception):
    """The base of every error that Mokuroku raises on purpose."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self._message = message

    def __str__(self) -> str:
        return self._message.text()

    def message_in(self, lang: str | None) -> str:
        """The message in "ja" or "en"; None follows the locale."""
        return self._message.text(lang)


class InputError(MokurokuError):
    """A file cannot be used at all."""


class SettingsError(MokurokuError):
    """A setting or an argument is wrong."""


class ProfileError(MokurokuError):
    """A profile is unknown, unreadable or contradicts itself."""


class CatalogError(MokurokuError):
    """A catalogue directory cannot be opened or written."""


class QueryError(MokurokuError):
    """A query was refused or could not be answered."""


class RecordError(MokurokuError):
    """One record cannot be read. A run rejects it and goes on."""

    def __init__(self, message: Message, record_id: str = "") -> None:
        super().__init__(message)
        self.record_id = record_id


def message_of(error: MokurokuError) -> Message:
    return Message(error.message_in("en"), error.message_in("ja"))
