"""A server with one thread and a listen queue of five. It lists the programs that it was sent, and runs none."""
import json
import sys
import time
from http.server import BaseHTTPRequestHandler, HTTPServer

programs = []


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        program = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        programs.append({"name": program["name"], "mood": program["mood"]})
        time.sleep(0.02)
        self.answer("ok")

    def do_GET(self):
        self.answer(programs)

    def answer(self, value):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps(value).encode())

    def log_message(self, *ignored):
        pass


HTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
