"""What a laboratory puts at the top of its documents."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Letterhead:
    """The laboratory of a database. What has not been set is None.

    name, address: as they are printed. The address may have several lines.
    numbering: the pattern for the numbers of certificates, such as "TR-{year}-{n:04}".
    next_number: the n that the next certificate will get from that pattern.
    has_logo, logo: whether there is a logo, and the small PNG copy of it that documents show.
    """

    name: str | None = None
    address: str | None = None
    numbering: str | None = None
    next_number: int = 1
    has_logo: bool = field(init=False)
    logo: bytes | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "has_logo", self.logo is not None)
