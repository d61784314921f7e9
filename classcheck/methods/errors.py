"""How a method says that it has no answer."""


class MethodError(Exception):
    """The procedure has no answer: it diverged, or the model makes no sense."""


class MissingFieldsError(Exception):
    """A component that was passed whole lacks fields. Each path starts with the argument's name."""

    def __init__(self, *paths: str) -> None:
        super().__init__(", ".join(paths))
        self.paths = paths
