// A reference for the benchmark: a plain server on one event loop, with kept-alive connections and nothing on disk.
// Usage: node server.js PORT
'use strict';
const http = require('http');

const agent = new http.Agent({ keepAlive: true });
const running = new Set();

function resume(frog, start) {
  let kont = start;
  while (kont.ty !== 'base-k') {
    let exp;
    if (kont.ty === 'seq-k') {
      const [steps, next] = kont.args;
      exp = steps[0];
      kont = steps.length > 1 ? { ty: 'seq-k', args: [steps.slice(1), next] } : next;
    } else {
      const [count, body, next] = kont.args;
      exp = count > 0 ? body : undefined;
      kont = count > 1 ? { ty: 'loop-k', args: [count - 1, body, next] } : next;
    }
    switch (exp && exp.ty) {
      case 'set-mood':
        frog.mood = exp.args[0];
        break;
      case 'seq':
        kont = { ty: 'seq-k', args: [exp.args, kont] };
        break;
      case 'loop':
        kont = { ty: 'loop-k', args: [...exp.args, kont] };
        break;
      case 'sleep':
        setTimeout(resume, exp.args[0] * 1000, frog, kont);
        return;
      case 'goto':
        running.delete(frog);
        send(exp.args[0], exp.args[1], JSON.stringify({ name: frog.name, mood: frog.mood, kont }));
        return;
    }
  }
  running.delete(frog);
}

function send(host, port, body) {
  const headers = { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) };
  const request = http.request({ host, port, path: '/run.html', method: 'POST', headers, agent }, answer => answer.resume());
  // The peer may close an idle connection just as it is reused. It has then read nothing.
  request.on('error', failure => (request.reusedSocket ? send(host, port, body) : console.error(failure)));
  request.end(body);
}

function answer(response, status, value) {
  const body = JSON.stringify(value);
  response.writeHead(status, { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(body) });
  response.end(body);
}

http.createServer((request, response) => {
  if (request.url === '/run.html') {
    const chunks = [];
    request.on('data', chunk => chunks.push(chunk));
    request.on('end', () => {
      const { name, mood, kont } = JSON.parse(Buffer.concat(chunks));
      const frog = { name, mood };
      running.add(frog);
      answer(response, 200, 'ok');
      resume(frog, kont);
    });
  } else if (request.url === '/json-status.html') {
    answer(response, 200, [...running]);
  } else {
    answer(response, 404, 'not found');
  }
}).listen(Number(process.argv[2]), '127.0.0.1');
