"""Self-tests as one HTML file that marks itself and needs no network."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path

from mechbank.bank.question import Bank, Question
from mechbank.exporters.bank.tickets import Test, option_line, stem
from mechbank.exporters.document import rich
from mechbank.exporters.html import NO_NETWORK, HtmlWriter, page_head
from mechbank.language import Language, say

_POLICY = f"{NO_NETWORK}; script-src 'unsafe-inline'"
_WRITER = HtmlWriter()


def page(tests: Sequence[Test], bank: Bank, lang: Language) -> str:
    def words(key: str, **fields: object) -> str:
        return escape(say(f"bank_{key}", lang, **fields))

    style, script = (Path(__file__).with_suffix(suffix).read_text(encoding="utf-8") for suffix in (".css", ".js"))
    forms = []
    for number, test in enumerate(tests, start=1):
        heading = f"<h2>{words('test_of', number=number, count=len(tests))}</h2>" if len(tests) > 1 else ""
        another = f'<button type="button" class="another">{words("another")}</button>' if len(tests) > 1 else ""
        forms.append(
            f'<form autocomplete="off"{" hidden" * (number > 1)}>{heading}'
            f'<section class="result" role="status" tabindex="-1" hidden><h2>{words("score")} <span></span></h2>'
            "<ul></ul></section>\n"
            + "\n".join(_question(q, f"{number}-{n}", n, bank, lang) for n, q in enumerate(test, start=1))
            + f'\n<footer><span>{words("answered")} <span class="count"></span></span>'
            f'<button class="check">{words("check")}</button>'
            f'<button type="reset">{words("again")}</button>{another}</footer></form>'
        )
    verdicts = " ".join(f'data-{verdict}="{words(verdict)}"' for verdict in ("right", "wrong", "blank"))
    return (
        f"{page_head(words('title'), lang, style, _POLICY)}"
        f"<body {verdicts}><main><h1>{words('title')}</h1><p>{words('how_on_screen')}</p>"
        f"<noscript><p><strong>{words('no_script')}</strong></p></noscript>\n{''.join(forms)}\n"
        f"<p><small>{words('credit')}</small></p></main>\n<script>\n{script}</script></body></html>\n"
    )


def _question(question: Question, name: str, number: int, bank: Bank, lang: Language) -> str:
    options = "".join(
        f'<label{" data-pinned" if option.is_pinned else ""}><input type="radio" name="q{name}" value="{index}">'
        f"<span>{_WRITER.line(option_line(option, lang))}</span></label>"
        for index, option in enumerate(question.options)
    )
    pictures = " pictures" if any(option.figure for option in question.options) else ""
    return (
        f'<fieldset aria-labelledby="s{name}" data-key="{question.right}" '
        f'data-topic="{escape(bank.topics[question.topic][lang])}">'
        f'<div id="s{name}">{_WRITER.blocks(stem(question, lang, str(number)))}</div>'
        f'<div class="options{pictures}">{options}</div>'
        f'<p class="why" hidden><strong></strong> {_WRITER.line(rich(question.why[lang], lang))}</p></fieldset>'
    )
