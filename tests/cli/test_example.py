"""`example`."""

import pytest


def test_every_fixture_is_listed_with_a_title(cli, fixtures):
    listed = dict(line.split(maxsplit=1) for line in cli("example").out.splitlines()[:-2])
    assert set(listed) == {file.stem for file in fixtures.glob("*.yaml")}
    assert listed["spade-rudder"] == "42 m motor yacht, spade rudder"


@pytest.mark.parametrize(
    ("options", "written"), [((), "hub-cap.yaml"), (("-o", "new"), "new/hub-cap.yaml"), (("-o", "a.yml"), "a.yml")]
)
def test_an_example_is_written_out_but_never_over_a_file(cli, fixtures, tmp_path, monkeypatch, options, written):
    monkeypatch.chdir(tmp_path)
    assert cli("example", "hub-cap", *options).code == 0
    assert (tmp_path / written).read_bytes() == (fixtures / "hub-cap.yaml").read_bytes()
    (tmp_path / written).write_bytes(b"my work")
    run = cli("example", "hub-cap", *options)
    assert (run.code, "exists already" in run.err, (tmp_path / written).read_bytes()) == (2, True, b"my work")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [("hubcap", "Did you mean hub-cap?"), ("hub-cap -o a.xlsx", "an example is YAML"), ("-o a", "name the example")],
)
def test_a_wrong_request_writes_nothing(cli, tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    run = cli("example", *arguments.split())
    assert (run.code, said in run.err, list(tmp_path.iterdir())) == (2, True, [])
