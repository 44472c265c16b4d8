"""Changes that the failed checks of several calculators advise. Each is tried before it is printed."""

from calclib.core.advice import Try

ENLARGE = Try("Enlarge the section.", more=("b", "bw", "h", "d", "D"))
WIDEN = Try("Make it wider.", more=("b", "bw"))
THICKEN = Try("Make it thicker.", more=("h", "d"))
STRONGER_CONCRETE = Try("Use stronger concrete.", more=("fc",))
MORE_STEEL = Try("Add steel.", more=("As",))
CLOSER_STIRRUPS = Try("Put the stirrups closer together.", less=("s",))
