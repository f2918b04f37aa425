"""A formula of Word's equation editor as one typed line."""

from __future__ import annotations

from mechbank.inputs.documents.document import fraction, with_script
from mechbank.inputs.documents.packages import Element, attribute, below, children, name_of


def formula_text(element: Element | None) -> str:
    if element is None:
        return ""

    def part(name: str) -> str:
        return formula_text(below(element, name))

    def sign(name: str, usual: str) -> str:
        setting = below(element, f"{kind}Pr", name)
        return usual if setting is None else attribute(setting, "val")

    kind = name_of(element)
    match kind:
        case "t":
            return (element.text or "").replace("&", "")
        case "br":
            return "\n"
        case "del" | "moveFrom":
            return ""
        case "f":
            above, under = part("num"), part("den")
            return fraction(above, under) if above or under else ""
        case "sSub" | "sSup" | "sSubSup":
            return with_script(with_script(part("e"), "_", part("sub")), "^", part("sup"))
        case "rad":
            return f"{with_script('√', '^', part('deg'))}({part('e')})"
        case "nary":
            return sign("chr", "∫").replace("∑", "Σ") + part("e")
        case "d":
            inside = sign("sepChr", "|").join(map(formula_text, children(element, "e")))
            # A brace on the left alone only gathers the lines of a system.
            is_system = sign("begChr", "(") == "{" and not sign("endChr", ")")
            return inside if is_system else sign("begChr", "(") + inside + sign("endChr", ")")
        case "eqArr":
            return "\n".join(map(formula_text, children(element, "e")))
        case "m":
            return "\n".join(" ; ".join(map(formula_text, children(row, "e"))) for row in children(element, "mr"))
        case "oMathPara":
            return "\n".join(map(formula_text, element))
        case "func":
            return f"{part('fName')} {part('e')}"
    return "".join(map(formula_text, element))
