import json

import pytest

import mokuroku
from serving import served

BASE = "https://lib.example/opac/"


@pytest.fixture(scope="session")
def whole(corpus, sample, tmp_path_factory):
    """A catalogue of the real files and the samples, with a library's own name and logo, under a sub-path."""
    folder = tmp_path_factory.mktemp("whole")
    (folder / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')
    settings = {"name": "見本図書館", "logo": "logo.svg", "licence": "https://creativecommons.org/licenses/by/4.0/"}
    settings |= {"base_uri": BASE, "ndc": str(corpus / "classification/ndc9.zip")}
    (folder / "mokuroku.toml").write_text(
        "".join(f"{name} = {json.dumps(value)}\n" for name, value in settings.items())
    )
    files = [
        corpus / name for name in ("japanmarc/ndl-2019.mrc", "dcndl", "marc21-japanese", "authority/ndl-00054222.rdf")
    ]
    mokuroku.build(
        [*files, sample, sample.with_name("authorities.mrk")], folder / "catalog", config=folder / "mokuroku.toml"
    )
    return folder / "catalog"


@pytest.fixture(scope="session")
def whole_server(whole):
    with served(whole) as client:
        yield client
