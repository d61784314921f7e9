"""Sharing tasks among the workers of a Dask cluster."""

import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from classcheck.errors import Fault, InputError, quoted
from classcheck.fleet.remote import RemoteTask, make_remote_task, run_remote_task
from classcheck.fleet.tasks import Outcome, Task, faults_of, unchecked

TIMEOUT_SECONDS = 60  # for the scheduler to answer and for a worker to appear
_POLL_SECONDS = 0.05
Work = Callable[[RemoteTask], Outcome]


@contextmanager
def on_a_cluster(tasks: Sequence[Task], address: str, work: Work = run_remote_task) -> Iterator[Iterator[Outcome]]:
    """Give the outcomes as they come. On exit, the tasks that are left are cancelled; the cluster keeps running."""
    with _connect(address) as client:
        if not _has_workers(client):
            raise InputError(Fault(f"the cluster has no worker, after {TIMEOUT_SECONDS} s", "--scheduler"))
        threads = max(1, sum(client.nthreads().values()))
        yield _run_with_retry(client, tasks, work, at_once=2 * threads)


def _connect(address: str) -> Any:
    if not address.strip():  # Dask would fall back on an address of its own
        raise InputError(Fault("is empty; expected the address of a Dask scheduler, tcp://HOST:PORT", "--scheduler"))
    try:
        from distributed import Client
    except ImportError:
        raise InputError(Fault("needs Dask. Install classcheck with its `cluster` extra", "--scheduler")) from None
    try:
        return Client(address, timeout=TIMEOUT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"no Dask scheduler answers at {quoted(address)}: {error}", "--scheduler")) from None


def _run_with_retry(client: Any, tasks: Sequence[Task], work: Work, at_once: int) -> Iterator[Outcome]:
    """Run the tasks. Dask fails every task that a dying worker held, so those run again, one at a time."""
    failed = []
    for task, outcome in _run_tasks(client, tasks, work, at_once):
        if isinstance(outcome, Outcome):
            yield outcome
        else:
            failed.append(task)
    for task, outcome in _run_tasks(client, failed, work, at_once=1):
        if isinstance(outcome, Outcome):
            yield outcome
        else:
            yield unchecked(task, f"the cluster gave no result ({outcome})")


def _run_tasks(client: Any, tasks: Sequence[Task], work: Work, at_once: int) -> Iterator[tuple[Task, Outcome | str]]:
    """Yield each task with its outcome, or with the cluster's error. `at_once` limits the use of memory."""
    waiting = deque(tasks)
    sent: dict[Any, Task] = {}
    while waiting or sent:
        if waiting and len(sent) < at_once:
            task = waiting.popleft()
            submitted = _submit(client, task, work)
            if isinstance(submitted, Outcome | str):
                yield task, submitted
            else:
                sent[submitted] = task
            continue
        done = _wait_for_any(client, list(sent))
        if not done:
            for task in (*sent.values(), *waiting):
                yield task, unchecked(task, "the cluster has no worker left")
            return
        for future in done:
            yield sent.pop(future), _result(future)


def _wait_for_any(client: Any, futures: Sequence[Any]) -> list[Any]:
    """Return the futures that are done, or none if the workers are gone. Dask itself would wait for ever."""
    while True:
        done = [future for future in futures if future.done()]
        if done or not _has_workers(client):
            return done
        time.sleep(_POLL_SECONDS)


def _has_workers(client: Any) -> bool:
    try:
        client.wait_for_workers(1, timeout=TIMEOUT_SECONDS)
    except Exception:  # the time is up, or the scheduler is gone too
        return False
    return True


def _submit(client: Any, task: Task, work: Work) -> Any:
    """Return a future; or an Outcome if the design cannot be read; or the text of the cluster's error."""
    try:
        remote_task = make_remote_task(task)
    except Exception as error:  # one design must not stop the rest
        return unchecked(task, *faults_of(error))
    try:
        return client.submit(_RemoteCall(work, remote_task), key=f"classcheck-{uuid.uuid4().hex}")
    except Exception as error:  # the scheduler is gone
        return _cause(error)


class _RemoteCall:
    """Holds a task in a plain object. Dask would look for its own futures inside a dataclass, and rebuild it."""

    def __init__(self, work: Work, remote_task: RemoteTask) -> None:
        self.work, self.remote_task = work, remote_task

    def __call__(self) -> Outcome:
        return self.work(self.remote_task)


def _result(future: Any) -> Outcome | str:
    try:
        outcome: Outcome = future.result()
    except Exception as error:  # a worker died, or lacks classcheck
        return _cause(error)
    return outcome


def _cause(error: Exception) -> str:
    return f"{type(error).__name__}: {str(error)[:200]}"
