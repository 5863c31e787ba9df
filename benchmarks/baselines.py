"""Plain scripts to compare with. Usage: baselines.py reportlab QUESTIONS.json | baselines.py csv ANSWERS.csv"""

import csv
import json
import sys
from pathlib import Path


def reportlab(file: Path) -> None:
    """Set each paper's lines as paragraphs, in a font that has the Greek letters."""
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.pdfbase.pdfmetrics import registerFont
    from reportlab.pdfbase.ttfonts import TTFont
    from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate

    font, papers = json.loads(file.read_text())
    registerFont(TTFont("text", font))
    style = ParagraphStyle("body", fontName="text", fontSize=11, leading=14, spaceAfter=5)
    story = [item for lines in papers for item in (*(Paragraph(line, style) for line in lines), PageBreak())]
    SimpleDocTemplate(str(file.with_suffix(".pdf"))).build(story)


def copy_answers(file: Path) -> None:
    """Read the answers, and write a row for each."""
    with file.open(newline="") as answers, file.with_suffix(".out").open("w", newline="") as out:
        rows, writer = csv.reader(answers), csv.writer(out)
        labels = next(rows)[3:]
        for row in rows:
            for label, raw in zip(labels, row[3:], strict=True):
                writer.writerow((row[0], label, raw, "correct", "1", ""))


if __name__ == "__main__":
    {"reportlab": reportlab, "csv": copy_answers}[sys.argv[1]](Path(sys.argv[2]))
