"""Build the wheel, install it in an empty environment outside the checkout, and run the demo there."""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).parents[1]


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        subprocess.run([sys.executable, "-m", "build", "-q", "-o", folder, ROOT], check=True)
        venv.create(folder / "venv", with_pip=True)
        scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        subprocess.run([scripts / "python", "-m", "pip", "install", "-q", *folder.glob("*.whl")], check=True)
        subprocess.run([scripts / "gatesmith", "demo", "-o", "demo"], cwd=folder, check=True)
        print(f"The wheel works: {(folder / 'demo' / 'papers.pdf').stat().st_size:,} bytes of papers.")


if __name__ == "__main__":
    main()
