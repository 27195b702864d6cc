import re
from pathlib import Path

import pytest

from solarlib.workbook import cli


def test_a_second_run_keeps_edits_and_says_how_to_get_a_fresh_chapter(tmp_path, capsys):
    folder = tmp_path / "Zoë's notes"
    assert cli.main(["copy", str(folder)]) == 0
    original = (folder / "02_geometry.ipynb").read_bytes()
    (folder / "02_geometry.ipynb").write_text("my work", encoding="utf-8")
    (folder / "data/station-means.csv").unlink()
    cli.main(["copy", str(folder)])
    assert (
        "solar-workbook fresh 2" in capsys.readouterr().out and (folder / "data/station-means.csv").exists()
    )
    for chapter in ("2", "geometry"):
        cli.main(["fresh", chapter, str(folder)])
    copies = {path.name: path.read_bytes() for path in folder.glob("02*")}
    assert copies == {
        "02_geometry.ipynb": b"my work",
        "02_geometry-fresh.ipynb": original,
        "02_geometry-fresh-2.ipynb": original,
    }


@pytest.mark.parametrize(
    "words", [["--port", "9999"], ["open", "--port", "9999"], ["~/Solar Workbook", "--port", "9999"]]
)
def test_open_passes_flags_on_and_leaves_the_token_alone(words, tmp_path, monkeypatch):
    launched = []
    monkeypatch.chdir(tmp_path)
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", launched.extend)
    cli.main(words)
    folder = tmp_path.resolve() / "Solar Workbook"
    assert launched == [
        "--LabApp.default_url=/lab/tree/00_start_here.ipynb",
        f"--ServerApp.root_dir={folder}",
        "--port",
        "9999",
    ]
    assert (folder / "00_start_here.ipynb").exists()


@pytest.mark.parametrize(("words", "screens"), [([], 25), (["2"], 6), (["trackers"], 3), (["1"], 2)])
def test_present_shows_all_or_one_chapter_and_passes_flags_on(words, screens, monkeypatch):
    def launch(arguments, config):
        launched.extend([Path(arguments[0]).read_text(encoding="utf-8"), *arguments[-2:]])

    launched = []
    monkeypatch.setenv("JUPYTER_PATH", "")
    monkeypatch.setattr("voila.app.Voila.launch_instance", launch)
    assert cli.main(["present", *words, "--port", "9999"]) == 0
    assert launched[0].count('"## ') == launched[0].count("](#slide") == screens
    assert launched[1:] == ["--port", "9999"]


def test_present_names_the_chapters_that_have_screens(capsys):
    assert cli.main(["present", "8"]) == 1 and "1, 2, 3, 4, 5, 6, 10, 11" in capsys.readouterr().err


def test_sheets_and_their_errors(tmp_path, capsys):
    command = ["sheets", "--students", "2", "--out", str(tmp_path)]
    assert cli.main([*command, "--problems", "sukhatme-99"]) == 1
    assert cli.main(command) == 0 and len(list(tmp_path.glob("students/*"))) == 5
    assert cli.main(command) == 1
    assert re.search(r"(?s)'sukhatme-99'.*nothing was written", capsys.readouterr().err)


@pytest.mark.parametrize(
    ("typed", "meant"), [("sheet", "sheets"), ("Export", "export"), ("presnet", "present")]
)
def test_a_mistyped_command_is_not_taken_for_a_folder(typed, meant, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert cli.main([typed, "--students", "3"]) == 2
    assert f"Did you mean {meant!r}" in capsys.readouterr().err and not list(tmp_path.iterdir())


@pytest.mark.parametrize("folder", ["notes", "./sheet", "exports"])
def test_a_folder_is_still_a_folder(folder, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", list)
    (tmp_path / "exports").mkdir()
    assert cli.main([folder]) == 0 and (tmp_path / folder / "00_start_here.ipynb").exists()


@pytest.mark.parametrize("flag", ["--pyodide", "--compile-with"])
def test_a_copy_of_pyodide_is_only_for_a_live_site(flag, tmp_path, capsys):
    assert cli.main(["export", str(tmp_path / "site"), flag, str(tmp_path)]) == 1
    assert f"{flag} can be used only with --live" in capsys.readouterr().err and not list(tmp_path.iterdir())
