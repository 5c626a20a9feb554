"""The exported page in a real browser. Usage: page_test.py PROGRAM"""

import html
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from browser import Browser

PROGRAM = sys.argv.pop(1)

VISIBLE = "[...document.querySelectorAll('picture img')].filter(image => image.checkVisibility())"
# The height of the bar of the fourth run, in pixels of its colour in one column.
TALLEST_ORANGE = f"""(async () => {{
    const image = {VISIBLE}[0];
    await image.decode();
    const [width, height] = [image.naturalWidth, image.naturalHeight];
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const counts = new Array(width).fill(0);
    pixels.forEach((pixel, i) => {{ counts[i % width] += pixel === 0xff005ed5 ? 1 : 0; }});
    return Math.max(...counts);
}})()"""


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)
        cls.sweep = cls.export("sweep", "--sweep", "kappa=0:2.5:26")

    @classmethod
    def export(cls, name, *options):
        path = cls.folder / f"{name}.html"
        subprocess.run([PROGRAM, "export", *options, "--out", path], check=True)
        return path

    def label(self):
        return self.browser.value("document.querySelector('output').textContent")

    def shown(self):
        """The text alternative of the one picture that shows."""
        (alternative,) = self.browser.value(VISIBLE + ".map(image => image.alt)")
        return alternative

    def test_the_slider_chooses_the_frame(self):
        self.assertLess(self.sweep.stat().st_size, 4_000_000)
        self.browser.open(self.sweep)
        self.assertEqual(self.label(), "κ = 0")
        # After one step the small cell holds κ.
        self.browser.click("input", 0.8)
        self.assertEqual(self.label(), "κ = 2")
        self.assertIn("can overshoot, 2 in the small cell, overshoots to 2", self.shown())
        self.browser.click("input", 0.405)
        self.assertEqual(self.label(), "κ = 1")
        height_of_one = self.browser.value(TALLEST_ORANGE)
        self.browser.press(*["ArrowLeft"] * 5)
        self.assertEqual(self.label(), "κ = 0.5")
        self.assertAlmostEqual(self.browser.value(TALLEST_ORANGE) / height_of_one, 0.5, delta=0.1)
        self.assertEqual(self.browser.complaints(), [])

    def test_keys_and_buttons_step_and_play(self):
        self.browser.open(self.export("steps", "--frames", "0:3", "--size", "640x360"))
        self.browser.press("ArrowRight")
        self.assertEqual(self.label(), "step 1, t = 0.04")
        self.browser.press("End", "ArrowRight", "ArrowLeft")
        self.assertIn("step 2, t = 0.08", self.shown())
        self.browser.press("Home", " ")
        self.browser.wait_for("document.querySelector('input').value == 3")
        self.browser.click(".back")
        self.assertEqual(self.label(), "step 2, t = 0.08")
        self.browser.click(".forward")
        self.assertEqual(self.label(), "step 3, t = 0.12")

    def test_a_phone_gets_an_upright_figure_and_a_slider_for_its_finger(self):
        self.browser.open(self.sweep, 390, 740, is_phone=True)
        self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 390)
        self.assertTrue(self.browser.value(f"{VISIBLE}[0].naturalHeight > "
                                           f"{VISIBLE}[0].naturalWidth"))
        self.browser.swipe("input", 0.02, 0.99)
        self.browser.wait_for("document.querySelector('output').textContent == 'κ = 2.5'")
        self.assertIn("unstable, 2.5 in the small cell", self.shown())

    def test_a_lecture_keeps_its_text_as_text_and_folds_an_answer(self):
        hostile = "</title></script><img src=x onerror=alert(1)> %1 %2 & \"q\""
        lecture = {"title": hostile, "slides": [
            {"title": hostile, "runs": [{"label": hostile}], "step": 0,
             "notes": f"{hostile} **Predict:** is $u_j^2$ *it*?\n\n- one\n- [two](javascript:x)"
                      "\n\n> quoted\n\n```\ncode\n```"},
            {"title": "Answer", "steps": 2, "step": 0, "view": {"play": True}}]}
        source = self.folder / "lecture.cutcell"
        source.write_text(json.dumps(lecture))
        self.browser.open(self.export("lecture", source, "--handout", "--size", "640x360"))
        for expression in ("document.title", "document.querySelector('h2').textContent"):
            self.assertEqual(self.browser.value(expression), hostile)
        self.assertIn(hostile, self.shown())
        self.assertNotIn("monotone", self.shown())
        text = self.browser.value("document.body.innerText")
        self.assertIn(hostile + " Predict: is", text)
        self.assertNotIn("Answer", text)
        self.assertEqual(self.browser.value(
            "['strong', 'em', 'li', 'a', 'script', 'pre', 'blockquote', 'svg[aria-label]']"
            ".map(tag => document.querySelectorAll(tag).length)"), [1, 1, 2, 0, 1, 1, 1, 1])

        self.browser.click("summary")
        self.browser.click(".play")
        self.browser.wait_for("document.querySelector('output').textContent.startsWith('step 2')")
        self.assertEqual(self.browser.complaints(), [])

    def export_notes(self, name, notes):
        source = self.folder / f"{name}.cutcell"
        source.write_text(json.dumps({"title": r"The $\eta$ window", "notes": notes, "steps": 2}))
        return self.export(name, source, "--frames", "0:2", "--size", "640x360")

    def test_notes_keep_their_structure(self):
        self.browser.open(self.export_notes(
            "structure", "# Head\n\n1. one\n   - inner\n2. $$x$$\n\n[a](mailto:a@example.org) "
            "[b](https://example.org/*b*)\n\n| a | b |\n|---|---|\n| 1 | 2 |"))
        self.assertEqual(self.browser.value("document.title"), "The η window")
        self.assertEqual(self.browser.value(
            "['h3', 'ol > li', 'ol ul > li', 'li svg', 'tr', 'td']"
            ".map(tag => document.querySelectorAll(tag).length)"), [1, 2, 1, 1, 2, 2])
        self.assertEqual(self.browser.value("[...document.links].map(link => link.href)"),
                         ["mailto:a@example.org", "https://example.org/*b*"])

    def test_formulas_follow_the_colour_of_the_text(self):
        page = self.export_notes("colours", r"See $\frac{u}{h}$")
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", features=[])
        colours = set()
        for forced in ("none", "active"):
            self.browser.call("Emulation.setEmulatedMedia", features=[
                {"name": "prefers-color-scheme", "value": "dark"},
                {"name": "forced-colors", "value": forced}])
            self.browser.open(page)
            text, glyph, rule = self.browser.value(
                "[['p', 'color'], ['p svg :not(.rule, defs, g)', 'fill'], ['.rule', 'stroke']].map("
                "([tag, key]) => getComputedStyle(document.querySelector(tag))[key])")
            self.assertEqual([glyph, rule], [text, text])
            colours.add(text)
        self.assertEqual(len(colours), 2)

    def test_the_figure_grows_with_the_zoom(self):
        """At 300 %, a screen of 1920×1080 has a third as many of the page's pixels each way."""
        heights = []
        for zoom in (1, 3):
            self.browser.open(self.sweep, 1920 // zoom, 1080 // zoom)
            heights.append(zoom * self.browser.value(f"{VISIBLE}[0].clientHeight"))
            self.assertLessEqual(self.browser.value("document.documentElement.scrollWidth"),
                                 1920 // zoom)
        self.assertGreater(heights[1], 1.5 * heights[0])

    def test_it_works_in_a_small_frame(self):
        outer = self.folder / "course.html"
        outer.write_text('<iframe width="700" height="300" srcdoc="'
                         + html.escape(self.sweep.read_text()) + '"></iframe>')
        self.browser.open(outer)
        inner = "frames[0].document"
        self.assertGreater(
            self.browser.value(VISIBLE.replace("document", inner) + "[0].clientHeight"), 340)
        self.browser.value(inner + ".querySelector('.forward').click()")
        self.assertEqual(self.browser.value(inner + ".querySelector('output').textContent"),
                         "κ = 0.1")

    def test_without_scripts_it_says_so_and_shows_no_dead_control(self):
        self.browser.call("Emulation.setScriptExecutionDisabled", value=True)
        self.addCleanup(self.browser.call, "Emulation.setScriptExecutionDisabled", value=False)
        self.browser.open(self.sweep)
        self.assertIn("scripts", self.browser.value("document.body.innerText"))
        self.assertFalse(self.browser.value("document.querySelector('input').checkVisibility()"))
        self.assertEqual(self.browser.value(VISIBLE + ".length"), 1)


if __name__ == "__main__":
    unittest.main()
