#!/usr/bin/env python3
"""Runs three members in network namespaces of its own, and cuts the first off during a job.

It needs Linux, root and iproute2. The machine's own network is neither used nor changed.
"""

import os
import subprocess
import time

from cluster_trial import TRANSIENT, Trial, await_line, require, summary

CASE = TRANSIENT % 3
OPTIONS = ("--subdomains", 6)
SWITCH, *HOSTS = (f"tessera-{os.getpid()}-{name}" for name in ("switch", "a", "b", "c"))


def ip(line):
    subprocess.run(["ip", *line.split()], check=True)


def inside(namespace):
    return ("ip", "netns", "exec", namespace)


def wire(made):
    """Joins the hosts by a bridge in a fourth namespace, whose address the submitter uses."""
    for namespace in (SWITCH, *HOSTS):
        ip(f"netns add {namespace}")
        made.append(namespace)
        ip(f"-n {namespace} link set lo up")
    ip(f"-n {SWITCH} link add switch type bridge")
    ip(f"-n {SWITCH} address add 10.77.0.100/24 dev switch")
    ip(f"-n {SWITCH} link set switch up")
    for number, host in enumerate(HOSTS, 1):
        ip(f"-n {SWITCH} link add port{number} type veth peer name eth0 netns {host}")
        ip(f"-n {SWITCH} link set port{number} master switch up")
        ip(f"-n {host} address add 10.77.0.{number}/24 dev eth0")
        ip(f"-n {host} link set eth0 up")


def cut_and_heal(trial):
    members = []
    for number, host in enumerate(HOSTS, 1):
        members.append(trial.member(f"10.77.0.{number}:5701", members, inside(host)))
    on_threads = trial.run(CASE, *OPTIONS)
    summary(on_threads)

    run = trial.run(CASE, *OPTIONS, members=members, prefix=inside(SWITCH))
    while not (run.out / "checkpoint.bin").exists():
        require(run.poll() is None, f"the run ended too soon:\n{run.log.read_text()}")
        time.sleep(0.05)
    time.sleep(0.5)
    # Off the bridge its packets vanish, as behind a failed switch: no connection is closed.
    ip(f"-n {SWITCH} link set port1 nomaster")
    result = summary(run)
    print("\n".join(result["notes"]))
    require(result["recoveries"] == 1, f"recoveries is {result['recoveries']}")
    histories = [(each.out / "history.csv").read_text().split() for each in (on_threads, run)]
    for expected, found in zip(*histories, strict=True):
        require(found == expected, f"the history has {found}, but on threads {expected}")
    await_line(members[0], "cancelled")
    print("The other two finished with the bits of threads, and the one cut off dropped the job.")

    seen = len(members[1].log.read_text())
    ip(f"-n {SWITCH} link set port1 master switch")
    await_line(members[1], "the cluster has 3 members", after=seen)
    result = summary(trial.run(TRANSIENT % 0.1, *OPTIONS, members=members, prefix=inside(SWITCH)))
    require((result["members"], result["recoveries"]) == (3, 0), "the cluster did not heal")
    print("Once connected again it rejoined, and took part in the next job.")


def main():
    require(os.geteuid() == 0, "network namespaces need root")
    made = []
    try:
        wire(made)
        with Trial() as trial:
            cut_and_heal(trial)
    finally:
        for namespace in made:
            ip(f"netns delete {namespace}")


if __name__ == "__main__":
    main()
