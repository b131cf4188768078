import { testSentences } from "./workshop.js";

testSentences([
  ["Height > 0", "If Height is set, it must be greater than 0."],
  ["NOT EXISTS(Height) OR (Height > 0)", "If Height is set, it must be greater than 0."],
  ["EXISTS(Height) AND (Height > 0)", "Height must be set and greater than 0."],
  ["Spare.Weight < 5", "If Spare is set, its Weight must be less than 5."],
  ["(Height > Width) AND (Height > Depth)", "If Height is set, it must be greater than Width and greater than Depth."],
  ["Name <> 'x'", "Name must not be 'x'."],
  ["'SHOP.SAW' IN TYPEOF(Spare)", "Spare must be a Saw."],
  ["Main\\Saw.Teeth > 9", "If Main is a Saw, its Teeth must be greater than 9."],
  ["Level", "Level must not be false."],
  ["Level = TRUE", "Level must be true."],
  ["NVL(Height, 1.0) > 0", "Height (or 1 if that is not set) must be greater than 0."],
  ["SIZEOF(Holes) > 0", "If Holes is set, it must not be empty."],
  ["SIZEOF(QUERY(t <* Tools | t.Label <> 'a')) = 0", "Each of Tools whose Label is set must have a Label of 'a'."],
  ["SIZEOF(QUERY(t <* Tools | t.Label = 'a')) = SIZEOF(Tools)", "Each of Tools must have a Label of 'a'."],
]);
