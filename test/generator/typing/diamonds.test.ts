import { expect, test } from "@jest/globals";
import { bindingTypeErrors, writeBinding } from "../../support/bindings.js";

test("two supertypes may hold one redeclaration, one of them through a diamond of its own", () => {
  const folder = writeBinding(`SCHEMA s;
    ENTITY item; END_ENTITY; ENTITY line SUBTYPE OF (item); END_ENTITY;
    ENTITY top; items : SET OF item; END_ENTITY;
    ENTITY wide SUBTYPE OF (top); END_ENTITY;
    ENTITY narrow SUBTYPE OF (top); SELF\\top.items : SET OF line; END_ENTITY;
    ENTITY joined SUBTYPE OF (wide, narrow); END_ENTITY;
    ENTITY beside SUBTYPE OF (narrow); END_ENTITY;
    ENTITY bottom SUBTYPE OF (joined, beside); END_ENTITY;
    END_SCHEMA;`);
  expect(bindingTypeErrors(folder)).toEqual([]);
});
