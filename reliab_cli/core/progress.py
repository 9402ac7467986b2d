"""How far a long calculation has got, for whoever cares to listen."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[float], None]

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


def report(share_done: float) -> None:
    """Call from a loop that may run for seconds. It costs almost nothing."""
    if listener := _listener.get():
        listener(share_done)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
