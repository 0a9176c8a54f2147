import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { APIContext } from "astro";
import { isReplication } from "../../data/site";

// KaTeX's style sheet and fonts as plain files, whose relative addresses work from disk too.
const source = dirname(createRequire(join(process.cwd(), "package.json")).resolve("katex"));

export function getStaticPaths() {
  const fonts = readdirSync(join(source, "fonts")).filter((name) =>
    /^KaTeX_(Main|Math|Size|AMS).*\.woff2$/.test(name),
  );
  return (isReplication ? ["katex.min.css", ...fonts.map((name) => `fonts/${name}`)] : []).map(
    (file) => ({ params: { file } }),
  );
}

export function GET({ params }: APIContext) {
  return new Response(readFileSync(join(source, params.file ?? "")));
}
