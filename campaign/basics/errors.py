"""The errors that users can cause. Each message gives the cause and the way out."""


class CampaignError(Exception):
    """A refusal. Nothing was changed."""


class InvalidInputError(CampaignError, ValueError):
    """A value or a file that cannot be used as given."""


class NotFoundError(CampaignError):
    """No campaign, object, trial or certificate goes by that name or number."""


class ConflictError(CampaignError):
    """A well-formed request that the campaign's rules or its present state do not allow."""


class StoreError(CampaignError):
    """The database cannot be opened, read or written."""
