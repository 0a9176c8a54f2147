import { folder, resultsOf } from "./results";

export interface PageInfo {
  readonly slug: string;
  /** In the navigation. */
  readonly name: string;
  /** The claims whose evidence it holds. */
  readonly claims?: readonly number[];
}

const paperPages = [
  { slug: "overview", name: "Overview" },
  { slug: "model", name: "Model" },
  { slug: "suppression", name: "Suppression", claims: [1, 2, 3, 4] },
  { slug: "theory", name: "Theory", claims: [5, 6, 7] },
  { slug: "heterogeneity", name: "Heterogeneity", claims: [8, 9, 10, 11] },
  { slug: "scale-free", name: "Scale-free", claims: [12, 13] },
  { slug: "real-networks", name: "Real networks", claims: [14, 15, 16, 17, 18] },
  { slug: "beyond", name: "Beyond the paper" },
  { slug: "variants", name: "Softer rules" },
  { slug: "playground", name: "Playground" },
  { slug: "method", name: "Method" },
] as const;

const analysisPage = { slug: "network", name: "Your network" } as const;
const experimentsPage = { slug: "experiments", name: "Your experiments" } as const;

export type Slug = (
  | (typeof paperPages)[number]
  | typeof analysisPage
  | typeof experimentsPage
)["slug"];

const hasAnalysis = resultsOf("analysis").length > 0;
const hasExperiments = resultsOf("experiment").length > 0;

export const isReplication =
  resultsOf("paper").length > 0 ||
  Object.keys(folder.manifest?.unavailable ?? {}).length > 0 ||
  !(hasAnalysis || hasExperiments);

/** The pages that these results call for. The first is the front page. */
export const pages: readonly (PageInfo & { slug: Slug })[] = [
  ...(isReplication ? paperPages : []),
  ...(hasAnalysis ? [analysisPage] : []),
  ...(hasExperiments ? [experimentsPage] : []),
];

export function hrefOf(slug: string): string {
  return `${slug === pages[0]?.slug ? "index" : slug}.html`;
}

export function claimHref(id: number): string {
  return `${hrefOf(pages.find(({ claims }) => claims?.includes(id))?.slug ?? "overview")}#claim-${id}`;
}

/** The profiles of the results that were computed for this report. */
export const profiles = [
  ...new Set(
    resultsOf("paper").flatMap(({ experiment, profile }) =>
      folder.manifest?.unavailable[experiment.id] || !profile ? [] : [profile],
    ),
  ),
];
