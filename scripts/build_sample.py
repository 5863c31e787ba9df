"""Rebuild output/sample/ and the manual's pictures of printed pages."""

import shutil
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import gatesmith

ROOT = Path(__file__).parents[1]
SAMPLE = ROOT / "output" / "sample"


def page_image(name: str, number: int) -> Image.Image:
    page = pypdfium2.PdfDocument((SAMPLE / name).read_bytes())[number - 1]
    return ImageOps.expand(page.render(scale=1.6).to_pil(), 2, "#b8bec6")


def main() -> None:
    SAMPLE.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        gatesmith.generate(scratch, "class-quiz", seed=2027, solutions=True)
        for name in ("papers.pdf", "solutions.pdf", "key.pdf"):
            shutil.copy(Path(scratch, name), SAMPLE)
    paper, solution = page_image("papers.pdf", 1), page_image("solutions.pdf", 3)
    picture = Image.new("RGB", (2 * paper.width + 24, paper.height), "white")
    picture.paste(paper)
    picture.paste(solution, (paper.width + 24, 0))
    picture.quantize(64).save(ROOT / "docs" / "pages.png", optimize=True)
    with tempfile.TemporaryDirectory() as scratch:
        gatesmith.generate(scratch, templates=["pump-power"], banks=[ROOT / "docs" / "example"], seed=1)
        page = pypdfium2.PdfDocument(Path(scratch, "papers.pdf").read_bytes())[0]
        top, bottom = (page.get_textpage().search(text).get_next()[0] for text in ("Q1", "END OF"))
        top, bottom = (page.get_textpage().get_charbox(at)[3] for at in (top, bottom))
        question = page.render(scale=1.6, crop=(45, bottom + 6, 45, page.get_height() - top - 10)).to_pil()
    question.convert("RGB").quantize(64).save(ROOT / "docs" / "example.png", optimize=True)


if __name__ == "__main__":
    main()
