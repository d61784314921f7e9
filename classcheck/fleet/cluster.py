"""Sharing tasks among the workers of a Dask cluster."""

import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from classcheck.errors import Fault, InputError, quoted
from classcheck.fleet.remote import Parcel, open_parcel, parcel_of
from classcheck.fleet.tasks import Outcome, Task, faults_of, unchecked

PATIENCE = 60  # seconds, for the scheduler to answer and for a worker to appear
_PAUSE = 0.05
Work = Callable[[Parcel], Outcome]


@contextmanager
def on_a_cluster(tasks: Sequence[Task], address: str, work: Work = open_parcel) -> Iterator[Iterator[Outcome]]:
    """The outcomes as they come. Leaving cancels what is left, and leaves the cluster running."""
    with _connected(address) as client:
        if not _has_workers(client):
            raise InputError(Fault(f"the cluster has no worker, after {PATIENCE} s", "--scheduler"))
        yield _outcomes(client, tasks, work, 2 * max(1, sum(client.nthreads().values())))


def _connected(address: str) -> Any:
    if not address.strip():  # Dask would fall back on an address of its own
        raise InputError(Fault("is empty; expected the address of a Dask scheduler, tcp://HOST:PORT", "--scheduler"))
    try:
        from distributed import Client
    except ImportError:
        raise InputError(Fault("needs Dask. Install classcheck with its `cluster` extra", "--scheduler")) from None
    try:
        return Client(address, timeout=PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"no Dask scheduler answers at {quoted(address)}: {error}", "--scheduler")) from None


def _outcomes(client: Any, tasks: Sequence[Task], work: Work, most: int) -> Iterator[Outcome]:
    """Dask blames every task that a dying worker held, so those get a second turn, alone."""
    suspects = []
    for task, outcome in _shared(client, tasks, work, most):
        if isinstance(outcome, Outcome):
            yield outcome
        else:
            suspects.append(task)
    for task, outcome in _shared(client, suspects, work, 1):
        yield outcome if isinstance(outcome, Outcome) else unchecked(task, f"the cluster gave no result ({outcome})")


def _shared(client: Any, tasks: Sequence[Task], work: Work, most: int) -> Iterator[tuple[Task, Outcome | str]]:
    """With at most so many under way, so that neither designs nor reports pile up in memory."""
    waiting = deque(tasks)
    sent: dict[Any, Task] = {}
    while waiting or sent:
        if waiting and len(sent) < most:
            task = waiting.popleft()
            if isinstance(future := _submitted(client, task, work), Outcome | str):
                yield task, future
            else:
                sent[future] = task
        elif done := _finished(client, list(sent)):
            yield from ((sent.pop(future), _result(future)) for future in done)
        else:
            yield from (
                (task, unchecked(task, "the cluster has no worker left")) for task in (*sent.values(), *waiting)
            )
            return


def _finished(client: Any, futures: Sequence[Any]) -> list[Any]:
    """Waits for one or more. Gives none if the workers are gone, for whom Dask would wait for ever."""
    while not (done := [future for future in futures if future.done()]) and _has_workers(client):
        time.sleep(_PAUSE)
    return done


def _has_workers(client: Any) -> bool:
    try:
        client.wait_for_workers(1, timeout=PATIENCE)
    except Exception:  # the time is up, or the scheduler is gone too
        return False
    return True


def _submitted(client: Any, task: Task, work: Work) -> Any:
    try:
        parcel = parcel_of(task)
    except Exception as error:  # one design must not stop the rest
        return unchecked(task, *faults_of(error))
    try:
        # Dask would look for its own futures inside a dataclass, and rebuild it.
        return client.submit(_Errand(work, parcel), key=f"classcheck-{uuid.uuid4().hex}")
    except Exception as error:  # the scheduler is gone
        return _cause(error)


class _Errand:
    def __init__(self, work: Work, parcel: Parcel) -> None:
        self.work, self.parcel = work, parcel

    def __call__(self) -> Outcome:
        return self.work(self.parcel)


def _result(future: Any) -> Outcome | str:
    try:
        outcome: Outcome = future.result()
    except Exception as error:  # a worker died, or lacks classcheck
        return _cause(error)
    return outcome


def _cause(error: Exception) -> str:
    return f"{type(error).__name__}: {str(error)[:200]}"
