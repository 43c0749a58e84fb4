"""A party that does not think: it repeats the offer in its options."""

import json
import sys

outcome = None
for line in sys.stdin:
    request = json.loads(line)
    if request["type"] == "turn":
        reply = {"type": "offer", "outcome": outcome}
    elif request["type"] == "start":
        outcome, reply = request["options"]["outcome"], {"type": "ready"}
    else:
        reply = {"type": "hello", "protocol": 1} if request["type"] == "hello" else {"type": "done"}
    sys.stdout.write(json.dumps(reply) + "\n")
    sys.stdout.flush()
