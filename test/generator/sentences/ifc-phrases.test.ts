import { expect, test } from "@jest/globals";
import { IFC_PHRASES } from "../../../generator/ifc/phrases.js";
import { requirementsOf } from "../../../generator/sentences/requirements.js";
import { schemaOf } from "./workshop.js";

test.each([
  ["IfcShapeRepresentationTypes(Kind, Parts)", /^If Kind .* each of Parts .* a Dim of 2 for 'Curve2D'/],
  ["IfcShapeRepresentationTypes(Kind, Parts)", /'GeometricCurveSet' no set that holds an IfcSurface\.$/],
  ["IfcUniquePropertyTemplateNames(Parts)", /^If all of Parts have a Name, no two /],
  ["IfcCorrectFillAreaStyle(Parts)", /IfcExternallyDefinedHatchStyle, it may hold no other style\.$/],
])("%s says %s", (rule, words) => {
  const schema = schemaOf(`
    ENTITY Kit; Kind : STRING; Parts : SET OF Kit; WHERE Checked : ${rule}; END_ENTITY;
    FUNCTION IfcShapeRepresentationTypes(A : STRING; B : SET OF Kit) : LOGICAL; RETURN (TRUE); END_FUNCTION;
    FUNCTION IfcUniquePropertyTemplateNames(A : SET OF Kit) : LOGICAL; RETURN (TRUE); END_FUNCTION;
    FUNCTION IfcCorrectFillAreaStyle(A : SET OF Kit) : LOGICAL; RETURN (TRUE); END_FUNCTION;`);
  expect(requirementsOf(schema, IFC_PHRASES)[0].sentence).toMatch(words);
});
