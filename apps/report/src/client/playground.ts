import type { Play } from "../live/playground";
import { defaultSettings, type Settings, sliders } from "../live/settings";
import { enliven } from "./chart";
import { find } from "./dom";

/** Keeps the sliders, the URL and the chart in step. Runs take place in a worker, one at a time. */
export async function startPlayground(root: HTMLElement): Promise<void> {
  const worker = new Worker(new URL("./playground-worker.ts", import.meta.url), { type: "module" });
  const view = await enliven(find(root, "[data-panel]"));
  const inputs = sliders.map(({ name }) => find<HTMLInputElement>(root, `input[name="${name}"]`));
  const query = new URLSearchParams(location.search);
  const given = (name: string) =>
    /^\d*\.?\d+$/.test(query.get(name) ?? "") ? Number(query.get(name)) : undefined;
  // A slider brings a value from the URL within its range.
  for (const input of inputs) input.valueAsNumber = given(input.name) ?? Number(input.defaultValue);
  let rngSeed = Math.min(given("rngSeed") ?? defaultSettings.rngSeed, 1e15);
  let isBusy = false;
  let isStale = false;

  const settings = () =>
    ({
      ...Object.fromEntries(inputs.map(({ name, valueAsNumber }) => [name, valueAsNumber])),
      rngSeed,
    }) as Settings;

  function update(): void {
    for (const input of inputs)
      find(root, `[data-value="${input.name}"]`).textContent = input.value;
    isStale = isBusy;
    if (isBusy) return;
    isBusy = true;
    root.ariaBusy = "true";
    worker.postMessage(settings());
  }

  function saveInUrl(): void {
    history.replaceState(
      null,
      "",
      `?${new URLSearchParams(Object.entries(settings()).map(([name, value]) => [name, String(value)]))}`,
    );
  }

  worker.addEventListener("message", async ({ data }: MessageEvent<Play>) => {
    await view.data("marks", data.marks).data("lines", data.lines).runAsync();
    for (const [name, text] of Object.entries(data.summary))
      find(root, `[data-summary="${name}"]`).textContent = text;
    isBusy = false;
    if (isStale) update();
    else root.ariaBusy = "false";
  });
  root.addEventListener("input", update);
  // Browsers limit how often a page may change its URL, so that waits for the end of a drag.
  root.addEventListener("change", saveInUrl);
  find(root, "[data-again]").addEventListener("click", () => {
    rngSeed++;
    update();
    saveInUrl();
  });
  find<HTMLFieldSetElement>(root, "fieldset").disabled = false;
  update();
}
