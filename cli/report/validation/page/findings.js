/** @import { Heading, PageFile } from "../page-data.js" */

/**
 * @typedef {PageFile["elements"][number]} ModelElement
 *
 * @typedef {object} Finding
 * @property {string} file
 * @property {Heading} heading
 * @property {ModelElement | undefined} element
 * @property {Finding | undefined} cause
 * @property {string} text
 * @property {string} [searchText]
 */

/** @param {PageFile} data */
export function findingsOf({ file, headings, elements, findings }) {
  /** @type {Finding[]} */
  const linked = [];
  for (const { line, message, ...positions } of findings) {
    const heading = headings[positions.heading];
    if (heading === undefined) throw new Error(`The findings of ${file} are damaged`);
    const [element, cause] = [elements[positions.element ?? -1], linked[positions.cause ?? -1]];
    linked.push({ file, heading, element, cause, text: line === null ? message : `Line ${line}: ${message}` });
  }
  return linked;
}

/**
 * Those that have every word of the filter, in any letter case.
 *
 * @param {readonly Finding[]} findings
 * @param {string} filter
 */
export function matching(findings, filter) {
  const words = filter.toLowerCase().match(/\S+/g);
  if (words === null) return findings;
  return findings.filter((finding) => {
    const text = (finding.searchText ??= searchTextOf(finding));
    return words.every((word) => text.includes(word));
  });
}

/** @param {Finding} finding */
function searchTextOf({ heading, element, text }) {
  const names = element === undefined ? [] : [element.entity, `#${element.id}`, element.globalId, element.name];
  return [heading.severity, heading.title, heading.requirement, text, ...names].join(" ").toLowerCase();
}

/**
 * @template Key
 * @param {readonly Finding[]} findings
 * @param {(finding: Finding) => Key} keyOf
 */
export function findingsBy(findings, keyOf) {
  /** @type {Map<Key, Finding[]>} */
  const groups = new Map();
  for (const finding of findings) {
    const key = keyOf(finding);
    if (groups.get(key)?.push(finding) === undefined) groups.set(key, [finding]);
  }
  return groups;
}
