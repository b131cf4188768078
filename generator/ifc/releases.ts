import { RELEASE_NAMES, type Release as ReleaseName } from "../../templates/ifc/schema-names.js";

export { RELEASE_NAMES, releaseNamed, type Release as ReleaseName } from "../../templates/ifc/schema-names.js";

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

const LIBRARIES = `${GITHUB}/IfcOpenShell/IfcOpenShell/75483edb22a67c36fbfce9c0fde75688f228350a/src/ifcopenshell-python/ifcopenshell/util/schema`;

function library(release: string, fileName: string, sha256: string): OfficialFile {
  return {
    title: `the standard property sets of ${release}`,
    fileName,
    sha256,
    addresses: [`${LIBRARIES}/${fileName}`],
  };
}

/** The standard property and quantity sets, as IfcPropertySetTemplate libraries. */
export const RELEASE_PSETS: Readonly<Record<ReleaseName, OfficialFile>> = {
  ifc2x3: library("IFC2X3", "Pset_IFC2X3.ifc", "61a8732fbc35c5e911d7750e2be0e93ce7724e7eee751e9a6bfd71ebce7ef407"),
  ifc4: library("IFC4", "Pset_IFC4_ADD2.ifc", "5224cb82bea85ad4168e4a972fe410d1e4a727b55ae2127afbf2f623c4372bb1"),
  ifc4x3: library("IFC4X3", "Pset_IFC4X3.ifc", "41c5b181eabd56da0c298c9adebc9c6f3aeebabb41f1c916848681f798aa8455"),
};

/** IFC2X3's pages are filed by subschema, which the EXPRESS file does not name, so it has no links. */
export const SPECIFICATION_PAGES: Partial<Record<ReleaseName, (name: string) => string>> = {
  ifc4: (name) => `${STANDARDS}/IFC4/ADD2_TC1/HTML/link/${name.toLowerCase()}.htm`,
  ifc4x3: (name) => `${STANDARDS}/IFC4_3/HTML/lexical/${name}.htm`,
};

export function releaseWithChecksum(sha256: string): ReleaseName | undefined {
  return RELEASE_NAMES.find((release) => RELEASE_SCHEMAS[release].sha256 === sha256);
}
