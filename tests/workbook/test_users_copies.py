"""The copies of the notebooks that `calclib lab` leaves with a user."""

import json

from calclib.workbook import notebooks


def test_a_users_copy_is_renewed_only_where_it_is_untouched(tmp_path, monkeypatch):
    shipped, own = tmp_path / "shipped", tmp_path / "own"
    shipped.mkdir()
    monkeypatch.setattr(notebooks, "FOLDER", shipped)

    def release(version, *names):
        for name in names:
            (shipped / f"{name}.ipynb").write_text(json.dumps(version))
        return notebooks.copy_to(own)

    assert release(1, "edited", "untouched") == []
    (own / "edited.ipynb").write_text("mine")
    assert release(2, "edited", "untouched", "new") == ["edited.ipynb"]
    assert {path.stem: path.read_text() for path in own.glob("*.ipynb")} == dict(edited="mine", untouched="2", new="2")
