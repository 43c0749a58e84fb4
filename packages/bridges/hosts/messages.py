"""The protocol's messages, as party.schema.json has them."""

from __future__ import annotations

from typing import Any, Literal, TypedDict, Union

Value = Union[str, int, float, bool]
Outcome = dict[str, Value]


class Issue(TypedDict, total=False):
    """Has either `values`, or `min` and `max`."""

    name: str
    kind: Literal["categorical", "ordered", "integer", "continuous"]
    values: list[Value]
    min: float
    max: float


class Discount(TypedDict, total=False):
    """An exponential one has `discount` and `toward`, and a linear one `cost` and `power`."""

    kind: Literal["exponential", "linear"]
    factor: Literal["step", "relativeTime", "elapsed"]
    dynamicReservation: bool
    discount: float
    toward: float
    cost: float
    power: float


class Term(TypedDict):
    issue: str
    weight: float
    scores: list[tuple[Value, float]]


class File(TypedDict):
    name: str
    content: str


class AnyPreferences(TypedDict):
    reservedValue: float | None
    discounts: list[Discount]


class Additive(AnyPreferences):
    kind: Literal["additive"]
    bias: float
    terms: list[Term]


class Table(AnyPreferences):
    kind: Literal["table"]
    rows: list[tuple[list[Value], float]]


class Files(AnyPreferences):
    kind: Literal["files"]
    files: list[File]


Preferences = Union[Additive, Table, Files]


class WithPartner(TypedDict, total=False):
    partnerPreferences: Preferences


class Start(WithPartner):
    agent: str
    options: dict[str, Any]
    seed: int
    party: int
    nParties: int
    partyNames: list[str] | None
    nSteps: int | None
    timeLimit: float | None
    turnTimeLimit: float | None
    storage: str | None
    annotation: Any
    privateAnnotation: Any
    scenarioId: str
    issues: list[Issue]
    preferences: Preferences


class Event(TypedDict, total=False):
    """`join` and `leave` have no `outcome`, and only an offer may have `data`."""

    type: Literal["offer", "accept", "reject", "join", "leave"]
    party: int | None
    step: int
    outcome: Outcome
    data: Any


class Moment(TypedDict):
    step: int
    relativeTime: float
    elapsed: float
    events: list[Event]


class WithData(TypedDict, total=False):
    data: Any


class Turn(Moment, WithData):
    offer: Outcome | None
    proposer: int | None
    nAcceptances: int | None


class End(Moment):
    status: Literal["agreement", "timedOut", "ended", "error"]
    reason: str
    agreement: Outcome | None
    endedBy: int | None


class Offer(WithData):
    type: Literal["offer"]
    outcome: Outcome


class Word(WithData):
    type: Literal["accept", "pass", "end", "leave"]


Move = Union[Offer, Word]
