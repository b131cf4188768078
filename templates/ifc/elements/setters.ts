import { admit, describeValue, requireMember } from "../../model/admit.js";
import { storedMember } from "../../model/edit.js";
import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Entity } from "../../values.js";
import { entityArgument } from "./arguments.js";
import { aggregationObstacle, containmentObstacle, typingObstacle } from "./obstacles.js";
import { AGGREGATION, CONTAINMENT, TYPING, type Relation } from "./relations.js";
import { relink, stepsOf, type Move } from "./relink.js";

export function changeTypeObject(object: Entity, type: Entity | undefined): void {
  carryOut(moveOf("setTypeObject", TYPING, object, type), typingObstacle);
}

export function changeContainer(product: Entity, container: Entity | undefined): void {
  carryOut(moveOf("setContainer", CONTAINMENT, product, container), containmentObstacle);
}

export function changeWhole(part: Entity, whole: Entity | undefined): void {
  carryOut(moveOf("setWhole", AGGREGATION, part, whole), aggregationObstacle);
}

function carryOut(move: Move, obstacleTo: (move: Move) => string | undefined): void {
  const { left, joins } = stepsOf(move);
  if (left.length === 0 && !joins) return;
  const obstacle = obstacleTo(move);
  if (obstacle !== undefined) throw new Error(`${move.place}: ${obstacle}`);
  relink(move);
}

function moveOf(caller: string, relation: Relation, subject: Entity, given: Entity | undefined): Move {
  const object = entityArgument(subject, caller);
  const place = `${caller}(${describeValue(object)}, ${describeValue(given)})`;
  const { $store: store } = object;
  if (store === undefined) throw new TypeError(`${place}: a computed value cannot be changed`);
  requireMember(object, store, place);
  const target = given === undefined ? undefined : entityArgument(given, caller);
  requireFit(store, object, relation.entity, relation.related, place);
  if (target !== undefined) requireFit(store, target, relation.entity, relation.relating, place);
  return { store, relation, object, target, place };
}

/** Throws unless the instance can be the attribute's value, or one of its items. */
function requireFit(store: Store, instance: Instance, entity: string, attribute: string, place: string): void {
  const { catalog } = store.binding;
  const type = catalog.valueType(storedMember(catalog.layout(entity), attribute, entity).type);
  admit(instance, type.kind === "aggregate" ? type.element : type, store, place);
}
