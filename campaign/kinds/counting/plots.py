"""The plot of a plan that counts trials."""

from typing import TYPE_CHECKING

from campaign.basics.formats import counted

if TYPE_CHECKING:
    from campaign.basics.charts import Chart
    from campaign.kinds.counting.design import Plan


def plan_chart(plan: "Plan") -> "Chart":
    from campaign.kinds.common.plots import operating_characteristic

    others = [item for item in plan.alternatives if item.failures != plan.failures]
    curves = {f"This plan: {counted(plan.trials, 'trial')}": plan.design.curve(plan.trials, plan.failures)}
    for item in others:
        label = f"{counted(item.trials, 'trial')}, {counted(item.failures, 'failure')} allowed"
        curves[label] = plan.design.curve(item.trials, item.failures)
    return operating_characteristic(
        curves,
        plan.reliability,
        plan.risk,
        required=plan.design.terms.states_level,
        percent=plan.design.terms.notation.percent,
    )
