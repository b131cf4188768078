import { testSentences } from "./workshop.js";

testSentences([
  ["Width >= 0.0", "Width must be 0 or more."],
  ["0 < Width", "Width must be greater than 0."],
  ["NOT (Width > 2.5)", "Width must be 2.5 or less."],
  ["Width <= Depth", "Width must be at most Depth."],
  ["Width <> Depth", "Width must not be equal to Depth."],
  ["{1 <= Legs <= 6}", "Legs must be from 1 to 6."],
  ["{-1 <= Width < 6}", "Width must be at least -1 and less than 6."],
  ["{0 < Width <= 6}", "Width must be greater than 0 and at most 6."],
  ["Top IN [RAW, Finish.oiled]", "Top must be RAW or OILED."],
  ["NOT (Name IN ['a', '{1} $&'])", "Name must not be 'a' or '{1} $&'."],
  ["Main IN Tools", "Main must be one of Tools."],
  ["Main :<>: Tools[1]", "Main must not be the same instance as the first of Tools."],
  ["Main = Tools[2]", "Main must be equal in value to the second of Tools."],
  ["Main.Weight = Tools[1].Weight", "Main must have the same Weight as the first of Tools."],
  ["Main.MadeBy.Name LIKE 'A*'", "The Name of the MadeBy of Main must match the pattern 'A*'."],
]);
