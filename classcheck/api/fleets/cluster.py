"""Sharing tasks among the workers of a Dask cluster."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from classcheck.api.fleets.parcels import Parcel, open_parcel, parcel_of
from classcheck.api.fleets.tasks import Outcome, Task, faults_of, unchecked
from classcheck.schemas.errors import Fault, InputError, quoted

PATIENCE = 30  # seconds, for the scheduler to answer and for its first worker to appear
Work = Callable[[Parcel], Outcome]


@contextmanager
def on_a_cluster(tasks: Sequence[Task], address: str, work: Work = open_parcel) -> Iterator[Iterator[Outcome]]:
    """The outcomes as they come. Leaving cancels what is left, and leaves the cluster running."""
    with _connected(address) as client:
        try:
            client.wait_for_workers(1, timeout=PATIENCE)
        except TimeoutError:
            raise InputError(Fault(f"the cluster has no worker, after {PATIENCE} s", "--scheduler")) from None
        yield _outcomes(client, tasks, work)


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


def _outcomes(client: Any, tasks: Sequence[Task], work: Work) -> Iterator[Outcome]:
    """Dask blames every task that a dying worker held, so those get a second turn, alone."""
    suspects = []
    for task, outcome in _shared(client, tasks, work, 2 * max(1, sum(client.nthreads().values()))):
        if isinstance(outcome, Outcome):
            yield outcome
        else:
            suspects.append(task)
    for task, outcome in _shared(client, suspects, work, 1):
        yield outcome if isinstance(outcome, Outcome) else unchecked(task, f"the cluster gave no result ({outcome})")


def _shared(client: Any, tasks: Sequence[Task], work: Work, most: int) -> Iterator[tuple[Task, Outcome | str]]:
    """With at most so many under way, so that neither designs nor reports pile up in memory."""
    from distributed import as_completed

    waiting, sent, finished = deque(tasks), {}, as_completed(loop=client.loop)
    while waiting or sent:
        if waiting and len(sent) < most:
            task = waiting.popleft()
            if isinstance(future := _submitted(client, task, work), Outcome | str):
                yield task, future
            else:
                sent[future.key] = task
                finished.add(future)
        else:
            future = next(finished)
            yield sent.pop(future.key), _result(future)


def _submitted(client: Any, task: Task, work: Work) -> Any:
    try:
        parcel = parcel_of(task)
    except Exception as error:  # one design must not stop the rest
        return unchecked(task, *faults_of(error))
    try:
        # Dask would look for its own futures inside a dataclass, and rebuild it.
        return client.submit(_Errand(work, parcel), pure=False)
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
