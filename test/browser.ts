import { chromium } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { chromiumPath } from "./needs.js";

/** Starts Chromium for a suite, and gives a way to open pages in it. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath, args: ["--disable-quic"] });
  });
  afterAll(() => browser?.close());
  return (options) => browser.newPage(options);
}
