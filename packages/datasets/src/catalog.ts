export interface Dataset {
  readonly title: string;
  /** Its name at SNAP. */
  readonly file: string;
  /** SHA-256 of the uncompressed bytes, since copies get compressed anew. */
  readonly checksum: string;
  /** Who collected and published it. */
  readonly credit: string;
}

export type DatasetName = "epinions" | "slashdot" | "bitcoin-otc" | "bitcoin-alpha";

/** The signed networks of the Stanford Network Analysis Project that can be loaded by name. */
export const datasets: Readonly<Record<DatasetName, Dataset>> = {
  epinions: {
    title: "Epinions",
    file: "soc-sign-epinions.txt.gz",
    checksum: "8120d06a0bb4e65d4b821eba1072647ef3429e4e0a3c02e72bf0c534664f6fee",
    credit: "SNAP; Leskovec, Huttenlocher and Kleinberg, CHI 2010",
  },
  slashdot: {
    title: "Slashdot",
    file: "soc-sign-Slashdot090221.txt.gz",
    checksum: "dc6df37da82ebf1a936394a2a84804364e146354aece5e7c8bd3d93cffb37b1f",
    credit: "SNAP; Leskovec, Huttenlocher and Kleinberg, CHI 2010",
  },
  "bitcoin-otc": {
    title: "Bitcoin OTC",
    file: "soc-sign-bitcoinotc.csv.gz",
    checksum: "76bd9d8f1d3ff9a1813d9fc8e6902a0ee4d0a2f8c1003842dbc9ec79149ab60c",
    credit: "SNAP; Kumar et al., 2016",
  },
  "bitcoin-alpha": {
    title: "Bitcoin Alpha",
    file: "soc-sign-bitcoinalpha.csv.gz",
    checksum: "1b2a970f327d0ceba0c57bd5919670257cbe4cc0704e2ddac09abc4b08e2ca4d",
    credit: "SNAP; Kumar et al., 2016",
  },
};

/** Whether a name is one of `datasets`. */
export function isDatasetName(name: string): name is DatasetName {
  return Object.hasOwn(datasets, name);
}
