import json
import subprocess
import sys


def run(*arguments, **options):
    command = [sys.executable, "-m", "superflip", *arguments]
    return subprocess.run(command, capture_output=True, text=True, **options)


def test_the_package_runs_the_command():
    ran = run("solve", "--json", input="R U\nR Q\n")
    good, bad = map(json.loads, ran.stdout.splitlines())
    assert (good["solution"], bad["error"]["kind"], ran.returncode) == ("U' R'", "syntax", 2)


def test_its_help_names_the_command():
    assert "Usage: superflip " in run("--help").stdout
