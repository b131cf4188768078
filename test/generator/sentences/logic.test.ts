import { testSentences } from "./workshop.js";

testSentences([
  ["EXISTS(Name)", "Name must be set."],
  ["NOT EXISTS(Name) OR EXISTS(Note)", "If Name is set, Note must be set."],
  ["NOT (EXISTS(Name) AND NOT EXISTS(Note))", "If Name is set, Note must be set."],
  ["NOT (EXISTS(Name) AND EXISTS(Note))", "If Name is set, Note must not be set."],
  ["EXISTS(Name) AND EXISTS(Note)", "Name and Note must be set."],
  ["NOT (EXISTS(Name) OR EXISTS(Note))", "Neither Name nor Note may be set."],
  ["EXISTS(Name) OR EXISTS(Note) OR EXISTS(Code)", "At least one of Name, Note and Code must be set."],
  ["(Top <> PAINTED) OR ((Top = PAINTED) AND EXISTS(Code))", "If Top is PAINTED, Code must be set."],
  ["(Legs = 4) OR EXISTS(Note)", "Unless Legs is 4, Note must be set."],
  [
    "EXISTS(Name) AND ((Legs = 4) OR (Width > 1))",
    "Name must be set, and either Legs must be 4 or Width must be greater than 1.",
  ],
  [
    "(Legs = 4) OR (EXISTS(Name) AND (Width > 1))",
    "Either Legs must be 4, or Name must be set and Width must be greater than 1.",
  ],
  ["(Legs > 2) AND (NOT Folds OR EXISTS(Note))", "Legs must be greater than 2; if Folds is true, Note must be set."],
  [
    "NOT Folds OR ((Legs > 2) AND (NOT EXISTS(Name) OR EXISTS(Note)))",
    "If Folds is true, then Legs must be greater than 2 and (if Name is set, Note must be set).",
  ],
  ["NOT Folds OR ((Legs = 4) AND NOT EXISTS(Note))", "If Folds is true, then Legs must be 4 and Note must not be set."],
  ["(EXISTS(Name) AND EXISTS(Note)) OR (Legs = 4)", "Unless both Name and Note are set, Legs must be 4."],
  [
    "((Top = RAW) AND (Legs = 3)) OR ((Top = OILED) AND (Legs = 4))",
    "Top must not be PAINTED; if Top is RAW, Legs must be 3; if Top is OILED, Legs must be 4.",
  ],
  ["NOT Folds", "Folds must be false."],
  ["EXISTS(Rooms)", "As the schema writes it, this check of Rooms can never fail."],
  ["(Legs = 3) AND (Legs = 4)", "As the schema writes it, this check of Legs can never pass."],
]);
