export { DatasetError, type DatasetOptions, loadDataset } from "./dataset.js";
export { type LoadedNetwork, readNetworkFile } from "./file.js";
