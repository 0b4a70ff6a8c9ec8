"""From the options that a user gives to a requirement."""

from campaign.basics.values import Number, consumer_risk, probability
from campaign.rules.requirement import Requirement


def read_requirement(reliability: Number, risk: Number | None, confidence: Number | None) -> Requirement:
    return Requirement(probability(reliability, "reliability"), consumer_risk(risk, confidence))
