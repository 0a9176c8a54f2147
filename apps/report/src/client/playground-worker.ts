import { play } from "../live/playground";
import type { Settings } from "../live/settings";

addEventListener("message", ({ data }: MessageEvent<Settings>) => postMessage(play(data)));
