"""What is left out when a notebook is saved."""

from typing import Any


def keep_stills(model: dict[str, Any], **_: Any) -> None:
    """Jupyter's pre-save hook: drop the reference to each of our live widgets, leaving its still picture.

    The widget is gone with its kernel, and JupyterLab would reopen the cell as "model not found".
    """
    cells = (model.get("content") or {}).get("cells", []) if model.get("type") == "notebook" else []
    for output in (output for cell in cells for output in cell.get("outputs", [])):
        if output.get("metadata", {}).get("solarlib_still"):
            output["data"].pop("application/vnd.jupyter.widget-view+json", None)
