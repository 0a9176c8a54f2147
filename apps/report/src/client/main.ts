import { whenVisible } from "./dom";

// All that a page loads at first. The rest comes when it is needed.
whenVisible("[data-panel]:not([data-playground] *)", async (panel) =>
  (await import("./chart")).enliven(panel),
);
whenVisible("[data-example]", async (figure) => (await import("./example")).startExample(figure));
whenVisible("[data-playground]", async (root) =>
  (await import("./playground")).startPlayground(root),
);
