import { testSentences } from "./workshop.js";

testSentences([
  ["EXISTS(Name) XOR EXISTS(Note)", "Exactly one of Name and Note must be set."],
  ["NOT (EXISTS(Name) XOR EXISTS(Note))", "Either both or neither of Name and Note must be set."],
  [
    "(EXISTS(Name) AND EXISTS(Note)) OR NOT (EXISTS(Name) OR EXISTS(Note))",
    "Either both or neither of Name and Note must be set.",
  ],
  ["EXISTS(Name) XOR EXISTS(Note) XOR EXISTS(Code)", "Exactly one of Name, Note and Code (or all three) must be set."],
  [
    "EXISTS(Name) XOR EXISTS(Note) XOR EXISTS(Code) XOR EXISTS(Spare)",
    "An odd number of Name, Note, Code and Spare must be set.",
  ],
  ["EXISTS(Name) XOR (Legs > 3)", "Name must be set if and only if Legs is 3 or less."],
  [
    "EXISTS(Name) XOR Folds XOR (Legs = 3)",
    "Exactly one of these (or all three) must hold (Name is set; Folds is true; Legs is 3).",
  ],
  ["Folds = (Width > Depth)", "Folds must be true if and only if Width is greater than Depth."],
  ["Folds <> (EXISTS(Name) OR EXISTS(Note))", "Folds must be true if and only if (neither Name nor Note is set)."],
]);
