"""Results are kept in English, and put into the reader's language when they are shown."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from xml.etree import ElementTree


class Language:
    """From one of Qt's translation files; English if there is none."""

    def __init__(self, code: str = "en", path: Path | None = None) -> None:
        self.code = code
        messages = ElementTree.parse(path).iter("message") if path else ()
        self._texts = {own.findtext("source", ""): own.findtext("translation", "") for own in messages}

    def say(self, text: str) -> str:
        return self._texts.get(text) or text


ENGLISH = Language()
_spoken: ContextVar[Language] = ContextVar("language", default=ENGLISH)


def say(text: str) -> str:
    """Any text of ours: a name, a sentence, or several sentences with their numbers filled in."""
    return _spoken.get().say(text)


def spoken() -> Language:
    return _spoken.get()


def speak(language: Language) -> None:
    _spoken.set(language)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)
