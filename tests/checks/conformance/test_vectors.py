"""The test vectors."""

import json

import jsonschema
import pytest

from unateness.checks.conformance.answers import answer
from unateness.checks.conformance.mistakes import mistakes_of
from unateness.checks.conformance.rules import judge
from unateness.checks.conformance.vectors import FILES, SCHEMA
from unateness.cli.main import main
from unateness.formats.protocol import read_call
from unateness.formats.results import write_result


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("vectors") / "new"
    assert main(["vectors", str(path)]) == 0
    return path


def load(path):
    return json.loads(path.read_text(encoding="utf-8"))


def require_right(data):
    jsonschema.validate(data, load(SCHEMA))
    for vector in data["vectors"]:
        call = read_call(vector["request"])
        assert write_result(call, answer(call)) == vector["result"]


@pytest.mark.parametrize("name", FILES)
def test_each_vector_is_right_and_catches_what_it_says(folder, name):
    data = load(folder / f"{name}.json")
    require_right(data)
    mistakes = {mistake.name: mistake for mistake in mistakes_of(name.removeprefix("replay_"))}
    for vector in data["vectors"]:
        call = read_call(vector["request"])
        assert all(judge(call, mistakes[caught].answer(call)) for caught in vector["catches"])
    named = {caught for vector in data["vectors"] for caught in vector["catches"]}
    assert named == data["mistakes"].keys() == mistakes.keys()


def test_the_sample_of_version_1_still_holds(root):
    require_right(load(root / "tests" / "data" / "vectors-1.json"))


def test_the_schema_refuses_a_vector_without_its_draws(folder):
    data = load(folder / "replay_ae_search.json")
    del data["vectors"][0]["request"]["draws"]
    with pytest.raises(jsonschema.ValidationError, match="draws"):
        jsonschema.validate(data, load(folder / "schema.json"))


def test_a_file_is_not_a_folder(capsys):
    assert main(["vectors", __file__]) == 2
    assert "cannot make the folder" in capsys.readouterr().err
