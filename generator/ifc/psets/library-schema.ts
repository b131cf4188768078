import type { AttributeDescriptor, SchemaDescriptor, TypeReference } from "../../../templates/descriptors.js";
import type { Entity, Tagged } from "../../../templates/values.js";

interface TemplateRecord<Name extends string> extends Entity<Name> {
  readonly Name: string | undefined;
  readonly Description: string | undefined;
  readonly TemplateType: string | undefined;
}

export interface SetRecord extends TemplateRecord<"IfcPropertySetTemplate"> {
  readonly ApplicableEntity: string | undefined;
  readonly HasPropertyTemplates: readonly PropertyRecord[] | undefined;
}

export interface SimpleRecord extends TemplateRecord<"IfcSimplePropertyTemplate"> {
  readonly PrimaryMeasureType: string | undefined;
  readonly SecondaryMeasureType: string | undefined;
  readonly Enumerators: (Entity & { readonly EnumerationValues: readonly Tagged[] | undefined }) | undefined;
}

export interface ComplexRecord extends TemplateRecord<"IfcComplexPropertyTemplate"> {
  readonly UsageName: string | undefined;
  readonly HasPropertyTemplates: readonly PropertyRecord[] | undefined;
}

export type PropertyRecord = SimpleRecord | ComplexRecord;

/** The attributes that are not read, and whose faults do not matter. */
export const UNREAD = /^_/;

const TEMPLATE_TYPES = `NOTDEFINED P_SINGLEVALUE P_ENUMERATEDVALUE P_BOUNDEDVALUE P_LISTVALUE P_TABLEVALUE
  P_REFERENCEVALUE P_COMPLEX Q_LENGTH Q_AREA Q_VOLUME Q_COUNT Q_WEIGHT Q_TIME Q_NUMBER Q_COMPLEX PSET_TYPEDRIVENONLY
  PSET_TYPEDRIVENOVERRIDE PSET_OCCURRENCEDRIVEN PSET_PERFORMANCEDRIVEN PSET_MATERIALDRIVEN PSET_PROFILEDRIVEN
  QTO_TYPEDRIVENONLY QTO_TYPEDRIVENOVERRIDE QTO_OCCURRENCEDRIVEN`.split(/\s+/);

export function attributes(types: Readonly<Record<string, TypeReference>>): AttributeDescriptor[] {
  return Object.entries(types).map(([name, type]) => ({ name, type, optional: true }));
}

/**
 * The four entities of a template library, as IFC4 and IFC4X3 have them. IFC2X3 has no templates, so its library is a
 * file of a later release. The types are those of the schema that the sets are for, since enumerations hold its values.
 */
export function librarySchema({ types }: SchemaDescriptor): SchemaDescriptor {
  const root = { _GlobalId: "STRING", _OwnerHistory: "GENERIC", Name: "STRING", Description: "STRING" };
  const members = { kind: "SET", of: "PropertyTemplate" } as const;
  return {
    name: "template_library",
    types: {
      ...types,
      TemplateType: { kind: "enumeration", items: TEMPLATE_TYPES },
      PropertyTemplate: { kind: "select", members: ["IfcSimplePropertyTemplate", "IfcComplexPropertyTemplate"] },
    },
    entities: {
      IfcPropertySetTemplate: {
        attributes: attributes({
          ...root,
          TemplateType: "TemplateType",
          ApplicableEntity: "STRING",
          HasPropertyTemplates: members,
        }),
      },
      IfcSimplePropertyTemplate: {
        attributes: attributes({
          ...root,
          TemplateType: "TemplateType",
          PrimaryMeasureType: "STRING",
          SecondaryMeasureType: "STRING",
          Enumerators: "IfcPropertyEnumeration",
          _PrimaryUnit: "GENERIC",
          _SecondaryUnit: "GENERIC",
          _Expression: "STRING",
          _AccessState: "GENERIC",
        }),
      },
      IfcComplexPropertyTemplate: {
        attributes: attributes({
          ...root,
          UsageName: "STRING",
          TemplateType: "TemplateType",
          HasPropertyTemplates: members,
        }),
      },
      IfcPropertyEnumeration: {
        attributes: attributes({
          _Name: "STRING",
          EnumerationValues: { kind: "LIST", of: "IfcValue" },
          _Unit: "GENERIC",
        }),
      },
    },
  };
}
