"""What the cluster trials share: members as processes, runs of a case, and their verdicts."""

import json
import os
import secrets
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TESSERA = os.environ.get("TESSERA", str(Path(__file__).resolve().parent.parent / "tessera"))

TRANSIENT = """
mesh = { generate = "box", size = [1, 1, 1], cells = [24, 24, 24] }
physics.model = "heat"
region = [{ capacity = 1, source = "sin(9 * t * x) + z" }]
boundary = [{ on = "xmin", value = "t * y" }]
analysis = { type = "transient", scheme = "bdf2", step = 0.01, end = %g }
probe = [{ name = "p", at = [1, 0.5, 0.5], field = "u" }]
output = { every = 20, report = false }
"""


class Trial:
    """A scratch folder and a secret. Leaving it ends every process that it started."""

    def __init__(self):
        self.scratch = tempfile.TemporaryDirectory(prefix="tessera-trial-")
        self.folder = Path(self.scratch.name)
        self.secret = secrets.token_hex(16)
        self.processes = []

    def __enter__(self):
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
        return self

    def __exit__(self, *exception):
        for process in self.processes:
            process.kill()
            process.wait()
        self.scratch.cleanup()

    def start(self, words, prefix=(), java=""):
        """Starts tessera. What it prints goes to the file that its `log` names."""
        log = self.folder / f"{len(self.processes)}.log"
        flags = f"{os.environ.get('TESSERA_JAVA_OPTS', '')} {java}"
        with log.open("w") as output:
            process = subprocess.Popen(
                [*prefix, TESSERA, *map(str, words)],
                env=dict(os.environ, TESSERA_SECRET=self.secret, TESSERA_JAVA_OPTS=flags),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        process.log = log
        self.processes.append(process)
        return process

    def member(self, bind="127.0.0.1:0", join=(), prefix=(), java=""):
        """Starts a member, and waits until it has an `address`."""
        joining = ["--join", ",".join(other.address for other in join)] if join else []
        process = self.start(["member", "--bind", bind, *joining], prefix, java)
        process.address = await_line(process, "ready at ").split("ready at ")[1].split(",")[0]
        return process

    def run(self, case, *options, members=(), prefix=(), java=""):
        """Starts a run of a case's text, with its results in its `out`."""
        out = self.folder / f"run{len(self.processes)}"
        out.with_suffix(".toml").write_text(case)
        cluster = ["--cluster", ",".join(member.address for member in members)] if members else []
        words = ["run", out.with_suffix(".toml"), "--out", out, *options, *cluster]
        process = self.start(words, prefix, java)
        process.out = out
        return process


def await_line(process, words, after=0, seconds=120):
    """Returns the first line with these words, past so many characters of the log."""
    deadline = time.monotonic() + seconds
    while True:
        text = process.log.read_text()
        for line in text[after:].splitlines(keepends=True):
            if words in line and line.endswith("\n"):
                return line
        require(process.poll() is None and time.monotonic() < deadline, f"no '{words}' in:\n{text}")
        time.sleep(0.05)


def summary(run, seconds=300):
    """Waits for a run, which must succeed."""
    try:
        run.wait(seconds)
    except subprocess.TimeoutExpired:
        require(False, f"the run hangs:\n{run.log.read_text()}")
    require(run.returncode == 0, f"the run ended with {run.returncode}:\n{run.log.read_text()}")
    return json.loads((run.out / "summary.json").read_text())


def require(condition, complaint):
    if not condition:
        raise SystemExit(f"FAILED: {complaint}")
