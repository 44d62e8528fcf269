"""The real nginx with deploy/nginx.conf, on free loopback ports and with a certificate made for it."""

import base64
import hashlib
import re
import shutil
import ssl
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tests.support.reference import ROOT
from tests.support.servers import NotInstalled, free_port, wait_for_port

HOST = "classroom.test"


@dataclass
class Certificate:
    """Self-signed, in a folder's ``tls``."""

    context: ssl.SSLContext
    """For a client that trusts it alone."""
    key_hash: str
    """As Chromium's --ignore-certificate-errors-spki-list takes it."""


def program(name: str) -> str:
    """Debian keeps nginx off an ordinary user's PATH."""
    found = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    if found is None:
        raise NotInstalled(f"{name} is not installed.")
    return found


def make_certificate(folder: Path) -> Certificate:
    """For HOST and 127.0.0.1."""
    tls = folder / "tls"
    tls.mkdir()

    def openssl(line: str) -> bytes:
        return subprocess.run([program("openssl"), *line.split()], cwd=tls, check=True, capture_output=True).stdout

    openssl(
        "req -x509 -nodes -days 2 -newkey rsa:2048 -keyout privkey.pem -out fullchain.pem"
        f" -subj /CN={HOST} -addext subjectAltName=DNS:{HOST},IP:127.0.0.1"
    )
    key_hash = hashlib.sha256(openssl("pkey -in privkey.pem -pubout -outform der")).digest()
    return Certificate(ssl.create_default_context(cafile=tls / "fullchain.pem"), base64.b64encode(key_hash).decode())


@contextmanager
def nginx(folder: Path, port: int, site_port: int, without: str = "") -> Iterator[int]:
    """Only the user, the ports and the paths are changed, and one directive if named. Yields the plain HTTP port."""
    plain_port = free_port()
    temporary = (f"{kind}_temp_path {port}-{kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    changes = {
        r"^user .*": f"user {folder.owner()} {folder.group()};",
        r"/run/nginx.pid": f"{port}.pid",
        r"/var/log/nginx/error.log": "stderr",
        r"^http \{": "http {" + "".join(temporary),
        r"listen \[::\].*": "",
        r"listen 80;": f"listen 127.0.0.1:{plain_port};",
        r"listen 443 ": f"listen 127.0.0.1:{port} ",
        r"127.0.0.1:8000;": f"127.0.0.1:{site_port};",
    }
    if without:
        changes[rf"^ *{without} .*"] = ""
    text = (ROOT / "deploy/nginx.conf").read_text("utf-8")
    for pattern, replacement in changes.items():
        text, found = re.subn(pattern, replacement, text, flags=re.M)
        if not found:
            raise ValueError(f"deploy/nginx.conf has no {pattern}")
    path = folder / f"{port}.conf"
    path.write_text(text, "utf-8")
    with subprocess.Popen([program("nginx"), "-p", folder, "-c", path, "-g", "daemon off;"]) as process:
        try:
            wait_for_port(port, 20)
            yield plain_port
        finally:
            process.terminate()
