export {
  describe,
  describeAny,
  describePropertySet,
  describeRule,
  describeXsd,
  diagram,
  type DescribeOptions,
} from "./describe.js";
export type {
  AnyDescription,
  AttributeDescription,
  Description,
  EntityDescription,
  NamedRuleDescription,
  PropertyDescription,
  PropertySetDescription,
  Prose,
  RuleDescription,
  StatedRule,
  TypeDescription,
} from "./description.js";
