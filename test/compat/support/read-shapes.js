import ts from "typescript";

const { TypeFlags, SymbolFlags, SignatureKind } = ts;
const PLAIN = TypeFlags.String | TypeFlags.Number | TypeFlags.Literal | TypeFlags.Null | TypeFlags.Undefined;

/** Only the maps of a schema's names are this wide, and the lists of names hold those. */
const MAX_MEMBERS = 100;

/**
 * Turns types into a graph that names no file and no declaration, so that both may move or be renamed. A shape has the
 * plain types that it `is`, its `parts` (`.member`, `(0)` for a parameter, `()` for a result, `[]` for an item, `<0>` for
 * a type argument of a built-in type), and those of them that are `optional`. The members of a union share one shape.
 */
export class ShapeReader {
  shapes = [];
  #ids = new Map();
  #program;
  #checker;

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  idOf(types) {
    const members = [...new Set(types.flatMap((type) => (type.isUnion() ? type.types : [type])))];
    const key = String(members.map(({ id }) => id).sort());
    if (this.#ids.has(key)) return this.#ids.get(key);
    const id = this.shapes.push(undefined) - 1;
    this.#ids.set(key, id);

    const is = [...new Set(members.flatMap((type) => this.#plainName(type) ?? []))].sort();
    const parts = members.flatMap((type) => [...this.#partsOf(type)]);
    const labels = [...new Set(parts.map(({ label }) => label))].sort();
    const labelled = (label) => parts.filter((part) => part.label === label);
    this.shapes[id] = {
      is: is.length > MAX_MEMBERS ? [] : is,
      parts: Object.fromEntries(labels.map((label) => [label, this.idOf(labelled(label).map(({ type }) => type))])),
      optional: labels.filter((label) => labelled(label).some(({ isOptional }) => isOptional)),
    };
    return id;
  }

  #plainName(type) {
    if (type.flags & PLAIN) return this.#checker.typeToString(type);
    if (this.#checker.isArrayLikeType(type)) return "array";
    return this.#isBuiltIn(type.symbol) && type.symbol.flags & SymbolFlags.Interface ? type.symbol.name : undefined;
  }

  #isBuiltIn(symbol) {
    return symbol?.declarations?.some((each) => this.#program.isSourceFileDefaultLibrary(each.getSourceFile()));
  }

  *#partsOf(type) {
    const checker = this.#checker;
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return;
    for (const { type: item } of checker.getIndexInfosOfType(type)) yield { label: "[]", type: item };
    if (this.#plainName(type) !== undefined) {
      if (checker.isArrayLikeType(type)) return;
      for (const [index, argument] of (type.typeArguments ?? []).entries())
        yield { label: `<${index}>`, type: argument };
      return;
    }
    const members = checker.getPropertiesOfType(type);
    if (members.length > MAX_MEMBERS) return;
    // An entity's attributes are in the lists of names too.
    const isEntity = members.some(({ name }) => name === "$id");
    for (const member of members) {
      if (/^(#|__|prototype$)/.test(member.name) || (isEntity && member.name !== "$id")) continue;
      if (this.#isBuiltIn(member) || isHidden(member)) continue;
      const isOptional = Boolean(member.flags & SymbolFlags.Optional);
      yield { label: `.${member.name}`, type: checker.getTypeOfSymbol(member), isOptional };
    }
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      for (const signature of checker.getSignaturesOfType(type, kind)) yield* this.#signatureParts(signature);
    }
  }

  *#signatureParts(signature) {
    for (const [index, parameter] of signature.parameters.entries()) {
      const { questionToken, dotDotDotToken } = parameter.valueDeclaration;
      const isOptional = Boolean(questionToken ?? dotDotDotToken);
      yield { label: `(${index})`, type: this.#checker.getTypeOfSymbol(parameter), isOptional };
    }
    yield { label: "()", type: signature.getReturnType() };
  }
}

function isHidden({ valueDeclaration }) {
  return (
    valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );
}
