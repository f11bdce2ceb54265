"""Mutates each problem's typed solutions, and checks that the problem catches it.

Usage: typed.py [PROBLEM...]. Stress is tried from the seeds 1 and 1001, and from $SEED.
"""
import os
import random
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from excuses import is_excused
from inputs import PROBLEMS
from programs import FOLDER, FRAMES, HERE, made, output, runner, shared, submission, trial_for

RUNS = 1000
LARGE = 10**5  # with fewer letters, quadratic time passes on the real judge too
SEEDS = [1, 1001] + [int(seed) for seed in os.environ.get("SEED", "").split()]


def suite(ingredients, inputs, apart=lambda text: [text]):
    """A file for the trial. Short inputs come first, so that most mutants fail at once."""
    def write(path):
        tests = {test for text in inputs()
                 for test in (apart(text) if len(text) < 10**6 else [text])}
        path.write_text("".join(f"{test}\0" for test in sorted(sorted(tests), key=len)))
    return made([HERE / "inputs.py", *ingredients], write)


def generator(problem, name):
    command = ["g++", "-std=c++17", "-O1", "-Ijudge/include",
               f"problems/{problem}/generators/{name}.cpp"]
    sources = [Path(word) for word in output(*command, "-MM").split()[1:] if word != "\\"]
    return made(sources, lambda path: output(*command, "-static", "-o", path))


class Trial:
    def __init__(self, problem):
        self.problem = problem
        facts = PROBLEMS[problem]
        self.program, self.picks = trial_for(problem, facts.longest, facts.letters, facts.matches)
        small, large = generator(problem, "small"), generator(problem, "large")
        stored = sorted(Path(f"problems/{problem}/data").rglob("*.in"))
        apart = PROBLEMS[problem].apart
        self.suites = {
            "short": suite([problem, "short"], PROBLEMS[problem].short_inputs),
            "long": suite([problem, "long"], PROBLEMS[problem].long_inputs),
            "the cases": suite([problem, large.name, *stored], lambda: [
                *(file.read_text() for file in stored),
                *(output(large, name) for name in output(large).split())], apart),
        }
        cases = self.suites["the cases"]
        if PROBLEMS[problem].longest >= LARGE:
            self.suites["the large cases"] = suite([cases.name, LARGE], lambda: [
                text for text in cases.read_text().split("\0") if len(text) >= LARGE])
        self.stresses = [f"stress from seed {seed}" for seed in SEEDS]
        for title, seed in zip(self.stresses, SEEDS):
            self.suites[title] = suite([small.name, seed], lambda: [
                output(small, str(seed + i)) for i in range(RUNS)], apart)
        self.results = {title: {} for title in self.suites}
        self.witnesses = {}

    def run(self, title, mutants):
        if not mutants:
            return
        picks = "".join(self.picks[mutant] + "\n" for mutant in mutants)
        inputs = self.suites[title]
        lines = made([self.program.name, inputs.name, picks], lambda path: path.write_text(
            output(self.program, self.problem, inputs, input=picks))).read_text().splitlines()
        for mutant, line in zip(mutants, lines, strict=True):
            self.results[title][mutant], self.witnesses[title, mutant] = line.split()

    def showing(self, result, mutant):
        return [title for title in self.suites if self.results[title].get(mutant) == result]

    def run_all(self):
        """A mutant meets a suite only where the result could matter."""
        brief = [mutant for mutant in self.picks if not mutant.mutation.is_limit]
        for title in ["short", *self.stresses]:
            self.run(title, brief)
        self.run("long", [m for m in brief if not self.showing("wrong", m)])
        self.run("the cases", [m for m in brief if self.kind_of(m) == "wrong"])
        size_limits = [mutant for mutant in self.picks if mutant.mutation.is_limit]
        self.run("long", [m for m in size_limits if self.is_excused(m)])
        self.run("the cases", [m for m in size_limits if self.kind_of(m) == "wrong"])
        if "the large cases" in self.suites:
            self.run("the large cases", [m for m in self.picks if self.kind_of(m) == "slow"])

    def is_excused(self, mutant):
        return is_excused(f"{self.problem} {mutant}", mutant.mutation.limit,
                          PROBLEMS[self.problem].longest)

    def kind_of(self, mutant):
        if self.showing("wrong", mutant):
            return "wrong"
        if self.showing("slow", mutant) and "the large cases" in self.suites:
            return "slow"
        if mutant.mutation.is_limit and not self.is_excused(mutant):
            return "wrong"
        return "bounds" if self.showing("bounds", mutant) else "right"

    def missed_by(self, mutant):
        kind, shown = self.kind_of(mutant), self.showing("wrong", mutant)
        if kind == "slow":
            return [] if "the large cases" in self.showing("slow", mutant) else ["the large cases"]
        must = ["the cases"] + (self.stresses if "short" in shown else [])
        return [title for title in must if kind == "wrong" and title not in shown
                and not (title in self.showing("bounds", mutant) and self.fails(mutant, title))]

    def fails(self, mutant, title):
        """What follows an out-of-bounds index, only the real judge can tell."""
        action = ["run"] if title == "the cases" else ["stress", "--seed", title.split()[-1]]
        return made([self.program.name, self.suites[title].name, self.picks[mutant], "judged"],
                    lambda path: path.write_text("" if self.judged(mutant, *action) else "fails")
                    ).read_text()

    def witness(self, mutant):
        for title in self.showing("wrong", mutant) + self.showing("slow", mutant):
            text = self.suites[title].read_text().split("\0")[int(self.witnesses[title, mutant])]
            return f"it fails on {text[:150]!r}"
        return "find a case for it, or say in excuses.py why none exists"

    def judged(self, mutant, *action):
        """Whether it passes. As a rejected submission, it is run only until it is caught."""
        folder = FOLDER / self.problem
        source = folder / "submissions/rejected/mutant.cpp"
        source.parent.mkdir(parents=True, exist_ok=True)
        source.write_text(submission(self.problem, mutant))
        for item in Path("problems", self.problem).iterdir():
            if item.name != "submissions" and not (folder / item.name).exists():
                (folder / item.name).symlink_to(item.resolve())
        rejected = action == ("run",) and mutant.mutation.name
        target = [folder] if rejected else [self.problem, "--solution", source]
        result = subprocess.run(["build/bin/kmp-judge", *action, *target, "--jobs=1", "--plain"],
                                stdout=subprocess.PIPE, text=True)
        if result.returncode > 1 or " CE " in result.stdout:
            sys.exit(f"{self.problem}: {mutant} was not judged\n{result.stdout}")
        return result.returncode == (1 if rejected else 0)

    def confirm(self):
        """The real judge must pass the standard, and fail some mutants that the trial failed."""
        standard = next(iter(self.picks))
        if not (self.judged(standard, "run") and self.judged(standard, "stress", "--runs", "200")):
            yield f"the judge rejects {standard}"
        caught = [m for m in self.picks if "the cases" in self.showing("wrong", m)]
        dice = random.Random(SEEDS[-1])
        for is_limit in False, True:
            choices = [mutant for mutant in caught if mutant.mutation.is_limit == is_limit]
            for mutant in dice.sample(choices, min(1, len(choices))):
                if self.judged(mutant, "run"):
                    yield f"the judge passes {mutant}, which the trial fails"


def report_on(problem):
    trial = Trial(problem)
    trial.run_all()
    faults, kinds, survivors = [], Counter(), {}
    for mutant in trial.picks:
        if not mutant.mutation.name:
            if trial.kind_of(mutant) in ("wrong", "bounds"):
                faults.append(f"{mutant} is not right")
            continue
        kinds[trial.kind_of(mutant)] += 1
        if missed := trial.missed_by(mutant):
            kinds["survived"] += 1
            survivors.setdefault((mutant.mutation.code, " and ".join(missed)), []).append(mutant)
    for (_, missed), (first, *others) in survivors.items():
        more = f" and {len(others)} more" if others else ""
        faults.append(f"{first}{more} SURVIVES {missed}; {trial.witness(first)}")
    faults += trial.confirm()
    summary = (f"{problem:27}{kinds['wrong']:6}{kinds['slow']:6}{kinds['survived']:10}"
               f"{kinds['bounds']:9}{kinds['right']:7}")
    return [summary] + [f"  {fault}" for fault in faults]


def main():
    shipped = sorted(file.parent.name for file in Path("problems").glob("*/problem.yaml"))
    problems = sys.argv[1:] or shipped
    for problem in set(problems) - set(PROBLEMS):
        sys.exit(f"{problem} has no typed solution; those that have one are " + ", ".join(PROBLEMS))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for build in [pool.submit(shared, part) for part in FRAMES] + [pool.submit(runner)]:
            build.result()
        print(f"{'mutants':27} wrong  slow  survived   bounds  right", flush=True)
        faults = 0
        for report in pool.map(report_on, problems):
            print(*report, sep="\n", flush=True)
            faults += len(report) - 1
    print(f"{faults} faults" if faults else "no typed mutant survived")
    return faults > 0


if __name__ == "__main__":
    sys.exit(main())
