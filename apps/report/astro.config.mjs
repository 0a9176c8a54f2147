import { defineConfig } from "astro/config";

// Pages lie side by side and every address is relative, so the site works under any path and
// straight from disk. Styles are inline for the same reason.
export default defineConfig({
  build: { format: "file", inlineStylesheets: "always", assets: "assets", assetsPrefix: "." },
  // Astro's minifier would join words that a line break separates from a tag.
  compressHTML: false,
  devToolbar: { enabled: false },
  cacheDir: ".astro/cache",
  vite: {
    cacheDir: ".astro/vite",
    build: { modulePreload: false, chunkSizeWarningLimit: 1000 },
    worker: { format: "es" },
    experimental: { renderBuiltUrl: (_, { ssr }) => (ssr ? undefined : { relative: true }) },
  },
});
