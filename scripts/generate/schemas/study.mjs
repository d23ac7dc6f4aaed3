// The schema of a study file, from the one that the window's forms are built on. Editors know draft 7 best.
import { studyJsonSchema } from '../../../engine/studies/index.ts';
import { DRAFT_7, mapChildren, rewrite, typeName } from './walk.mjs';

/** Strict validators refuse the keywords that only the forms know. `format` only repeats a `pattern`. */
const FORM_KEYWORDS = ['dimension', 'extensions', 'format', 'isChain', 'namesField'];

function forEditors(form) {
  const { prefixItems, type, ...rest } = form;
  const schema = Object.fromEntries(Object.entries(rest).filter(([keyword]) => !FORM_KEYWORDS.includes(keyword)));
  // A form writes every quantity as text, but a file may give zero without a unit.
  if (form.dimension) return { ...schema, anyOf: [{ type: 'string' }, { const: 0 }] };
  if (prefixItems) return { type, ...schema, items: prefixItems, additionalItems: false };
  return { type, ...schema };
}

const kindOf = (schema) => schema.properties?.kind?.const;

/** The forms' schema spells out the antenna, feeds and receiver wherever they may stand. This names each once. */
function withDefinitions(root) {
  const counts = new Map();
  rewrite(root, (schema) => {
    const text = JSON.stringify(schema);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return schema;
  });
  const names = new Map();
  const definitions = {};
  const refer = (schema, key) => {
    const text = JSON.stringify(schema);
    const words = kindOf(schema) ?? key ?? schema.title;
    const isShared = counts.get(text) > 1 && text.includes('"properties"') && words;
    if (!isShared) return mapChildren(schema, refer);
    if (!names.has(text)) {
      const stem = `${typeName(words)}Input`;
      const namesakes = [...names.values()].filter((name) => name.startsWith(stem)).length;
      const name = namesakes > 0 ? `${stem}${namesakes + 1}` : stem;
      names.set(text, name);
      definitions[name] = mapChildren(schema, refer);
    }
    return { $ref: `#/definitions/${names.get(text)}` };
  };
  return { ...mapChildren(root, refer), definitions };
}

export function studySchema() {
  const schema = withDefinitions(rewrite(studyJsonSchema(), forEditors));
  return { description: 'A Dishwright study, as its YAML file has it.', ...schema, $schema: DRAFT_7 };
}
