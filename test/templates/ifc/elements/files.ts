// Records for `stepFile`, in IFC4.

export function storey(id: number): string {
  return `#${id}=IFCBUILDINGSTOREY(@,$,$,$,$,$,$,$,$,$);`;
}

export function contains(id: number, elements: string, structure: number): string {
  return `#${id}=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(${elements}),#${structure});`;
}

export function aggregates(id: number, whole: number, parts: string): string {
  return `#${id}=IFCRELAGGREGATES(@,$,$,$,#${whole},(${parts}));`;
}

export function typedBy(id: number, objects: string, type: number): string {
  return `#${id}=IFCRELDEFINESBYTYPE(@,$,$,$,(${objects}),#${type});`;
}

export function ids(entities: readonly { $id: number }[]): number[] {
  return entities.map(({ $id }) => $id);
}
