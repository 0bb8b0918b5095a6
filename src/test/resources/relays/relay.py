"""Answers each POST with 303 before reading it, and passes the body on to the Froggy at the port given.

It prints its own port. It has one thread, so a connection that is left open holds up all others.
"""

import sys
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, HTTPServer


class Relay(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def answer(self, status: int) -> None:
        self.send_response(status)
        self.send_header("Location", "/status.html")
        self.send_header("Content-Length", "2")
        self.end_headers()
        self.wfile.write(b"[]")

    def do_GET(self) -> None:
        self.answer(200)

    def do_POST(self) -> None:
        self.answer(303)
        onward = HTTPConnection("127.0.0.1", int(sys.argv[1]))
        onward.request("POST", "/run.html", self.rfile.read(int(self.headers["Content-Length"])))
        onward.getresponse().read()
        onward.close()


server = HTTPServer(("127.0.0.1", 0), Relay)
print(server.server_port, flush=True)
server.serve_forever()
