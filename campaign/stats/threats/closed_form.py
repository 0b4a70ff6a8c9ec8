"""The time to failure of a system whose defences meet threats one at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal, localcontext

from campaign.stats.numerics.exact import at_most, least_integer

QUANTILES = ("0.01", "0.1", "0.5", "0.9", "0.99")
CURVE_POINTS = 60
SOUND, FAILED = "sound", "failed"


@dataclass(frozen=True)
class Threat:
    name: str
    probability: Decimal
    neutralised: Decimal

    @property
    def state(self) -> str:
        """The name of the state in which the system meets it."""
        return f"meeting {self.name}"


@dataclass(frozen=True)
class ThreatResult(Threat):
    """One threat's part in a `TimeToFailure`.

    name: the threat.
    probability: the chance that it comes in a step.
    neutralised: the chance that its defence stops it.
    share: its share of all failures.
    mean_if_halved: the mean time to failure if its defence missed half as often.
    """

    share: float
    mean_if_halved: float


@dataclass(frozen=True)
class Transition:
    """The `probability` of going in one step from the state `from_` (in JSON, from) `to` another, or the same."""

    from_: str
    to: str
    probability: float


@dataclass(frozen=True)
class TimeToFailure:
    """How long a system lasts against threats. Times are in steps.

    mean, variance: of the time to failure. They are infinite (null in JSON) unless failure is certain.
    failure_probability: the chance that it ever fails.
    quantiles: for a probability, the first step by which that share has failed, or None if there is none.
    curve: (step, survival) pairs, for plotting.
    at: the step that was asked about, if any.
    sound: the chance of being in the sound state at step `at`.
    survival: the chance of not having failed by step `at`.
    threats: each threat's part. From `threats` only.
    best_to_improve: the threat that causes the most failures. From `threats` only.
    start: the state that the chain starts in. From `threat_chain` only.
    endings: the chance of ending in each failure state. From `threat_chain` only.
    warnings: doubts about the inputs.
    states: the chance of each state at step `at`. For `threats` they are "sound", "meeting NAME" and "failed".
    transitions: the entries of the transition matrix that are not zero, row by row.
    """

    mean: float
    variance: float
    failure_probability: float
    quantiles: dict[str, int | None]
    curve: tuple[tuple[int, float], ...]
    at: int | None
    sound: float | None
    survival: float | None
    threats: tuple[ThreatResult, ...] = ()
    best_to_improve: str | None = None
    start: str | None = None
    endings: dict[str, float] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    states: dict[str, float] | None = None
    transitions: tuple[Transition, ...] = ()


def curve_of(survival: Callable[[int], float], end: int) -> tuple[tuple[int, float], ...]:
    return tuple((step, survival(step)) for step in sorted({end * k // CURVE_POINTS for k in range(CURVE_POINTS + 1)}))


def time_to_failure(threats: Sequence[Threat], at: int | None) -> TimeToFailure:
    # The larger root falls short of 1 by about b, so the digits must reach well below the smallest b.
    digits = 130 - min(threat.probability.adjusted() for threat in threats)
    with localcontext(Context(prec=digits, Emax=MAX_EMAX, Emin=MIN_EMIN)):
        misses = [threat.probability * (1 - threat.neutralised) for threat in threats]
        met, missed = sum((threat.probability for threat in threats), Decimal()), sum(misses, Decimal())
        quiet, stopped = 1 - met, met - missed
        spread = (quiet**2 + 4 * stopped).sqrt()

        def sound(step: int) -> Decimal:
            if step <= 0 or not spread:
                return Decimal(step == 0)
            return (((quiet + spread) / 2) ** (step + 1) - ((quiet - spread) / 2) ** (step + 1)) / spread

        def survival(step: int) -> Decimal:
            return sound(step) + met * sound(step - 1)

        def states(step: int) -> dict[str, float]:
            before = sound(step - 1)
            meeting = {threat.state: float(threat.probability * before) for threat in threats}
            # Subtraction would leave a trace of rounding where failure is impossible.
            failed = 1 - survival(step) if missed and step > 1 else 0
            return {SOUND: float(sound(step)), **meeting, FAILED: float(failed)}

        def mean(rate: Decimal) -> float:
            return float((2 - quiet) / rate) if rate else float("inf")

        def quantile(share: Decimal) -> int:
            guess = -(1 - share).ln() * (2 - quiet) / missed
            return least_integer(lambda step: at_most(survival(step), 1 - share), guess=guess, most=10**400)

        quantiles = {share: quantile(Decimal(share)) if missed else None for share in QUANTILES}
        results = tuple(
            ThreatResult(
                **vars(threat), share=float(own / missed) if missed else 0.0, mean_if_halved=mean(missed - own / 2)
            )
            for threat, own in zip(threats, misses, strict=True)
        )
        variance = ((quiet + 2 * stopped) / missed) ** 2 + (quiet + 4 * stopped) / missed if missed else float("inf")
        return TimeToFailure(
            mean=mean(missed),
            variance=float(variance),
            failure_probability=float(missed > 0),
            quantiles=quantiles,
            curve=curve_of(lambda step: float(survival(step)), quantiles["0.99"] or at or 100),
            at=at,
            sound=None if at is None else float(sound(at)),
            survival=None if at is None else float(survival(at)),
            threats=results,
            best_to_improve=max(results, key=lambda result: result.share).name if missed else None,
            states=None if at is None else states(at),
            transitions=_transitions(threats, quiet),
        )


def _transitions(threats: Sequence[Threat], quiet: Decimal) -> tuple[Transition, ...]:
    moves = {(SOUND, SOUND): quiet} | {(SOUND, threat.state): threat.probability for threat in threats}
    for threat in threats:
        moves |= {(threat.state, SOUND): threat.neutralised, (threat.state, FAILED): 1 - threat.neutralised}
    moves[FAILED, FAILED] = Decimal(1)
    return tuple(Transition(*move, float(chance)) for move, chance in moves.items() if chance)
