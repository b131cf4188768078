import process from "node:process";

// Loaded before every test, and into every command that a test runs: no test may reach another machine.
const realFetch = globalThis.fetch;

for (const name of ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy", "NO_PROXY", "no_proxy"])
  process.env[name] = "";

globalThis.fetch = (address, options) =>
  new globalThis.URL(address).hostname === "127.0.0.1"
    ? realFetch(address, options)
    : Promise.reject(new Error("tests have no network"));
