export { seed } from "../../random/assembly/xoshiro";
export { setUpClock } from "./clock";
export { lookUpNeeds } from "./needs";
export { lastAttempt, runPaperRule } from "./paper-rule";

/** The first address above the kernel's own tables. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
