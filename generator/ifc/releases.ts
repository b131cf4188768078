export const RELEASE_NAMES = ["ifc2x3", "ifc4", "ifc4x3"] as const;

export type ReleaseName = (typeof RELEASE_NAMES)[number];

/** A file of buildingSMART's that we may not ship. It is known by its checksum, whatever it is called. */
export interface OfficialFile {
  /** What messages call it. */
  readonly title: string;
  /** Its name in the cache. */
  readonly fileName: string;
  /** Of its text as UTF-8, without a byte order mark and with line ends as LF. */
  readonly sha256: string;
  /** Tried in turn. */
  readonly addresses: readonly string[];
}

const STANDARDS = "https://standards.buildingsmart.org/IFC/RELEASE";
const GITHUB = "https://raw.githubusercontent.com";
const REFERENCE_SCHEMAS = `${GITHUB}/buildingSMART/IFC4.3.x-development/ef03d8195ecc311b346d0e31691db3c2318d59c8/reference_schemas`;

export const RELEASE_SCHEMAS: Readonly<Record<ReleaseName, OfficialFile>> = {
  ifc2x3: {
    title: "the IFC2X3 TC1 schema",
    fileName: "IFC2X3_TC1.exp",
    sha256: "bf89eda341bccec041df37dffb79f0b8d4e3d5411d07541560d05bf69d53fc3a",
    addresses: [`${STANDARDS}/IFC2x3/TC1/EXPRESS/IFC2X3_TC1.exp`, `${REFERENCE_SCHEMAS}/IFC2X3_TC1.exp`],
  },
  ifc4: {
    title: "the IFC4 ADD2 TC1 schema",
    fileName: "IFC4_ADD2_TC1.exp",
    sha256: "a3e46d39a85c2b683e7167572165d74b4ff6f8ef7e7c1e7f314a4980a63c9edb",
    addresses: [`${STANDARDS}/IFC4/ADD2_TC1/EXPRESS/IFC4.exp`, `${REFERENCE_SCHEMAS}/IFC4_ADD2_TC1.exp`],
  },
  ifc4x3: {
    title: "the IFC4X3 ADD2 schema",
    fileName: "IFC4X3_ADD2.exp",
    sha256: "f67c8762b13a099c28082061e6f16b9ef1284ceec34069792afc702725675860",
    addresses: [
      `${STANDARDS}/IFC4_3/HTML/IFC4X3_ADD2.exp`,
      `${GITHUB}/xBimTeam/XbimEssentials/e3c877712aeff39813219b9dd13383c266d07055/Schemas/IFC4X3_ADD2.exp`,
    ],
  },
};

/** The release that `name` spells, in any letter case. */
export function releaseNamed(name: string): ReleaseName | undefined {
  return RELEASE_NAMES.find((release) => release === name.toLowerCase());
}

export function releaseWithChecksum(sha256: string): ReleaseName | undefined {
  return RELEASE_NAMES.find((release) => RELEASE_SCHEMAS[release].sha256 === sha256);
}
