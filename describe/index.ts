export { describe, describeAny, describePropertySet, describeRule, diagram, type DescribeOptions } from "./describe.js";
export type {
  AnyDescription,
  AttributeDescription,
  Description,
  EntityDescription,
  NamedRuleDescription,
  PropertyDescription,
  PropertySetDescription,
  RuleDescription,
  StatedRule,
  TypeDescription,
} from "./description.js";
