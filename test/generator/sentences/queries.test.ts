import { testSentences } from "./workshop.js";

testSentences([
  ["SIZEOF(QUERY(t <* Tools | 'SHOP.SAW' IN TYPEOF(t))) = 0", "None of Tools may be a Saw."],
  ["SIZEOF(QUERY(t <* Tools | NOT ('SHOP.SAW' IN TYPEOF(t)))) = 0", "Each of Tools must be a Saw."],
  [
    "SIZEOF(QUERY(t <* Tools | t.Weight > 2)) = SIZEOF(Tools)",
    "Each of Tools must have a Weight that is greater than 2.",
  ],
  ["SIZEOF(QUERY(t <* Tools | t.Weight = 2)) > 0", "At least one of Tools must have a Weight of 2."],
  ["SIZEOF(QUERY(t <* Tools | EXISTS(t.Label))) = 2", "Exactly 2 of Tools must have Label set."],
  ["SIZEOF(QUERY(t <* Tools | t :=: Main)) <= 1", "At most one of Tools may be the same instance as Main."],
  [
    "SIZEOF(QUERY(t <* Tools | EXISTS(t.Label))) <> 1",
    "The number of Tools that have Label set must not be exactly one.",
  ],
  ["SIZEOF(QUERY(t <* Tools | Tools[1].Weight <> t.Weight)) = 0", "All Tools must have the same Weight as the first."],
  ["SIZEOF(QUERY(t <* Tools | EXISTS(t.MadeBy.Town))) = 0", "None of Tools may have a MadeBy whose Town is set."],
  [
    "SIZEOF(QUERY(s <* QUERY(t <* Tools | 'SHOP.SAW' IN TYPEOF(t)) | s.Weight <> 1)) = 0",
    "Each of Tools that is a Saw must have a Weight of 1.",
  ],
  [
    "SIZEOF(QUERY(t <* Tools | SIZEOF(QUERY(p <* t.Parts | 'SHOP.AWL' IN TYPEOF(p))) = 0)) = 0",
    "For each of Tools, at least one of its Parts must be an Awl.",
  ],
  [
    "SIZEOF(QUERY(t <* Tools | SIZEOF(QUERY(p <* t.Parts | 'SHOP.AWL' IN TYPEOF(p))) = 0)) > 0",
    "At least one of Tools must be such that none of its Parts is an Awl.",
  ],
  [
    "SIZEOF(QUERY(t <* Tools | (t.Weight <> 1) OR (t.Parts[1].Weight <> 2))) = 0",
    "For each of Tools, its Weight must be 1 and the Weight of the first of its Parts must be 2.",
  ],
  ["(SIZEOF(Tools) = 0) OR (SIZEOF(QUERY(t <* Tools | t.Weight = 0)) = 0)", "None of Tools may have a Weight of 0."],
  [
    "(SIZEOF(QUERY(t <* Tools | 'SHOP.SAW' IN TYPEOF(t))) = 0) OR EXISTS(Note)",
    "If at least one of Tools is a Saw, Note must be set.",
  ],
  [
    "SIZEOF(QUERY(t <* Tools | t.Weight > Height)) = 0",
    "If Height is set, none of Tools may have a Weight that is greater than Height.",
  ],
]);
