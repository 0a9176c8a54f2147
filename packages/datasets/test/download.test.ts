import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { filesUnder, scratchFolders } from "../../../test/scratch.js";
import { obtain } from "../src/node/dataset.js";
import { sha256 } from "../src/node/file.js";
import { DatasetError, loadDataset } from "../src/node/index.js";

const newFolder = scratchFolders();
const content = Buffer.from("1 2 1\n2 3 -1\n".repeat(50));
const packed = gzipSync(content);
const dataset = { title: "Test", file: "net.txt.gz", checksum: sha256(content), credit: "" };

const replies = {
  good: (response) => response.end(packed),
  "cut off": (response) =>
    response
      .writeHead(200, { "content-length": packed.length })
      .write(packed.subarray(0, 9), () => response.destroy()),
  short: (response) => response.end(packed.subarray(0, 20)),
  other: (response) => response.end(gzipSync("1 2 1\n")),
  html: (response) => response.end("<html>Please sign in</html>"),
  busy: (response) => response.writeHead(503).end(),
  gone: (response) => response.writeHead(404).end(),
  silent: () => undefined,
};

/** A server on loopback that gives these replies in turn, and then the last again. */
async function serving(...names) {
  const requests = [];
  const server = createServer((request, response) =>
    replies[names[requests.push(request.url) - 1] ?? names.at(-1)](response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return {
    requests,
    options: { mirror: `http://127.0.0.1:${server.address().port}`, cacheDir: newFolder() },
  };
}

const textFrom = async (options) => Buffer.from(await obtain(dataset, options)).toString();

test("a download is retried, cached, and then used offline", async () => {
  const { requests, options } = await serving("busy", "cut off", "good");
  expect(await textFrom(options)).toBe(content.toString());
  expect(await textFrom({ ...options, offline: true })).toBe(content.toString());
  expect(requests).toEqual(Array(3).fill("/net.txt.gz"));
  expect(filesUnder(options.cacheDir)).toEqual(["net.txt.gz"]);
});

test.each([
  ["cut off", /connection failed/],
  ["short", /damaged or cut off/],
  ["other", /wrong checksum/],
  ["html", /web page/],
  ["silent", /took too long/],
])("a reply that is %s is never cached", async (name, cause) => {
  const { options } = await serving(name);
  await expect(
    obtain(dataset, { ...options, attempts: 1, ...(name === "silent" && { timeout: 50 }) }),
  ).rejects.toThrow(cause);
  expect(filesUnder(options.cacheDir)).toEqual([]);
});

test("a file that is gone is not asked for again", async () => {
  const { requests, options } = await serving("gone");
  await expect(obtain(dataset, options)).rejects.toThrow(/status 404/);
  expect(requests).toHaveLength(1);
});

test("a damaged cache is replaced, and one that cannot be written does no harm", async () => {
  const { options } = await serving("good");
  const path = join(options.cacheDir, dataset.file);
  writeFileSync(path, packed.subarray(0, 20));
  expect(await textFrom(options)).toBe(content.toString());
  expect(readFileSync(path)).toEqual(packed);
  expect(await textFrom({ ...options, cacheDir: path })).toBe(content.toString());
});

test("the data folder comes first, may hold the file unpacked, and is never changed", async () => {
  const { requests, options } = await serving("good");
  const dataDir = newFolder();
  writeFileSync(join(dataDir, "net.txt"), content);
  expect(await textFrom({ ...options, dataDir })).toBe(content.toString());
  writeFileSync(join(dataDir, "net.txt"), "mine");
  await expect(obtain(dataset, { ...options, dataDir })).rejects.toThrow(/checksum differs/);
  expect([readFileSync(join(dataDir, "net.txt"), "utf8"), requests]).toEqual(["mine", []]);
});

test("offline, a missing dataset says how to get it and asks no server", async () => {
  const { requests, options } = await serving("good");
  const loading = loadDataset("epinions", { ...options, offline: true });
  await expect(loading).rejects.toThrow(DatasetError);
  await expect(loading).rejects.toThrow(/soc-sign-epinions.txt.gz.*--data-dir/);
  expect(requests).toEqual([]);
});
