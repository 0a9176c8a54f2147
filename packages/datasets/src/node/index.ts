export { DatasetError, type DatasetOptions, loadDataset } from "./dataset.js";
export type { DownloadOptions } from "./download.js";
export { type LoadedNetwork, readNetworkFile } from "./file.js";
