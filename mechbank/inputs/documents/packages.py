"""The XML parts of a DOCX or ODT file. Pictures are never unpacked."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator

from lxml import etree

from mechbank.inputs.archives import unpack
from mechbank.inputs.notices import NoticeError, NoticeLimitError, notice

MAX_PART_BYTES = 30 * 2**20

Element = etree._Element


def xml_part(archive: zipfile.ZipFile, name: str, place: str) -> Element:
    """An empty element if there is no such part."""
    if name not in archive.namelist():
        return etree.Element("absent")
    member = archive.getinfo(name)
    if member.file_size > MAX_PART_BYTES:
        raise NoticeLimitError(notice("unpacks_too_large", place, megabytes=MAX_PART_BYTES // 2**20))
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(unpack(archive, member, place), parser)
    except etree.XMLSyntaxError:
        raise NoticeError(notice("damaged", place)) from None
    if root.getroottree().docinfo.internalDTD is not None:
        raise NoticeError(notice("damaged", place))
    return root


def name_of(element: Element) -> str:
    """Without its namespace, of which Word has two sets."""
    return element.tag.rpartition("}")[2]


def attribute(element: Element | None, name: str) -> str:
    pairs = element.items() if element is not None else []
    return next((str(value) for key, value in pairs if str(key).rpartition("}")[2] == name), "")


def below(element: Element | None, *path: str) -> Element | None:
    """The first child of that name, then its child of the next name, and so on."""
    for name in path:
        element = next(children(element, name), None)
    return element


def children(element: Element | None, name: str) -> Iterator[Element]:
    return iter(()) if element is None else element.iterchildren("{*}" + name)


def count_in(text: str, usual: int, most: int) -> int:
    return min(int(text), most) if text.isascii() and text.isdigit() and len(text) < 10 else usual
