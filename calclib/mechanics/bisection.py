"""The least whole number that works, where all above it do."""

from collections.abc import Callable


def least(works: Callable[[int], bool], low: int, high: int, guess: int) -> int | None:
    """Strides from the guess, then bisects. What it gives has been seen to work."""
    failing, working, stride = low - 1, high + 1, 1
    trial = min(max(guess, low), high)
    while working - failing > 1:
        if works(trial):
            working, trial = trial, trial - stride
        else:
            failing, trial = trial, trial + stride
        stride *= 2
        if failing >= low and working <= high:
            trial = (failing + working) // 2
        trial = min(max(trial, failing + 1), working - 1)
    return working if working <= high else None
