import { once } from "node:events";
import { createServer, type Server } from "node:http";
import sirv from "sirv";

/** Serves a folder on loopback, under a path. Port 0 takes any that is free. */
export async function serveFolder(folder: string, port: number, base: string): Promise<Server> {
  // `dev` looks each file up when it is asked for, so a rebuilt report shows at once.
  const serve = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    const url = request.url ?? "/";
    const isHidden = /(\/|%2f)(\.|%2e)/i.test(url);
    if (url.startsWith(base) && !isHidden) {
      request.url = url.slice(base.length - 1);
      serve(request, response);
    } else if (url === "/" || `${url}/` === base) response.writeHead(302, { location: base }).end();
    else response.writeHead(404).end("Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
