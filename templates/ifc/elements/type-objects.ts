import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import type { Entity } from "../../values.js";
import { entityArgument } from "./arguments.js";
import { relatedTo, relatingOf, textIn, TYPING } from "./relations.js";

/** Where objects, and the types of elements, processes and resources, have the text that USERDEFINED stands for. */
const USER_TEXTS = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];

export function typeObject(object: Instance): Instance | undefined {
  return relatingOf(object, TYPING)[0];
}

export function findTypeObject(object: Entity): Entity | undefined {
  return typeObject(entityArgument(object, "typeObjectOf"));
}

export function findOccurrences(type: Entity): Entity[] {
  return relatedTo(entityArgument(type, "occurrencesOf"), TYPING);
}

export function findPredefinedType(subject: Entity): string | undefined {
  return predefinedTypes(entityArgument(subject, "predefinedTypeOf"))[0];
}

/** The enumeration's item, after the user's text if it is USERDEFINED. */
export function predefinedTypes(object: Instance): string[] {
  const type = typeObject(object);
  const ofType = type && itemOf(type);
  const source = type === undefined || ofType === undefined || ofType === "NOTDEFINED" ? object : type;
  const item = itemOf(source);
  const text = item === "USERDEFINED" ? (userText(source) ?? userText(object)) : undefined;
  return [text, item].filter((each): each is string => each !== undefined);
}

function itemOf(object: Instance): string | undefined {
  if (!object.$kind.layout.descriptor.opaque) return textIn(object, "PredefinedType");
  throw new TypeError(`predefinedTypeOf: ${describeValue(object)} cannot be read, because --only left its entity out`);
}

function userText(object: Instance): string | undefined {
  return USER_TEXTS.map((attribute) => textIn(object, attribute)).find((text) => text !== undefined);
}
