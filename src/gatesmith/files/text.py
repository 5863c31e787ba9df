"""Bytes to text, whichever way an editor or a spreadsheet saved them."""

import codecs
import os
import re
import unicodedata
from pathlib import Path

from gatesmith.errors import GatesmithError, suggest

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTES = "gatesmith-stray-bytes"
_CODE_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for `limit` bytes at once would set that much memory aside, however small the file.
            size = min(os.fstat(file.fileno()).st_size, limit)
            data = file.read(size + 1)
            while size < len(data) <= limit and (more := file.read(len(data))):
                data += more
    except FileNotFoundError:
        beside = [each.name for each in path.parent.glob("*") if each.suffix == path.suffix]
        mend = suggest(path.name, beside) if beside else "Check the name and the folder."
        raise GatesmithError(f"{path}: there is no such file. {mend}") from None
    except OSError as error:
        cause = "it is a folder. Name a file in it." if path.is_dir() else f"{error.strerror}."
        raise GatesmithError(f"{path} cannot be read: {cause}") from None
    if len(data) > limit:
        raise GatesmithError(f"{path} is larger than the limit of {limit // 1000:,} kB. Split it.")
    return data


def decode(data: bytes, path: Path, guess: bool = False) -> tuple[str, str | None]:
    """The text, with Unix line ends, and the code page if it is not Unicode.

    Western text is read as Windows saves it. Other code pages cannot be told apart for certain, so they are refused
    unless the caller will pass a `guess` on to the user.
    """
    encoding = _encoding(data, guess)
    try:
        text = data.decode(encoding, _STRAY_BYTES if encoding == "utf-8" and _is_mostly_utf8(data) else "strict")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GatesmithError(f"{path}, line {line}: the encoding is unclear. Save the file as UTF-8.") from None
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise GatesmithError(f"{path} holds NUL bytes, so it is not text. Save it as plain text in UTF-8.")
    text = re.sub(r"\r\r{1,4}\n", "\n", text).replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "")
    if text.lstrip().startswith("```"):
        # Pasted from a chat or a web page. The fences become empty lines, to keep the line numbers.
        text = re.sub(r"(?m)^```\w* *$", "", text)
    return unicodedata.normalize("NFC", text), None if encoding.startswith("utf") else encoding


def _encoding(data: bytes, guess: bool) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000].rstrip(b"\x00")
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if _is_mostly_utf8(data):
        return "utf-8"
    # Western text has an accent here and there; other scripts fill whole words with high bytes.
    if not re.search(rb"[\x80-\xff]{4}", data):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES).best() if guess else None
    return best.encoding if best else "utf-8"


def _is_mostly_utf8(data: bytes) -> bool:
    if data.isascii():
        return True
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd") - data.count("\ufffd".encode())
    return 4 * stray <= len(text) - len(text.encode("ascii", "ignore"))


def _read_stray_bytes(error: UnicodeError) -> tuple[str, int]:
    """A Windows editor that adds to a UTF-8 file leaves bytes of its own code page in it."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _read_stray_bytes)
