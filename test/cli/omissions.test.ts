import { expect, test } from "@jest/globals";
import { runCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

const SCHEMA = `SCHEMA s;
FUNCTION broken : INTEGER; RETURN ('x' * 2); END_FUNCTION;
ENTITY e; items : LIST [1:broken] OF REAL; DERIVE d : INTEGER := broken; WHERE r : items > 1; END_ENTITY;
END_SCHEMA;`;

test("generate names what it leaves out, and succeeds", async () => {
  const cwd = scratchFolder({ "s.exp": SCHEMA });
  const { status, stdout, stderr } = await runCli(cwd, "generate s.exp --out out --no-format".split(" "));
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "s: left out the bounds check of e.items, which needs broken",
    "s: left out the derived attribute e.d, which needs broken",
    "s: left out the rule e.r, which cannot be compiled",
  ]);
  expect(stderr).toMatch(/^s\.exp:2:36: warning: [^]*^s\.exp:3:\d+: warning: [^]*^0 errors, 2 warnings\.$/m);
  expect(status).toBe(0);
});
