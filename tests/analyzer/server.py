"""Just enough of a language client to put questions to rust-analyzer."""

import json
import os
import queue
import subprocess
import threading
from pathlib import Path

# Long enough for the server to build the macros from nothing.
PATIENCE_SECONDS = 900


class Server:
    """The server that `.ci/unpack-rust-analyzer` left in `ANALYZER_ROOT`, once it has loaded a project."""

    def __init__(self, project: Path, target: Path) -> None:
        usr = Path(os.environ["ANALYZER_ROOT"]) / "usr"
        libraries = os.pathsep.join(str(folder) for folder in usr.glob("lib/*-linux-*"))
        environment = os.environ | {"LD_LIBRARY_PATH": libraries, "CARGO_TARGET_DIR": str(target)}
        self.process = subprocess.Popen(
            [usr / "bin/rust-analyzer"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, cwd=project
        )
        self.messages: queue.Queue = queue.Queue()
        self.requests = 0
        threading.Thread(target=self.read, daemon=True).start()
        options = {"checkOnSave": False, "cargo": {"sysrootSrc": str(next(usr.glob("src/rustc-*/library")))}}
        capabilities = {
            "experimental": {"serverStatusNotification": True},
            "textDocument": {"hover": {"contentFormat": ["markdown"]}},
        }
        self.request("initialize", rootUri=project.as_uri(), capabilities=capabilities, initializationOptions=options)
        self.send(method="initialized", params={})
        self.wait(lambda message: message.get("method") == "experimental/serverStatus" and message["params"]["quiescent"])

    def read(self) -> None:
        while header := self.process.stdout.readline():
            self.process.stdout.readline()
            self.messages.put(json.loads(self.process.stdout.read(int(header.split(b":")[1]))))
        self.messages.put(None)

    def send(self, **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait(self, is_wanted) -> dict:
        while message := self.messages.get(timeout=PATIENCE_SECONDS):
            if is_wanted(message):
                return message
        raise AssertionError("rust-analyzer stopped")

    def request(self, method: str, **params: object):
        content_modified = -32801
        while True:
            self.requests += 1
            self.send(id=self.requests, method=method, params=params or None)
            answer = self.wait(lambda message: message.get("id") == self.requests and "method" not in message)
            if "error" not in answer:
                return answer["result"]
            assert answer["error"]["code"] == content_modified, f"{method}: {answer['error']['message']}"

    def stop(self) -> None:
        self.request("shutdown")
        self.send(method="exit")
        self.process.communicate()
