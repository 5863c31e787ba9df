"""The command line. Each command imports its job only when it runs, so that `--help` is quick."""

import atexit
import errno
import gc
import io
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from gatesmith.cli.common import example
from gatesmith.cli.fallback import HANDLER
from gatesmith.errors import GatesmithError


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GatesmithError as error:
            raise click.ClickException(str(error)) from None
        except MemoryError:
            raise click.ClickException("There is not enough memory. Split the job, or close other programs.") from None
        except OSError as error:
            if error.errno == errno.EPIPE:
                raise
            if error.filename is None:
                raise click.ClickException(f"The output cannot be written ({error.strerror}).") from None
            raise click.ClickException(f"{error.filename}: {error.strerror}. Check the name and its folder.") from None


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=example("gatesmith generate -o quiz --papers 30", "gatesmith grade quiz quiz/answers.csv"),
)
@click.version_option(package_name="gatesmith", prog_name="gatesmith")
@click.option("--bank", "banks", multiple=True, type=click.Path(path_type=Path), hidden=True)
def cli(banks: tuple[Path, ...]) -> None:
    """Write and mark GATE practice exams in mechanics of materials and machine design."""


_MODULES = "check demo drill export formulas generate grade listing new progress regrade review scan serve show solve"
for module in _MODULES.split():
    cli.add_command(import_module(f"{__name__}.{module}").command)


def main() -> None:
    # Laying out pages makes many small objects and few cycles, so frequent collection is wasted time.
    gc.set_threshold(100_000)
    # Our arrays are small, so numpy's own threads would only cost the time to start them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=HANDLER)
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    # Nothing needs collecting on the way out, and after a large job that takes a noticeable time.
    atexit.register(gc.freeze)
    cli(prog_name="gatesmith")
