"""The protocol of a kind of plan: all that the rest of the product may ask of one.

`Terms` is the way in. It holds a plan's parameters, and leads to its `DecisionRule`, its `Wording` and its `Plots`.
"""
