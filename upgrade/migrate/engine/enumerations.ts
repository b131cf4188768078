import type { EntityKind } from "../../../templates/model/entity-kind.js";
import { attachProperties, canHoldProperties, propertiesOf } from "../properties.js";
import type { WorkingDraft } from "./draft.js";
import { tagOf } from "./fields.js";
import type { Workspace } from "./workspace.js";

/** Where IFC wants the name of a USERDEFINED PredefinedType. An entity has at most one of them. */
const TYPE_NAME_ATTRIBUTES = ["ElementType", "ObjectType", "ProcessType", "ResourceType"];

/** Gives an item that the newer release lacks its new name, or else makes it USERDEFINED and keeps the old one. */
export function replaceVanishedItems(draft: WorkingDraft, kind: EntityKind, workspace: Workspace): void {
  for (const { name, position } of kind.layout.slots) {
    const type = kind.slotTypes[position];
    if (type?.kind !== "enumeration") continue;
    const { value: item, type: formerType = type } = draft.fields.get(name) ?? {};
    if (typeof item !== "string") continue;
    const renamed = workspace.tables.items.get(tagOf(formerType))?.[item];
    if (renamed !== undefined) draft.set(name, renamed, `${item} is ${renamed} in ${workspace.to.title}`);
    else if (!type.items.has(item) && type.items.has("USERDEFINED")) {
      draft.set(name, "USERDEFINED", `${tagOf(type)} has no ${item} in ${workspace.to.title}, so it is USERDEFINED`);
      keepItem(draft, kind, name, item, workspace);
    }
  }
}

function keepItem(draft: WorkingDraft, { layout }: EntityKind, name: string, item: string, { from }: Workspace): void {
  const candidates = name === "PredefinedType" ? TYPE_NAME_ATTRIBUTES : [`UserDefined${name}`];
  const holder = candidates.find((candidate) => layout.byName.has(candidate));
  const present = holder && draft.get(holder);
  if (present === item) return;
  // Exporters write an empty string where they have nothing to say.
  if (holder !== undefined && (present === undefined || present === "")) {
    draft.fields.delete(holder);
    draft.fill(holder, item, `keeps the former ${name}, ${item}`);
  } else if (canHoldProperties(draft)) {
    attachProperties(
      draft,
      `${from.title}_${name}`,
      propertiesOf(draft, { [name]: { $type: "IfcLabel", value: item } }),
    );
  } else draft.note("dropped", `${draft.entity} has no free place for the name ${item}`, name);
}
