"""A small server for the built site: for `make serve`, the tests and the benchmark."""

import argparse
import gzip
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from mimetypes import guess_type
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

_TYPES = {
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
}
_NAMED_FOR_CONTENT = ("runtime/", "assets/app-")


@cache
def _compressed(data: bytes) -> bytes:
    return gzip.compress(data, 6)


class Server(ThreadingHTTPServer):
    """Serves a folder under a path, with the headers that docs/manual/publishing.md advises."""

    request_queue_size = 64

    def __init__(
        self, folder: Path, prefix: str = "/", port: int = 0, host: str = "127.0.0.1"
    ) -> None:
        super().__init__((host, port), _Handler)
        self.folder, self.prefix = folder.resolve(), prefix
        self.address = f"http://{host}:{self.server_port}{prefix}"
        self.log: list[tuple[str, int, int]] = []  # path, status, bytes sent
        # Called with the size of each chunk before it is sent, to stand in for a slow line.
        self.pace: Callable[[int], None] = lambda size: None
        self.latency = 0.0
        self.brotli = False  # Not every host has it.

    def start(self) -> "Server":
        threading.Thread(target=self.serve_forever, daemon=True).start()
        return self

    def stop(self) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        url, server = urlsplit(self.path), self.server
        name = unquote(url.path).removeprefix(server.prefix)
        file = (server.folder / name.replace("\0", "")).resolve()
        if not file.is_relative_to(server.folder) or not file.exists():
            self._send_not_found()
        elif file.is_dir() and not url.path.endswith("/"):
            self._send(301, {"Location": url._replace(path=f"{url.path}/").geturl()})
        else:
            self._send_file(file / "index.html" if file.is_dir() else file, name)

    def _send_not_found(self) -> None:
        page = self.server.folder / "404.html"
        body = page.read_bytes() if page.is_file() else b"404"
        link = f'<p><a href="{self.server.prefix}">Windbook</a></p></main>'.encode()
        self._send(404, {"Content-Type": "text/html"}, body.replace(b"</main>", link))

    def _send_file(self, file: Path, name: str) -> None:
        if not file.is_file():
            return self._send_not_found()
        forever = name.startswith(_NAMED_FOR_CONTENT)
        headers = {
            "Content-Type": _TYPES.get(file.suffix) or guess_type(file)[0] or "text/plain",
            "Cache-Control": "max-age=31536000, immutable" if forever else "no-cache",
        }
        body = file.read_bytes()
        accepted, brotli = self.headers.get("Accept-Encoding", ""), Path(f"{file}.br")
        if self.server.brotli and "br" in accepted and brotli.is_file():
            headers["Content-Encoding"], body = "br", brotli.read_bytes()
        elif "gzip" in accepted:
            headers["Content-Encoding"], body = "gzip", _compressed(body)
        return self._send(200, headers, body)

    def _send(self, status: int, headers: dict[str, str], body: bytes = b"") -> None:
        self.server.log.append((urlsplit(self.path).path, status, len(body)))
        time.sleep(self.server.latency)
        with suppress(ConnectionError):  # The reader has moved on.
            self.send_response(status)
            for name, value in (headers | {"Content-Length": str(len(body))}).items():
                self.send_header(name, value)
            self.end_headers()
            for start in range(0, len(body), 32_768):
                chunk = body[start : start + 32_768]
                self.server.pace(len(chunk))
                self.wfile.write(chunk)

    def log_message(self, format: str, *args: Any) -> None:
        """Requests go to `Server.log`, not to the terminal."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--port", type=int, default=8000)
    parser.add_argument("--host", default="localhost")
    options = parser.parse_args()
    try:
        server = Server(options.folder, port=options.port, host=options.host)
    except OSError as error:
        parser.exit(1, f"Port {options.port}: {error.strerror}. Try: make serve PORT=8001\n")
    server.brotli = True
    print(f"Windbook is at {server.address}", flush=True)
    with suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
