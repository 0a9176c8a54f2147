export const NODES = 100_000;

/** The playground's sliders. Their names are also the keys in its URL. */
export const sliders = [
  { name: "zp", label: "Friends z_p", min: 0, max: 8, step: 0.05, initial: 3 },
  { name: "zn", label: "Enemies z_n", min: 0, max: 6, step: 0.05, initial: 1 },
  { name: "theta", label: "Threshold θ", min: 0, max: 0.6, step: 0.005, initial: 0.2 },
  { name: "rho0", label: "Seed nodes ρ0", min: 0.0001, max: 0.05, step: 0.0001, initial: 0.001 },
] as const;

export type Settings = Record<(typeof sliders)[number]["name"] | "rngSeed", number>;

export const defaultSettings = {
  ...Object.fromEntries(sliders.map(({ name, initial }) => [name, initial])),
  rngSeed: 1,
} as Settings;
