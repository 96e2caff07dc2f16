"""Release 1, built from the history of this repository. It is kept in target/, since its build takes minutes."""

import io
import subprocess
import tarfile
from pathlib import Path

from measure import ROOT, hres

COMMIT = "750cb6f"


def home() -> Path:
    """Its checkout, built."""
    folder = ROOT / "target" / f"release-{COMMIT}"
    if not (folder / "orchestrator" / "target" / "native.stamp").exists():
        archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        hres("--version", home=folder)
    return folder


def scratch(ours: Path) -> Path:
    """A scratch folder within ours, with its FMUs."""
    folder = ours / "release1"
    if not folder.exists():
        hres("export", "--out", folder / "fmus", home=home())
    return folder
