"""Programs that misbehave: `adapter.py HOW [FILE]`. Some write the id of a process to FILE.

They misbehave on `is_unate` from n = 2, and answer `is_monotone` rightly. If HOW is the id of a
mistake, such as `polarity/idle-is-plus`, the program is that wrong implementation.
"""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path


def is_monotone(request):
    n, bits = request["n"], int(request["f"], 16)
    return all(bits >> x & 1 <= bits >> (x | 1 << k) & 1 for x in range(2**n) for k in range(n))


def say(**reply):
    print(json.dumps(reply), flush=True)


def forever(action):
    while True:
        action()


def leave_a_child():
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
    Path(sys.argv[2] + ".part").write_text(str(child.pid))
    os.replace(sys.argv[2] + ".part", sys.argv[2])


def hang(_):
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    leave_a_child()
    time.sleep(600)


def orphan(_):
    leave_a_child()
    sys.exit(3)


FAULTS = {
    "hang": hang,
    "orphan": orphan,
    "exit": lambda _: sys.exit("out of \x1b[31mcheese\x00"),
    "killed": lambda _: os.kill(os.getpid(), signal.SIGKILL),
    "closed": lambda _: (os.close(1), time.sleep(600)),
    "error": lambda id: say(id=id, error="no <luck> & \ud800"),
    "flood": lambda _: forever(lambda: sys.stdout.write("x" * 65536)),
    "flood-errors": lambda _: forever(lambda: sys.stderr.write("x" * 65536)),
    "flood-replies": lambda id: forever(lambda: say(id=id, result=True)),
    "chatter": lambda _: print("loading…", flush=True),
    "bytes": lambda _: os.write(1, b"\xff\xfe\n"),
    "nested": lambda _: print("[" * 100_000, flush=True),
    "other-id": lambda id: say(id=-id, result=True),
    "number": lambda id: say(id=id, result=1),
    "empty": lambda id: say(id=id),
    "error-code": lambda id: say(id=id, error=5),
    "unsupported-text": lambda id: say(id=id, unsupported="yes", result=True),
}
QUERIES = {
    "asks-for-ever": lambda id: forever(lambda: (say(id=id, query=[]), input())),
    "every-field": lambda id: say(id=id, query=None, error=False, result={"verdict": "accept"}),
    "short-point": lambda id: say(id=id, query=["0" * 99]),
}


def main(how):
    if "/" in how:
        from unateness.checks.conformance.mistakes import MISTAKES
        from unateness.checks.conformance.server import Server

        (mistake,) = (m for m in MISTAKES if m.id == how)
        return Server(sys.stdin.buffer, sys.stdout.buffer, mistake.answer).serve()
    if how == "deaf":
        time.sleep(600)
    for request in map(json.loads, sys.stdin):
        id, op = request["id"], request["op"]
        if op == "is_monotone" and (how != "small" or request["n"] == 3):
            say(id=id, result=is_monotone(request), error=None, unsupported=False)
        elif op == "is_unate" and how in FAULTS:
            FAULTS[how](id) if request["n"] >= 2 else say(id=id, result=True)
        elif op == "test" and how in QUERIES:
            QUERIES[how](id)
        else:
            say(id=id, unsupported=True)


if __name__ == "__main__":
    main(sys.argv[1])
