import { toCsv } from "@signed-cascade/results";
import type { APIContext } from "astro";
import { type Panel, tableOf } from "../../charts/panel";
import { liveSpec, standaloneSpec, standaloneSvg } from "../../charts/render";
import { panels } from "../../figures/all";

const kinds: Record<string, (panel: Panel) => string | Promise<string>> = {
  svg: standaloneSvg,
  csv: (panel) => toCsv(tableOf(panel)),
  "vl.json": (panel) => JSON.stringify(standaloneSpec(panel)),
  "vg.json": (panel) => JSON.stringify(liveSpec(panel)),
};

export function getStaticPaths() {
  return panels.flatMap((panel) =>
    Object.entries(kinds).map(([ending, write]) => ({
      params: { file: `${panel.id}.${ending}` },
      props: { content: () => write(panel) },
    })),
  );
}

export async function GET({ props }: APIContext<{ content(): string | Promise<string> }>) {
  return new Response(await props.content());
}
