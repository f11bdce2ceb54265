"""Reads the notebook back as a team would: from the text on its pages."""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from typed import TITLE, examples_program, header_of, properties_program, typed_blocks

# The most characters of code to type, with what a core needs above it.
LONGEST = {"find_all": 750, "z_function": 450, "substring_hash": 1200, "aho_table": 1300,
           "suffix_index": 2200, "suffix_automaton": 1600}


def run(*command, text=None):
    result = subprocess.run(command, input=text, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[:6000]
    return result.stdout


class Notebook(unittest.TestCase):
    def make(self, **settings):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.pdf = f"{folder.name}/notebook.pdf"
        command = [sys.executable, "-B", "scripts/notebook/pages.py", self.pdf]
        environment = {**os.environ, "TEAM": "", "ONLY": "", **settings}
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    def area(self, page, left, top, width, height):
        box = zip("-f -l -x -y -W -H".split(), (page, page, left, top, width, height))
        return run("pdftotext", "-layout", *(str(w) for pair in box for w in pair), self.pdf, "-")

    def lines(self):
        pages = int(re.search(r"Pages: +(\d+)", run("pdfinfo", self.pdf))[1])
        text = "".join(
            self.area(page, left, 39, 419, 556) for page in range(1, pages + 1) for left in (0, 419)
        )
        return [line.strip() for line in text.splitlines() if line.strip()]

    def check_hashes(self, lines):
        command = next(line for line in lines if "md5sum" in line)
        typed, hashes = None, 0
        for line in lines:
            if TITLE.match(line):
                typed = ""
            elif typed is not None:
                mark, code = re.fullmatch(r"(?:([0-9a-f]{4}) +)?(.*)", line).groups()
                typed += code + "\n"
                if mark:
                    self.assertEqual(run("sh", "-c", command, text=typed).strip(), mark, line)
                    hashes += 1
        self.assertGreater(hashes, 200)
        whole = run("sh", "-c", command, text=typed)
        same = "/* mine */ " + typed.replace(";", " ;\t")
        self.assertEqual(run("sh", "-c", command, text=same), whole)
        self.assertNotEqual(run("sh", "-c", command, text=typed.replace("return", "retrun")), whole)

    def test_what_is_printed_has_its_hashes_its_examples_and_its_properties(self):
        self.make(ONLY="all")
        lines = self.lines()
        self.check_hashes(lines)
        blocks, folder = typed_blocks(lines), Path(self.pdf).parent
        code = "".join(block.text for block in blocks.values())
        self.assertNotRegex(code, r"std::|throw |static_assert|length_of|INT128|deduction")
        built = folder / "examples"
        run("g++", "-std=c++17", "-xc++", "-", "-o", built, text=examples_program(blocks))
        run(built)
        for file in Path("snippets").glob("*.hpp"):
            (folder / file.name).write_text(header_of(file.stem, blocks))
        run("g++", "-std=c++20", "-D_GLIBCXX_ASSERTIONS", f"-I{folder}", "-Itests/snippets",
            "build/obj/units/property.o", "-xc++", "-", "-lrapidcheck", "-lgtest_main", "-lgtest",
            "-pthread", "-o", built, text=properties_program())
        self.assertGreater(run(built).count("[       OK ]"), 50)

    def titles(self):
        return [line.split()[0] for line in self.lines() if TITLE.match(line)]

    def test_only_prints_a_short_core_with_what_it_needs(self):
        for name, longest in LONGEST.items():
            self.make(ONLY=name)
            blocks = typed_blocks(self.lines())
            self.assertEqual(list(blocks), ["prefix_function"] * (name == "find_all") + [name])
            code = re.sub(r"//.*|\s", "", "".join(block.text for block in blocks.values()))
            self.assertLessEqual(len(code), longest, name)

    def test_a_lesser_call_brings_its_core_and_what_it_calls(self):
        self.make(ONLY="suffix_automaton.occurrences")
        self.assertEqual(self.titles(), ["suffix_automaton.hpp", "suffix_automaton.order",
                                         "suffix_automaton.occurrences"])

    def test_by_default_it_is_six_pages_of_what_a_team_types(self):
        self.make()
        self.assertRegex(run("pdfinfo", self.pdf), r"Pages: +[1-6]\n")
        titles = [title.removesuffix(".hpp") for title in self.titles()]
        self.assertEqual(titles[0], "prefix_function")
        self.assertLessEqual({*LONGEST, "automaton", "find_by", "border_series", "eertree"},
                             set(titles))
        self.assertEqual("".join(self.lines()).count("!(word[i] == word[matched])"), 1)
        self.assertFalse({"fast_find", "nextval", "suffix_array"} & set(titles))
        self.assertNotRegex("\n".join(self.lines()), "#include|Verified|problems/")

    def test_the_team_and_the_chosen_snippets(self):
        team = '<b>&amp; "x" 清华'
        self.make(TEAM=team, ONLY="z_function.hpp, suffix_array aho_corasick")
        self.assertRegex(run("pdfinfo", self.pdf), r"841\.\d+ x 595\.\d+")
        self.assertEqual(self.area(2, 0, 0, 400, 38).split(), team.split())
        self.assertEqual(self.area(2, 780, 0, 60, 38).strip(), "2")
        self.assertEqual(self.titles(), ["z_function.hpp", "suffix_array.hpp", "aho_corasick.hpp"])
        self.assertIn("no snippet is called 'zed'", self.make(ONLY="zed").stderr)


if __name__ == "__main__":
    unittest.main()
