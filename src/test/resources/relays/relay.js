// Answers each POST before reading it, and passes the body on to the Froggy at the port given. Prints its own port.
const http = require("http");

const server = http.createServer((request, response) => {
  const pieces = [];
  request.on("data", (piece) => pieces.push(piece));
  request.on("end", () => {
    if (request.method === "POST") {
      const onward = { host: "127.0.0.1", port: process.argv[2], path: "/run.html", method: "POST" };
      const post = http.request(onward, (answer) => answer.resume());
      pieces.forEach((piece) => post.write(piece));
      post.end();
    }
  });
  response.write("[]");
  response.end();
});
server.listen(0, "127.0.0.1", () => console.log(String(server.address().port)));
