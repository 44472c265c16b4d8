"""Voila's settings, for `calclib serve` and for a Jupyter server that hosts the pages."""

import os
from pathlib import Path

from traitlets.config import Config

from calclib.core.language import LANGUAGES, Language, speaking
from calclib.core.text import displayed
from calclib.render.labels import REVIEW
from calclib.workbook import styles

_DATA = Path(__file__).with_name("jupyter")
"""A Jupyter data folder that holds the page template."""


def _frame_words(language: Language) -> dict[str, str]:
    with speaking(language):
        return {
            "name": language.title,
            "direction": language.direction,
            "index": displayed("All calculators"),
            "review": displayed(REVIEW),
            "offline": displayed(
                "The connection to the workbook is lost, and the results no longer follow the inputs."
            ),
            "reload": displayed("Reload"),
            "loading": displayed("Preparing the page"),
        }


def voila_config() -> Config:
    """Also makes the template findable, so call it before Voila starts."""
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, (str(_DATA), os.environ.get("JUPYTER_PATH"))))
    return Config(
        VoilaConfiguration=Config(
            template="workbook",
            allow_template_override="NO",
            allow_theme_override="NO",
            show_tracebacks=False,
            resources={
                "frame": {name: _frame_words(language) for name, language in LANGUAGES.items()},
                "styles": styles.for_template(),
            },
        ),
        VoilaExporter=Config(
            preprocessors=["calclib.workbook.lessons.EveryLanguage"],
            filters={"with_mathml": "calclib.workbook.typesetting.of_output"},
        ),
        VoilaExecutor=Config(
            skip_cells_with_tag="lab-only",
            cell_error_instruction="Please report this, with the address of the page.",
        ),
        # A closed page ends its own kernel; this catches those that a crash or a lost connection leaves.
        MappingKernelManager=Config(cull_idle_timeout=120, cull_interval=30, cull_connected=False),
    )
