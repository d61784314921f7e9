"""Ending cleanly on Ctrl-C and on a request to terminate."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import typer

from classcheck.cli.common import show
from classcheck.reports.terminal import line


@contextmanager
def interruptible(aftermath: Callable[[], str]) -> Iterator[None]:
    """Both unwind the stack, so that drafts are removed and workers ended. A second signal waits for that."""
    received: list[int] = []

    def stop(number: int, _frame: object) -> None:
        received.append(number)
        if len(received) == 1:
            raise KeyboardInterrupt

    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    earlier = {number: signal.signal(number, stop) for number in numbers}
    try:
        yield
    except KeyboardInterrupt:
        show([line(("Interrupted. ", "bold red"), aftermath())], error=True)
        raise typer.Exit(128 + (received[0] if received else signal.SIGINT)) from None
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
