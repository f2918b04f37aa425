"""A student's pages of a real Moodle in Chromium, with MathJax served from the disk.

MATHJAX_DIR names a folder that holds the npm package mathjax under each version's name: 2.7.9 for Moodle 4.4, and
3.2.2 for 5.0.
"""

import os
import re
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.browser import CHROMIUM
from tests.moodle.live import served

PHONE = {"width": 390, "height": 844}
needs_mathjax = pytest.mark.skipif(not os.environ.get("MATHJAX_DIR"), reason="MATHJAX_DIR names no copy of MathJax")

_IS_TYPESET = r"""() => [...document.querySelectorAll('.que .nolink')].every(
    (span) => !span.textContent.startsWith('\\(') && !span.querySelector('.MathJax_Preview:not(:empty)')
) && !document.querySelector('.MathJax_Processing, .MathJax_Processed, .MJXc-processing, .MJXc-processed')"""

_MEASURE = """() => [...document.querySelectorAll('.que')].map((question) => {
    const worst = {pixels: 0, what: ''};
    const note = (pixels, element) => {
        if (pixels > worst.pixels) Object.assign(worst, {pixels, what: element.textContent.slice(0, 120)});
    };
    for (const panel of question.querySelectorAll('.formulation, .outcome')) {
        const style = getComputedStyle(panel);
        const edge = Math.min(panel.getBoundingClientRect().right, screen.width) - parseFloat(style.paddingRight);
        for (const part of panel.querySelectorAll('p, div, table, img, input, select, .nolink')) {
            note(Math.floor(part.getBoundingClientRect().right - edge), part);
            if (getComputedStyle(part).overflowX === 'auto') note(part.scrollWidth - part.clientWidth, part);
        }
    }
    return {
        ...worst,
        code: (question.textContent.match(/mechbank \\S+ #\\S+ \\S+;/) || [''])[0],
        formulas: question.querySelectorAll('mjx-container, .MathJax, .MathJax_CHTML').length,
        errors: question.querySelectorAll('mjx-merror, .merror, .mjx-merror, .MathJax_Error').length,
    };
})"""

_PAGE_OVERFLOW = """() => {
    const questions = document.querySelectorAll('.que');
    const whole = document.documentElement.scrollWidth;
    questions.forEach((question) => question.style.display = 'none');
    const bare = document.documentElement.scrollWidth;
    questions.forEach((question) => question.style.display = '');
    return whole - bare;
}"""


def _serve_mathjax(route):
    asked = re.search(r"/mathjax@([0-9.]+/[^?]+)", route.request.url)
    path = Path(os.environ["MATHJAX_DIR"], asked[1]) if asked else None
    if path and path.is_file():
        route.fulfill(path=path, headers={"Access-Control-Allow-Origin": "*"})
    else:
        route.abort()


@contextmanager
def signed_in(account):
    """A phone's page. `account` is what the course's step "open to a browser" gives. Nothing leaves the site."""
    from playwright.sync_api import sync_playwright

    with served(account["site"]), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--no-sandbox"])
        context = browser.new_context(viewport=PHONE, screen=PHONE, base_url=account["site"] + "/")
        context.set_default_timeout(300_000)
        context.route(lambda url: not url.startswith(account["site"]), _serve_mathjax)
        form = context.request.get("login/index.php").text()
        token = re.search(r'name="logintoken" value="(\w+)"', form)[1]
        fields = {"username": account["username"], "password": account["password"], "logintoken": token}
        context.request.post("login/index.php", form=fields)
        yield context.new_page()
        browser.close()


def page_overflow(page):
    """By how many pixels the questions make the page scroll. Moodle 5.0's own buttons stick out a little."""
    return page.evaluate(_PAGE_OVERFLOW)


def overflows(page, address):
    """For each question of the page: by how many pixels its worst part sticks out or scrolls, and what that is."""
    page.goto(address)
    page.wait_for_function(_IS_TYPESET, polling=500)
    page.evaluate("document.fonts.ready")
    return page.evaluate(_MEASURE)
