import process from "node:process";
import { fileURLToPath, URL } from "node:url";

// Loaded before every test: none may read or fill the user's cache.
process.env.IFC_BINDGEN_CACHE = fileURLToPath(new URL("../../.tmp/cache", import.meta.url));
