"""The errors that users can cause. Each message gives the cause and the way out."""

from campaign.basics.messages import Message, Part


class CampaignError(Exception):
    """A refusal, and the base of every error that a user can cause. Nothing was changed.

    message: the cause and the way out, as a `Message`. `str(error)` is the same text.
    settings: the names of the arguments that the message mentions.
    """

    def __init__(self, *parts: Part) -> None:
        self.message = Message(*parts)
        super().__init__(self.message)

    @property
    def settings(self) -> tuple[str, ...]:
        return self.message.settings


class InvalidInputError(CampaignError, ValueError):
    """A value or a file that cannot be used as given."""


class NotFoundError(CampaignError):
    """A refusal because no campaign, object, trial or certificate has that name or number."""


class ConflictError(CampaignError):
    """A well-formed request that the campaign's rules or its present state do not allow."""


class StoreError(CampaignError):
    """The database cannot be opened, read or written."""
