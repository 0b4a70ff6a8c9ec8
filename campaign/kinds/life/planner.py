"""The web form of a life test. Its plan is that of a count of trials, each of which has a duration."""

from campaign.kinds.common.planner import Form, Planner
from campaign.kinds.counting.planner import plan_for_form
from campaign.kinds.counting.wording import plan_summary

PLANNER = Planner(
    forms={
        "life": Form(
            "life",
            "A life test",
            "Fewer units can run for longer than one mission, under a law of life that you declare.",
            fields=("reliability", "mission", "measured_in", "shape", "units"),
            calculate=plan_for_form,
            summarise=plan_summary,
            needed=("reliability", "mission"),
            examples={"mission": "1000", "measured_in": "h", "shape": "2", "units": "6"},
            hints={
                "reliability": "Over one mission, such as 0.95",
                "measured_in": "Such as h or cycles",
                "objects": "One on each line. Name each design once, however many units of it you test.",
            },
        )
    }
)
