import { testSentences } from "./workshop.js";

testSentences([
  ["Width < (Depth - 1) / 2", "Width must be less than half of (Depth minus 1)."],
  ["Width < Depth / 2 - 1", "Width must be less than (half of Depth) minus 1."],
  ["2 * Width > Depth - (Legs - 1)", "Twice Width must be greater than Depth minus (Legs minus 1)."],
  ["Legs MOD 2 = 0", "Legs must be a multiple of 2."],
  ["ODD(Legs)", "Legs must be odd."],
  ["ABS(Width) < 9", "The absolute value of Width must be less than 9."],
  ["Corners[0] > 0", "The first of Corners must be greater than 0."],
  ["(Corners[1] > 0) AND (Corners[2] > 0)", "The second and third of Corners must be greater than 0."],
  ["Corners[Legs] > 0", "The member of Corners at position Legs must be greater than 0."],
  ["Tools[SIZEOF(Tools)].Weight > 0", "The Weight of the last of Tools must be greater than 0."],
  [
    "Corners[SIZEOF(Corners)] > 0",
    "The member of Corners at position the number of members of Corners must be greater than 0.",
  ],
  ["HIINDEX(Corners) = 3", "The highest index of Corners must be 3."],
  ["Main.MadeBy.Name[1] = 'A'", "Character 1 of the Name of the MadeBy of Main must be 'A'."],
]);
