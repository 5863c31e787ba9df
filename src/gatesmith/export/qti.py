"""QTI 1.2 as Canvas imports it: one quiz, with a group of variants for each question."""

import zipfile
from collections.abc import Mapping
from io import BytesIO
from xml.etree.ElementTree import Element

from gatesmith.bank.template import Template
from gatesmith.content.blocks import LETTERS
from gatesmith.exam.stored import Exam
from gatesmith.export.items import Item, add, groups_of, scheme_warnings, xml_bytes
from gatesmith.grading.record import fingerprint
from gatesmith.render.html.markup import printable, text_html

_TYPES = {"NAT": "numerical_question", "MCQ": "multiple_choice_question", "MSQ": "multiple_answers_question"}
_RESPONSE = "response1"


def qti_zip(exam: Exam, templates: Mapping[str, Template]) -> tuple[bytes, list[str]]:
    """The package, and warnings of the marking rules that Canvas cannot keep."""
    id = f"gatesmith_{fingerprint(exam)}"
    groups = groups_of(exam, templates, "%24IMS-CC-FILEBASE%24/images")
    images = {
        f"images/{name}": data
        for group in groups
        for item in group
        for html in (item.question, item.solution, *item.options)
        for name, data in html.files.items()
    }
    files = {
        "imsmanifest.xml": _manifest(id, list(images)),
        f"{id}/{id}.xml": _assessment(id, exam, groups),
        f"{id}/assessment_meta.xml": _meta(id, exam),
    }
    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name, data in (files | images).items():
            package.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    warnings, types = scheme_warnings(exam, "Canvas"), {slot.type for slot in exam.slots}
    if "MCQ" in types and exam.marking.mcq_penalty != "0":
        warnings.append("Canvas has no negative marks: a wrong MCQ scores 0.")
    if "MSQ" in types:
        warnings.append("Canvas Classic Quizzes give partial credit on an MSQ by a rule of their own.")
    return buffer.getvalue(), warnings


def _manifest(id: str, images: list[str]) -> bytes:
    manifest = Element(
        "manifest", identifier=f"{id}_manifest", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    )
    metadata = add(manifest, "metadata/schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(manifest, "organizations")
    resources = add(manifest, "resources")
    quiz = add(resources, "resource", identifier=id, type="imsqti_xmlv1p2")
    add(quiz, "file", href=f"{id}/{id}.xml")
    add(quiz, "dependency", identifierref=f"{id}_meta")
    others = [
        (f"{id}_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", f"{id}/assessment_meta.xml")
    ]
    others += [(f"{id}_image{at}", "webcontent", name) for at, name in enumerate(images)]
    for identifier, kind, name in others:
        add(add(resources, "resource", identifier=identifier, type=kind, href=name), "file", href=name)
    return xml_bytes(manifest)


def _meta(id: str, exam: Exam) -> bytes:
    quiz = Element("quiz", identifier=id, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    add(quiz, "title", exam.heading.title)
    add(quiz, "description", "".join(f"<p>{text_html(text)}</p>" for text in exam.heading.instructions))
    add(quiz, "shuffle_answers", "false")
    add(quiz, "quiz_type", "assignment")
    add(quiz, "points_possible", f"{float(exam.total):g}")
    return xml_bytes(quiz)


def _assessment(id: str, exam: Exam, groups: list[list[Item]]) -> bytes:
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    top = add(add(root, "assessment", ident=id, title=printable(exam.heading.title)), "section", ident="root_section")
    for group in groups:
        slot = group[0].posed.slot
        section = add(top, "section", ident=f"{id}_{slot.label}", title=printable(f"{slot.label} {slot.title}"))
        selection = add(add(section, "selection_ordering"), "selection/selection_number", 1)
        add(selection, "selection_extension/points_per_item", f"{slot.marks:g}")
        for at, item in enumerate(group):
            _add_item(section, item, f"{id}_{slot.label}_{at}")
    return xml_bytes(root)


def _add_text(parent: Element, html: str) -> None:
    add(add(parent, "material"), "mattext", html, texttype="text/html")


def _add_item(section: Element, item: Item, id: str) -> None:
    slot = item.posed.slot
    element = add(section, "item", ident=id, title=item.name)
    metadata = add(add(element, "itemmetadata"), "qtimetadata")
    for label, entry in (("question_type", _TYPES[slot.type]), ("points_possible", f"{slot.marks:g}")):
        add(add(metadata, "qtimetadatafield/fieldlabel", label), "fieldentry", entry)
    presentation = add(element, "presentation")
    _add_text(presentation, item.question.text)
    processing = add(element, "resprocessing")
    add(add(processing, "outcomes"), "decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = add(processing, "respcondition/conditionvar/other", **{"continue": "Yes"})
    add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    right = add(processing, "respcondition", **{"continue": "No"})
    (_add_range if slot.type == "NAT" else _add_choices)(presentation, add(right, "conditionvar"), item, id)
    add(right, "setvar", 100, action="Set", varname="SCORE")
    _add_text(add(add(element, "itemfeedback", ident="general_fb"), "flow_mat"), item.solution.text)


def _add_range(presentation: Element, condition: Element, item: Item, _: str) -> None:
    """Only the key's range is written: Canvas gives full credit to every range, even a mistake's."""
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    add(add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
    for test, edge in zip(("vargte", "varlte"), item.posed.draw.key.split(" to "), strict=True):
        add(condition, test, edge, respident=_RESPONSE)


def _add_choices(presentation: Element, condition: Element, item: Item, id: str) -> None:
    several = item.posed.slot.type == "MSQ"
    response = add(presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple" if several else "Single")
    choices, tests = add(response, "render_choice"), add(condition, "and") if several else condition
    for letter, option in zip(LETTERS, item.options, strict=True):
        # Canvas letters no options, and the solution names them by letter.
        _add_text(add(choices, "response_label", ident=f"{id}_{letter}"), f"({letter}) {option.text}")
        if letter in item.posed.draw.key:
            add(tests, "varequal", f"{id}_{letter}", respident=_RESPONSE)
        elif several:
            add(add(tests, "not"), "varequal", f"{id}_{letter}", respident=_RESPONSE)
