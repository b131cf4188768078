export { describe, diagram, type DescribeOptions } from "./describe.js";
export type {
  AttributeDescription,
  Description,
  EntityDescription,
  RuleDescription,
  TypeDescription,
} from "./description.js";
