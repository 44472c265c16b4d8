"""Changes that the failed checks of several calculators advise. Each is tried before it is printed."""

from calclib.core.advice import Try
from calclib.core.inputs import Inputs
from calclib.core.text import Text

ENLARGE = Try("Enlarge the section.", more=("b", "bw", "h", "d", "D"))
WIDEN = Try("Make it wider.", more=("b", "bw"))
THICKEN = Try("Make it thicker.", more=("h", "d"))
STRONGER_CONCRETE = Try("Use stronger concrete.", more=("fc",))
MORE_STEEL = Try("Add steel.", more=("As",))


def blanks_count_against(given: Inputs, *names: str) -> tuple[Text, ...]:
    """For a failure that may come from what was left out, and not from the member."""
    blank = [name for name in names if not given.is_given(name)]
    return (Text("What is blank is taken at its worst: {names}.", names=", ".join(blank)),) if blank else ()
