import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { Queue } from "bullmq";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, redisPath } from "../../../test/needs.js";
import { scratchFolders } from "../../../test/scratch.js";
import { cli, manyTasks, resultBytes, start, succeed, until, writeExperiment } from "./cli.js";

const newFolder = scratchFolders();
const PASSWORD = "open-sesame";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const urlFor = (port, password = PASSWORD) => `redis://:${password}@127.0.0.1:${port}`;

/** A server that keeps nothing, so a restart loses every job. */
async function startRedis(port) {
  const server = spawn(
    redisPath,
    ["--port", port, "--bind", "127.0.0.1", "--requirepass", PASSWORD, "--save", ""],
    { cwd: newFolder() },
  );
  onTestFinished(() => server.kill("SIGKILL"));
  let log = "";
  server.stdout.on("data", (text) => {
    log += text;
  });
  await until(() => /Ready to accept/.test(log));
  return server;
}

function background(args, options) {
  const running = start(args, options);
  onTestFinished(() => running.child.kill("SIGKILL"));
  return running;
}

const started = ({ output }) => output.stderr.match(/Started a/g)?.length ?? 0;

test("an unreachable Redis is a clear error that hides the password", async () => {
  const port = await freePort();
  const cwd = writeExperiment(newFolder(), {});
  for (const command of ["worker", "run e.json"]) {
    const { code, stderr } = await cli(`${command} --redis ${urlFor(port)}`, { cwd });
    expect([code, stderr]).toEqual([
      1,
      `error: cannot use Redis at 127.0.0.1:${port}: ECONNREFUSED\n`,
    ]);
  }
});

describeWith("redis", "the queue", () => {
  test("gives the bytes of threads, through a restart of Redis, a restarted coordinator and a killed worker", async () => {
    const cwd = writeExperiment(newFolder(), {
      ...manyTasks,
      runs: 1600,
      refine: { ...manyTasks.refine, maxRuns: 1600 },
    });
    const port = await freePort();
    const redis = await startRedis(port);
    const coordinate = () =>
      background(`run e.json --no-site --out queue --redis ${urlFor(port)}`, { cwd });
    const [doomed, survivor] = [0, 1].map(() =>
      background(`worker --workers 1 --redis ${urlFor(port)}`),
    );
    const afterMore = (count) => {
      const before = started(doomed) + started(survivor);
      return until(() => started(doomed) + started(survivor) >= before + count);
    };

    const first = coordinate();
    await afterMore(10);
    redis.kill("SIGKILL");
    await once(redis, "exit");
    await until(() => /does not answer/.test(first.output.stderr));
    await startRedis(port);
    await afterMore(10);
    first.child.kill("SIGKILL");
    await first.ended;

    const second = coordinate();
    const simulations = () => doomed.output.stderr.match(/Started a simulation/g)?.length ?? 0;
    const before = simulations();
    await until(() => simulations() > before);
    doomed.child.kill("SIGKILL");
    expect(await second.ended).toMatchObject({ code: 0 });

    await succeed("run e.json --no-site --out threads", { cwd });
    expect(resultBytes(join(cwd, "queue"))).toEqual(resultBytes(join(cwd, "threads")));
    const logs = [first, second, doomed, survivor].map(
      ({ output }) => output.stdout + output.stderr,
    );
    expect(logs.join() + readFileSync(join(cwd, "queue/results/manifest.json"))).not.toContain(
      PASSWORD,
    );
  });

  test("a worker refuses other data and another engine, and a wrong password is named", async () => {
    const port = await freePort();
    await startRedis(port);
    expect(await cli(`worker --redis ${urlFor(port, "guess")}`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/WRONGPASS/),
    });

    const cwd = writeExperiment(newFolder(), { parameters: { network: "net.txt", seedCount: 1 } });
    const command = `run e.json --no-site --redis ${urlFor(port)}`;
    writeFileSync(join(cwd, "net.txt"), "a b 1\n");
    const coordinator = background(command, { cwd });
    await until(() => /Sending tasks/.test(coordinator.output.stderr));
    writeFileSync(join(cwd, "net.txt"), "a b -1\n");
    const worker = background(`worker --workers 1 --redis ${urlFor(port)}`);
    expect(await coordinator.ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/failed 3 times: .*another checksum/),
    });
    await succeed(command, { cwd });

    const queue = new Queue("signed-cascade", {
      connection: { host: "127.0.0.1", port, password: PASSWORD },
    });
    await queue.add("task", { engineVersion: 0 });
    await queue.close();
    await until(() => /the task is for 0/.test(worker.output.stderr));
    expect(started(worker)).toBe(1);
  });
});
