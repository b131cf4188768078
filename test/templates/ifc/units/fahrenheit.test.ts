import { expect, test } from "@jest/globals";
import { fromSI, toSI } from "../../../../generated/ifc2x3/elements.js";
import { read } from "../../../../generated/ifc2x3/index.js";
import { stepFile } from "../psets/files.js";

const TEMPERATURE = "IfcThermodynamicTemperatureMeasure";

function modelIn(name: string, factor: string, base: string) {
  const records = `#1=IFCPROJECT(@,$,'P',$,$,$,$,$,#2);
    #2=IFCUNITASSIGNMENT((#6));
    #3=IFCDIMENSIONALEXPONENTS(0,0,0,0,1,0,0);
    #4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.${base}.);
    #5=IFCMEASUREWITHUNIT(IFCTHERMODYNAMICTEMPERATUREMEASURE(${factor}),#4);
    #6=IFCCONVERSIONBASEDUNIT(#3,.THERMODYNAMICTEMPERATUREUNIT.,'${name}',#5);`;
  return read(stepFile("IFC2X3", records));
}

test.each([
  ["FAHRENHEIT", "0.5556", "KELVIN"],
  ["fahrenheit", "1.8", "KELVIN"],
  ["DEGREE_FAHRENHEIT", "0.555555555555556", "DEGREE_CELSIUS"],
])("%s with a factor of %s on %s needs no offset", (name, factor, base) => {
  const model = modelIn(name, factor, base);
  expect(toSI(model, TEMPERATURE, 32)).toBeCloseTo(273.15, 10);
  expect(fromSI(model, TEMPERATURE, 373.15)).toBeCloseTo(212, 10);
});

test("Rankine has the same factor, and starts at absolute zero", () => {
  expect(toSI(modelIn("RANKINE", "0.555555555555556", "KELVIN"), TEMPERATURE, 491.67)).toBeCloseTo(273.15, 10);
});
