import socket

import pytest

import mokuroku
from serving import COMMAND, started


@pytest.fixture(scope="session")
def at_its_own_address(sample, tmp_path_factory):
    """The sample, served at the address that its URIs and its vocabulary have."""
    folder = tmp_path_factory.mktemp("addressed")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    base = f"http://127.0.0.1:{port}/"
    (config := folder / "a.toml").write_text(f'site = false\nvocabulary_base = "{base}terms/"')
    mokuroku.build([sample, sample.with_name("authorities.mrk")], folder / "catalog", base_uri=base, config=config)
    with started(*COMMAND, "serve", folder / "catalog", "--query-timeout", 600, "--z3950-port", 0, port=port) as client:
        yield client
