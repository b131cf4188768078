// Writes a model's stored values as XML in either layout, from their types alone, to be read back.
import { Instance, isBinary, isTagged, valuesOf } from "../../templates/model/instance.js";
import { instancesOf } from "../templates/step/writer/contents.js";

type Style = "attributes" | "elements";

export function printInstances(model: unknown, style: Style): string[] {
  return instancesOf(model).map((instance) => {
    const parts = { attributes: ` id="i${instance.$id}"`, children: "" };
    for (const { name, position } of instance.$kind.layout.slots) {
      const value = valuesOf(instance)[position];
      if (value === undefined) continue;
      if (style === "attributes" && fitsAttribute(value)) parts.attributes += ` ${name}="${words(value)}"`;
      else if (style === "attributes" && value instanceof Instance) parts.children += `<${name} ref="i${value.$id}"/>`;
      else
        parts.children +=
          isTagged(value) || value instanceof Instance ? `<${name}>${item(value)}</${name}>` : element(name, value);
    }
    return `<${instance.$type}${parts.attributes}>${parts.children}</${instance.$type}>`;
  });
}

function fitsAttribute(value: unknown): boolean {
  return typeof value !== "object" || (Array.isArray(value) && value.every((each) => typeof each === "number"));
}

function words(value: unknown): string {
  if (Array.isArray(value)) return value.map(words).join(" ");
  return Object.is(value, -0) ? "-0" : String(value).replace(/[&<"\t\r\n]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function element(name: string, value: unknown): string {
  if (isBinary(value))
    return `<${name} extraBits="${-value.bitLength & 7}">${Buffer.from(value.bytes).toString("hex")}</${name}>`;
  return `<${name}>${Array.isArray(value) ? value.map(item).join("") : words(value)}</${name}>`;
}

function item(value: unknown): string {
  if (value instanceof Instance) return `<${value.$type} ref="i${value.$id}" xsi:nil="true"/>`;
  if (isTagged(value)) return element(`${value.$type}-wrapper`, value.value);
  if (Array.isArray(value)) return element("Seq-row-wrapper", value);
  return element(
    isBinary(value) ? "hexBinary-wrapper" : typeof value === "number" ? "double-wrapper" : "string-wrapper",
    value,
  );
}
