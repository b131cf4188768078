/** The text of a `DocEntity` file, with names by language. */
export function docEntity(entity: string, names: Record<string, string>, rest = ""): string {
  const localizations = Object.entries(names).map(
    ([locale, name]) => `<DocLocalization Locale="${locale}" Name="${name}"/>`,
  );
  return `<DocEntity Name="${entity}"><Localization>${localizations.join("")}</Localization>${rest}</DocEntity>`;
}
