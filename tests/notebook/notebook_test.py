"""Reads the notebook back as a team would: from the text on its pages."""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path


def run(*command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


class Notebook(unittest.TestCase):
    def make(self, **settings):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.pdf = f"{folder.name}/notebook.pdf"
        command = [sys.executable, "scripts/notebook.py", self.pdf]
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

    def test_the_printed_line_gives_every_printed_hash(self):
        self.make(ONLY="all")
        lines = self.lines()
        command = next(line for line in lines if "md5sum" in line)
        typed, hashes, name = {}, 0, None
        for line in lines:
            if re.match(r"\w+\.hpp|length_of$", line):
                name = line.split()[0]
                typed[name] = ""
            elif name:
                mark, code = re.fullmatch(r"(?:([0-9a-f]{4}) +)?(.*)", line).groups()
                typed[name] += code + "\n"
                if mark:
                    self.assertEqual(run("sh", "-c", command, text=typed[name]).strip(), mark, line)
                    hashes += 1
        self.assertGreater(hashes, 200)
        for file in Path("snippets").glob("*.hpp"):
            whole = run("sh", "-c", command, text=typed[file.name])
            same = "/* mine */ " + typed[file.name].replace(";", " ;\t")
            self.assertEqual(run("sh", "-c", command, text=same), whole, file)
            typo = typed[file.name].replace("return", "retrun")
            self.assertNotEqual(run("sh", "-c", command, text=typo), whole)
        # What was printed is held to the naive answers.
        program = ("#include <bits/stdc++.h>\nusing namespace std;\n#define KMP_FIND_ALL_HPP\n"
                   + "".join(typed.values()) + Path("tests/windows/main.cpp").read_text())
        self.assertNotIn("std::", "".join(typed.values()))
        built = self.pdf + ".out"
        run("g++", "-std=c++17", "-O1", "-Itests", "-xc++", "-", "-o", built, text=program)
        run(built)

    def titles(self):
        return [line.split()[0] for line in self.lines() if re.match(r"\w+\.hpp", line)]

    def test_by_default_it_is_six_pages_of_what_a_team_types(self):
        self.make()
        self.assertRegex(run("pdfinfo", self.pdf), r"Pages: +[1-6]\n")
        titles = self.titles()
        self.assertEqual(titles[0], "prefix_function.hpp")
        self.assertIn("suffix_index.hpp", titles)
        self.assertEqual("".join(self.lines()).count("length_of(Seq&"), 1)
        self.assertEqual("".join(self.lines()).count("matched = table[matched - 1]"), 2)
        self.assertLessEqual({"eertree.hpp", "link_tree.hpp"}, set(titles))
        self.assertFalse({"fast_find.hpp", "nextval.hpp", "suffix_array.hpp"} & set(titles))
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
