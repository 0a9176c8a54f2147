import { stringify, toCsv } from "@signed-cascade/results";
import type { APIContext } from "astro";
import { folder } from "../../data/results";

export function getStaticPaths() {
  const { results, claims, manifest } = folder;
  const files: [string, () => string][] = [];
  for (const [name, file] of [
    ...results,
    ["claims", claims] as const,
    ["manifest", manifest] as const,
  ]) {
    if (file) files.push([`${name}.json`, () => stringify(file)]);
  }
  for (const [id, { rows, nodeTable }] of results) {
    files.push([`${id}.csv`, () => toCsv(rows)]);
    if (nodeTable) files.push([`${id}.nodes.csv`, () => toCsv(nodeTable)]);
  }
  return files.map(([file, content]) => ({ params: { file }, props: { content } }));
}

export function GET({ props }: APIContext<{ content(): string }>) {
  return new Response(props.content());
}
