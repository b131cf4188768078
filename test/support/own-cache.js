import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { dataFolders } from "./data-folders.js";

// Loaded before every test. The user's cache may serve as the folder of schemas, but no test writes to it.
process.env.IFC_SCHEMA_DIR = dataFolders(process.env).schemas ?? "";
process.env.IFC_BINDGEN_CACHE = fileURLToPath(new URL("../../.tmp/cache", import.meta.url));
