"""Sharing tasks among worker processes on this machine.

Each worker is a fresh interpreter with one task at a time, so a crash costs that task alone. The standard pools lose
every waiting task to one crash, and would import the caller's script again in each worker.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager, suppress

from classcheck.fleet.tasks import Outcome, Task, perform, unchecked

_LIBRARIES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_START = f"import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); from {__name__} import serve; serve()"
Work = Callable[[Task], Outcome]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def serve() -> None:
    """Run tasks in a worker process until its input ends, as it does when the main process is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not get among the answers
    with suppress(EOFError, BrokenPipeError), answers:
        while True:
            work, task = pickle.load(sys.stdin.buffer)
            pickle.dump(work(task), answers)
            answers.flush()


class _Worker:
    """Starts its process when it is first needed, and again after a crash."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._lock, self._stopped = threading.Lock(), False

    def do(self, work: Work, task: Task) -> Outcome:
        try:
            process, greeting = self._running()
            assert process.stdin and process.stdout
            process.stdin.write(greeting + pickle.dumps((work, task)))
            process.stdin.flush()
            outcome: Outcome = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            cause = f"exit status {status}" if (status := self.close()) is not None else error
            return unchecked(task, f"its worker process died ({cause}). If memory ran out, give fewer --jobs")
        return outcome

    def _running(self) -> tuple["subprocess.Popen[bytes]", bytes]:
        with self._lock:
            if self._stopped:
                raise EOFError
            if self._process:
                return self._process, b""
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-X", f"utf8={sys.flags.utf8_mode}", "-c", _START],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | dict.fromkeys(_LIBRARIES, "1"),  # the cores are shared out already
                start_new_session=True,  # Ctrl-C is for the main process to handle
            )
            return self._process, pickle.dumps(sys.path)

    def stop(self) -> None:
        with self._lock:
            self._stopped = True
            if self._process:
                self._process.kill()

    def close(self) -> int | None:
        with self._lock:
            process, self._process = self._process, None
        if process is None:
            return None
        with suppress(subprocess.TimeoutExpired):
            process.wait(2)  # for its own exit status, if it is on its way out
        with suppress(OSError), process:
            process.kill()
        return process.wait()


@contextmanager
def on_this_machine(tasks: Sequence[Task], jobs: int, work: Work = perform) -> Iterator[Iterator[Outcome]]:
    """The outcomes as they come. Nothing starts until the first is asked for, and leaving ends every worker."""
    workers = [_Worker() for _ in range(min(jobs, len(tasks)))]
    idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def do(task: Task) -> Outcome:
        worker = idle.get()
        try:
            return worker.do(work, task)
        finally:
            idle.put(worker)

    def outcomes() -> Iterator[Outcome]:
        # The futures are kept nowhere else, so each report is freed once it is written.
        yield from (done.result() for done in as_completed(threads.submit(do, task) for task in tasks))

    threads = ThreadPoolExecutor(len(workers))
    try:
        yield outcomes()
    finally:
        for worker in workers:
            worker.stop()
        threads.shutdown(cancel_futures=True)
        for worker in workers:
            worker.close()
