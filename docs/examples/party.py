"""A party that concedes in a straight line. Play it as program:party.py."""

import itertools
import json
import sys

utilities: dict[tuple[object, ...], float] = {}
for line in sys.stdin:
    message = json.loads(line)
    if message["type"] == "hello":
        reply: dict[str, object] = {"type": "hello", "protocol": 1}
    elif message["type"] == "start":
        names, ufun = [issue["name"] for issue in message["issues"]], message["preferences"]
        utilities = {tuple(values): utility for values, utility in ufun.get("rows", [])}
        if ufun["kind"] == "additive":
            shares = [[(value, term["weight"] * score) for value, score in term["scores"]] for term in ufun["terms"]]
            for row in itertools.product(*shares):
                utilities[tuple(value for value, _ in row)] = ufun["bias"] + sum(share for _, share in row)
        best, worst = max(utilities.values()), min(utilities.values())
        floor = worst if ufun["reservedValue"] is None else max(worst, ufun["reservedValue"])
        reply = {"type": "ready"}
    elif message["type"] == "turn" and floor <= best:
        target = best - (best - floor) * message["relativeTime"]
        own = min((values for values in utilities if utilities[values] >= target), key=utilities.__getitem__)
        is_good = message["offer"] and utilities[tuple(message["offer"][name] for name in names)] >= target
        reply = {"type": "accept"} if is_good else {"type": "offer", "outcome": dict(zip(names, own))}
    else:
        reply = {"type": "end" if message["type"] == "turn" else "done"}
    print(json.dumps(reply), flush=True)
