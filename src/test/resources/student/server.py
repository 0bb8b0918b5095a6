"""A correct server as a student might write it. Usage: server.py PORT [FORM]. It crashes when it reaches FORM."""
import html
import json
import os
import sys
import threading
import time
import urllib.request
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

FATAL_FORM = sys.argv[2] if len(sys.argv) > 2 else None
running = {}


def form(ty, *args):
    return {"ty": ty, "args": list(args)}


def next_step(kont):
    """Returns the next expression, or None, and the work after it."""
    if kont["ty"] == "seq-k":
        steps, rest = kont["args"]
        return (steps[0], form("seq-k", steps[1:], rest)) if steps else (None, rest)
    count, body, rest = kont["args"]
    return (body, form("loop-k", count - 1, body, rest)) if count > 0 else (None, rest)


def run(entry, kont):
    """Returns the arguments of the goto that it stops at, or None, and the work that is left."""
    while kont["ty"] != "base-k":
        exp, kont = next_step(kont)
        if exp is None:
            continue
        ty, args = exp["ty"], exp["args"]
        if ty == FATAL_FORM:
            sys.stderr.write("no rule for %s\n" % ty)
            os._exit(3)
        if ty == "sleep":
            time.sleep(args[0])
        elif ty == "set-mood":
            entry["mood"] = args[0]
        elif ty == "seq":
            kont = form("seq-k", args, kont)
        elif ty == "loop":
            kont = form("loop-k", args[0], args[1], kont)
        elif ty == "goto":
            return args, kont
        else:
            raise ValueError(ty)
    return None, kont


def host(program):
    entry = {"name": program["name"], "mood": program["mood"]}
    running[id(entry)] = entry
    try:
        target, kont = run(entry, program["kont"])
    finally:
        del running[id(entry)]
    if target:
        url = "http://%s:%d/run.html" % (target[0], target[1])
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        opener.open(url, json.dumps({**entry, "kont": kont}).encode(), timeout=30).close()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        entries = list(running.values())
        if self.path == "/json-status.html":
            self.answer("application/json", json.dumps(entries))
        else:
            self.answer("text/html; charset=utf-8", "".join("<p>" + html.escape("%(name)s: %(mood)s" % e) for e in entries))

    def do_POST(self):
        threading.Thread(target=host, args=[json.loads(self.read_body())], daemon=True).start()
        self.answer("text/plain", "started")

    def read_body(self):
        if "Content-Length" in self.headers:
            return self.rfile.read(int(self.headers["Content-Length"]))
        body = b""
        while True:
            size = int(self.rfile.readline(), 16)
            body += self.rfile.read(size + 2)[:size]
            if size == 0:
                return body

    def answer(self, content_type, text):
        self.send_response(200)
        self.send_header("Content-Type", content_type)
        self.end_headers()
        self.wfile.write(text.encode())


ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
