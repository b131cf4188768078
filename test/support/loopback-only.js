// Loaded before every test, and into every command that a test runs: no test may reach another machine.
const realFetch = globalThis.fetch;

globalThis.fetch = (address, options) =>
  new globalThis.URL(address).hostname === "127.0.0.1"
    ? realFetch(address, options)
    : Promise.reject(new Error("tests have no network"));
