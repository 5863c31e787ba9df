import base64
import io
import os
import re
import struct
import subprocess
import sys
import zlib
from xml.etree import ElementTree

import msgspec
import pypdfium2
import pytest
from PIL import Image

import gatesmith
from gatesmith.content.blocks import Figure, nodes_in
from gatesmith.content.inline import Text
from gatesmith.content.plain import described
from gatesmith.drafting.pictures import file_beside, read_picture
from gatesmith.errors import GatesmithError
from gatesmith.exam.stored import Exam
from gatesmith.render.html.svg import drawing_svg
from gatesmith.render.pdf import printing
from gatesmith.render.pdf.blocks import Strip
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.drawings import drawing_box, place_labels

WHITE, BLACK, RED, BLUE = (255, 255, 255), (0, 0, 0), (255, 0, 0), (0, 0, 255)
BORDER = '<rect width="200" height="100" fill="none" stroke="#000" stroke-width=".1"/>'
LEFT = 'width="100" height="100"'


def svg(body, prolog=""):
    """A page on which a unit is a point."""
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'{prolog}<svg {spaces} width="200pt" height="100pt" viewBox="0 0 200 100">{BORDER}{body}</svg>'.encode()


def saved(image, kind, **options):
    image.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def drawn(data, width=200):
    return read_picture("a.svg", data).drawing("A frame.", width, lambda text: Text(re.sub("{{.*?}}", "5 m", text)))


def box_of(drawing):
    return drawing_box(drawing, place_labels(drawing))


def printed(folder, data):
    """The PDF page, on which the picture's corner is 54 points from the left and 48 from the top."""
    document = Document(folder / "a.pdf", "")
    document.add([Strip(box_of(drawn(data)), 0, False)])
    document.save()
    return pypdfium2.PdfDocument((folder / "a.pdf").read_bytes())[0]


def assert_colours(page, wanted):
    image = page.render(scale=2).to_pil().convert("RGB")
    for (x, y), colour in wanted.items():
        assert image.getpixel((2 * (54 + x), 2 * (48 + y))) == pytest.approx(colour, abs=6), (x, y)


def test_a_file_is_found_in_a_subfolder_with_either_slash(tmp_path):
    (tmp_path / "art").mkdir()
    (tmp_path / "art" / "frame.svg").write_bytes(b"ours")
    assert {file_beside(tmp_path, name) for name in ("art/frame.svg", r"art\frame.svg", "art/../art/frame.svg")} == {
        b"ours"
    }
    with pytest.raises(GatesmithError, match=r"Did you mean art/frame\.svg"):
        file_beside(tmp_path, "art/fram.svg")


@pytest.mark.skipif(os.name == "nt", reason="needs links and pipes")
@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("{outside}", "full path"),
        (r"C:\a.svg", "full path"),
        ("C:a.svg", "full path"),
        (r"..\other.svg", "outside the template's folder"),
        ("link.svg", "a link that leads outside"),
        ("pipe.svg", "not an ordinary file"),
        ("", "not an ordinary file"),
        ("a\0.svg", "does not lead to a file"),
        ("big.png", "2.5 MB, which is over the limit of 2 MB"),
    ],
)
def test_files_that_are_refused(tmp_path, name, message):
    (bank := tmp_path / "bank").mkdir()
    (outside := tmp_path / "other.svg").write_bytes(svg(""))
    (bank / "link.svg").symlink_to(outside)
    (bank / "big.png").write_bytes(bytes(2_500_000))
    os.mkfifo(bank / "pipe.svg")
    with pytest.raises(GatesmithError, match=message):
        file_beside(bank, name.format(outside=outside))


def png_header(width, height):
    chunks = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0), b"IDAT"
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )


COPIES = "".join(f'<g id="a{at}">' + f'<use href="#a{at + 1}"/>' * 10 + "</g>" for at in range(9))
TINY = '<pattern id="p" patternUnits="userSpaceOnUse" width=".001" height=".001"><rect width="1" height="1"/></pattern>'
REFUSED = {
    "more than 25,000,000 pixels": png_header(30_000, 30_000),
    "damaged PNG": png_header(10, 10),
    "damaged JPEG": saved(Image.effect_noise((64, 64), 50), "JPEG")[:900],
    "damaged SVG, at line 1": svg("<g>"),
    "not an SVG, PNG or JPEG": b"GIF89a",
    "entities": svg("<text>&a;</text>", '<!DOCTYPE svg [<!ENTITY a "b">]>'),
    "holds itself": svg('<g id="a"><use href="#a"/></g>'),
    "marker, clip or pattern": svg(
        '<g marker-end="url(#m)"><marker id="m"><path d="M0 0h1"/></marker><path d="M0 0h1"/></g>'
    ),
    "once its copies are drawn": svg(COPIES),
    "100,000 dashes": svg('<path d="M0 0h200" stroke="red" stroke-dasharray=".0001"/>'),
    "20,000 elements": svg("<g/>" * 20_001),
    "more than 64 deep": svg("<g>" * 70 + "</g>" * 70),
    "pattern tiles": svg(f'{TINY}<rect {LEFT} fill="url(#p)"/>'),
    "too large to draw": svg('<path d="M0 0h1e999"/>'),
    "shows nothing": b"<svg/>",
}


@pytest.mark.parametrize("message", REFUSED)
def test_pictures_that_are_refused(message):
    with pytest.raises(GatesmithError, match=rf"The picture a\.png .*{message}"):
        read_picture("a.png", REFUSED[message])


def test_a_plain_doctype_is_accepted_and_its_dtd_is_not_read(tmp_path):
    (dtd := tmp_path / "a.dtd").write_text('<!ATTLIST text display CDATA "none">')
    data = svg(
        '<text y="50" font-size="">Shown</text>', f'<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "{dtd.as_uri()}">'
    )
    assert described(drawn(data)) == "A frame. Labels: Shown."


DOT = base64.b64encode(saved(Image.new("RGB", (2, 2), RED), "PNG")).decode()
SHAPES = {
    "classes": (
        f'<style>g > .a {{fill: blue}} rect {{fill: none}}</style><g><rect class="a" fill="red" {LEFT}/></g>',
        {(50, 50): BLUE, (150, 50): WHITE},
    ),
    "even-odd": ('<path d="M0 0h90v90H0zM30 30h30v30H30z" fill-rule="evenodd"/>', {(9, 9): BLACK, (45, 45): WHITE}),
    "arc": ('<path d="M10 50a40 40 0 0 1 80 0z"/>', {(50, 13): BLACK, (15, 15): WHITE, (50, 60): WHITE}),
    "transform": (
        '<rect width="40" height="10" transform="translate(100 20) rotate(90)"/>',
        {(95, 55): BLACK, (120, 25): WHITE},
    ),
    "dashes": (
        '<path d="M0 50h200" stroke="red" stroke-width="8" stroke-dasharray="20 10"/>',
        {(10, 50): RED, (25, 50): WHITE, (40, 50): RED},
    ),
    "opacity": (f'<g opacity=".5"><rect {LEFT}/><rect {LEFT} fill="red"/></g>', {(50, 50): (255, 128, 128)}),
    "draw.io colour": (f'<rect {LEFT} style="fill: light-dark(rgb(0, 0, 255), #fff)"/>', {(50, 50): BLUE}),
    "symbol": (
        '<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol>'
        '<use xlink:href="#s" x="100" width="40" height="40" fill="blue"/>',
        {(135, 35): BLUE, (145, 35): WHITE, (1, 1): WHITE},
    ),
    "marker": (
        '<marker id="m" orient="auto" overflow="visible"><path d="M0-5L10 0L0 5z" fill="context-stroke"/></marker>'
        '<path d="M50 10v40" stroke="red" stroke-width="2" marker-end="url(#m)"/>',
        {(55, 53): RED, (50, 65): RED, (55, 45): WHITE},
    ),
    "clip": (
        f'<clipPath id="c"><circle cx="50" cy="50" r="20"/></clipPath><rect {LEFT} clip-path="url(#c)"/>',
        {(50, 50): BLACK, (20, 20): WHITE},
    ),
    "hatching": (
        '<pattern id="p" patternUnits="userSpaceOnUse" width="20" height="20"><rect width="10" height="20"/></pattern>'
        f'<rect {LEFT} fill="url(#p)" transform="translate(10)"/>',
        {(55, 50): BLACK, (65, 50): WHITE},
    ),
    "gradient": (
        '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>'
        f'<rect {LEFT} fill="url(#g)"/>',
        {(50, 50): (128, 0, 128)},
    ),
    "image": (f'<image x="100" {LEFT} href="data:image/png;base64,{DOT}"/>', {(150, 50): RED, (50, 50): WHITE}),
}


@pytest.mark.parametrize("name", SHAPES)
def test_shapes_print_where_they_were_drawn_and_the_web_has_the_same(tmp_path, name):
    body, colours = SHAPES[name]
    assert read_picture("a.svg", svg(body)).faults == ()
    assert_colours(printed(tmp_path, svg(body)), colours)
    assert_colours(printed(tmp_path, drawing_svg(drawn(svg(body))).encode()), colours)


@pytest.mark.parametrize(
    ("spans", "texts", "labels"),
    [
        ('<tspan>L = {</tspan><tspan fill="red">{ L</tspan> }}', ("L = {{ L }}",), "L = 5 m"),
        ('{{<tspan x="22" y="50">L</tspan><tspan x="60" y="50">}}</tspan>', ("{{L}}",), "5 m"),
        ('<tspan x="9" y="30">{{ a }}</tspan><tspan x="9" y="50">b</tspan>', ("{{ a }}",), "5 m; b"),
        ('F<tspan baseline-shift="sub">1</tspan> = {{ F }}', ("= {{ F }}",), "F₁ = 5 m"),
        ('m<tspan dy="-5" font-size="10">2</tspan><tspan dy="5" fill="red"> each</tspan>', (), "m² each"),
        (
            '\n <tspan x="9">a</tspan>\n <tspan x="18">b</tspan>\n <tspan x="27" y="53" font-size="9">1</tspan>',
            (),
            "ab₁",
        ),
    ],
)
def test_spans_are_joined_into_lines(spans, texts, labels):
    data = svg(f'<text x="9" y="50">{spans}</text>')
    assert read_picture("a.svg", data).texts == texts
    assert described(drawn(data)) == f"A frame. Labels: {labels}."


def test_a_label_keeps_its_anchor_size_turn_and_colour(tmp_path):
    text = '<text transform="translate(100 20) rotate(-90)" text-anchor="end" font-size="20" fill="red">{{ L }}</text>'
    drawing, page = drawn(svg(text)), printed(tmp_path, svg(text))
    assert list(nodes_in([Figure((drawing,))])) == [Text("5 m")] and place_labels(drawing) == []
    letters = page.get_textpage()
    at = letters.get_text_range().index("5 m")
    (left, _, right, five), (_, _, _, top) = letters.get_charbox(at), letters.get_charbox(at + 2)
    assert (left - 54, right - 54, page.get_height() - 48 - top) == pytest.approx((87, 100, 20), abs=1) and five < top
    assert RED in {colour for _, colour in page.render(scale=2).to_pil().convert("RGB").getcolors(10_000)}
    assert 'fill="#ff0000"' in drawing_svg(drawing)


def test_text_that_the_file_hides_is_not_printed():
    hidden = '<text x="20" y="50">42</text><rect x="5" y="20" width="60" height="50" fill="#fff"/>'
    hidden += '<text x="900" y="50">{{ off }}</text><text y="20" display="none">no</text>'
    assert described(drawn(svg(hidden + '<text x="20" y="50">?</text>'))) == "A frame. Labels: ?."


HTML = '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">A long label</div></foreignObject>'


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (f'<image {LEFT} href="photo.png"/>', "never read. Embed the image"),
        ('<use href="other.svg#a"/>', "another file"),
        (f'<rect {LEFT} filter="url(#f)"/>', "a filter"),
        (f'<rect {LEFT} mask="url(#f)"/>', "a mask"),
        ('<text y="50"><textPath href="#p">a</textPath></text>', "along a path"),
        ('<g id="text_1"><!-- {{ L }} --><path d="M0 0h9v9z"/></g>', "svg.fonttype"),
        ("<flowRoot><flowPara>a</flowPara></flowRoot>", "Convert to Text"),
        (f'<switch>{HTML}<text y="50">A lo...</text></switch>', "Word Wrap"),
        (f'<switch>{HTML}<text y="50">A long label</text></switch>', None),
        (f'<rect {LEFT} display="none" filter="url(#f)"/>', None),
    ],
)
def test_faults(body, fault):
    assert [fault in each for each in read_picture("a.svg", svg(body)).faults] == ([True] if fault else [])


def test_scripts_and_links_are_dropped_quietly():
    data = svg('<script>go()</script><a href="page.html"><text y="50" onclick="go()">&lt;b&gt;</text></a>')
    markup = drawing_svg(drawn(data))
    assert read_picture("a.svg", data).faults == () and not re.search("script|href|go\\(|style", markup)
    assert [each.text for each in ElementTree.fromstring(markup).findall(".//{*}text")] == ["<b>"]


@pytest.mark.parametrize(
    ("data", "width", "size"),
    [
        (svg(""), None, (200, 100)),
        (svg(""), 100, (100, 50)),
        (svg(""), 900, (405, 202.5)),
        (b'<svg width="210mm" height="297mm"><rect x="99" y="99" width="100" height="100"/></svg>', None, (77.25,) * 2),
        (saved(Image.new("L", (96, 48)), "PNG"), None, (72, 36)),
        (saved(Image.new("L", (500, 2000)), "JPEG"), None, (65, 260)),
    ],
    ids=["natural", "asked", "too wide", "cut from a page", "screenshot", "too tall"],
)
def test_sizes(data, width, size):
    box = box_of(drawn(data, width))
    assert (box.width, box.height) == pytest.approx(size)


def test_a_label_that_outgrows_the_picture_still_fits():
    picture = read_picture("a.svg", svg('<text x="150" y="50">{{ L }}</text>'))
    assert box_of(picture.drawing("", 405, lambda _: Text("long " * 9))).width == pytest.approx(405)


def halves(mode, left, right):
    image = Image.new(mode, (40, 20), right)
    image.paste(Image.new(mode, (20, 20), left))
    return image


def turned():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Private"
    return saved(halves("RGB", RED, BLUE).rotate(90, expand=True), "JPEG", exif=exif)


RASTERS = {
    "alpha": (saved(halves("RGBA", (*RED, 255), (0, 0, 0, 0)), "PNG"), RED, WHITE),
    "palette": (saved(halves("RGB", RED, BLUE).convert("P"), "PNG"), RED, BLUE),
    "colour key": (saved(halves("RGB", RED, BLUE), "PNG", transparency=BLUE), RED, WHITE),
    "16 bits": (saved(halves("I;16", 0, 32896), "PNG"), BLACK, (128, 128, 128)),
    "CMYK": (saved(halves("CMYK", (0, 255, 255, 0), (0, 0, 0, 0)), "JPEG"), RED, WHITE),
    "EXIF": (turned(), RED, BLUE),
}


@pytest.mark.parametrize("name", RASTERS)
def test_rasters(tmp_path, name):
    data, left, right = RASTERS[name]
    assert_colours(printed(tmp_path, data), {(30, 50): left, (170, 50): right})
    pixels = base64.b64decode(re.search('href="data:image/\\w+;base64,(.*?)"', drawing_svg(drawn(data)))[1])
    assert Image.open(io.BytesIO(pixels)).size == (40, 20) and b"Private" not in pixels


def late_picture(press, copy):
    """Only papers that a worker lays out have the photograph."""
    pictures = [svg('<text y="50">Ω {{ L }}</text>'), *[turned()] * (int(copy[0].id) > 5)]
    return press.pager.booklet([Strip(box_of(drawn(data)), 0, False) for data in pictures], copy[0].id)


def test_a_picture_is_stored_once_whatever_the_number_of_workers(tmp_path, monkeypatch):
    made = gatesmith.generate(tmp_path / "quiz", "class-quiz", papers=1, seed=1)
    exam = msgspec.json.decode((made.folder / "exam.json").read_bytes(), type=Exam)
    copies = [(msgspec.structs.replace(exam.papers[0], id=str(at)), None) for at in range(25)]
    monkeypatch.setattr(printing, "_WORTH_WORKERS", 0)
    for workers in (1, 2):
        path = tmp_path / f"{workers}.pdf"
        printing.print_copies(path, "", exam, exam.stored_templates(), copies, late_picture, workers)
    data = path.read_bytes()
    assert data == (tmp_path / "1.pdf").read_bytes()
    assert (data.count(b"/Subtype/Image"), data.count(b"/Subtype/Form")) == (1, 2)
    assert_colours(pypdfium2.PdfDocument(data)[24], {(30, 150): RED})


def test_importing_loads_no_heavy_library():
    script = "import sys, gatesmith.drafting.pictures; print({'PIL', 'svgelements', 'tinycss2'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
