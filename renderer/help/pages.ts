/** The manual: every page under docs/, bundled so that it needs no network. */
import { Marked, type Token } from 'marked';
import { inlineEquation } from './equations.ts';

export interface HelpPage {
  /** The file's name without `.md`. */
  id: string;
  title: string;
  text: string;
}

const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });

const markdown = new Marked({ extensions: [inlineEquation] });

export const FIRST_PAGE = 'window';

/** A newcomer's order. Any other page follows these, by its title. */
const LEADING = [
  FIRST_PAGE,
  'tutorial',
  'glossary',
  'telescope',
  'offset',
  'plots',
  'studies',
  'front-end',
  'sheet-parts',
  'fields',
  'sky',
  'track',
  'decks',
  'cad',
  'measurements',
  'tuning',
  'design',
  'shop',
  'beams',
  'trust',
  'theory',
  'validation',
  'p-band',
  'hera',
];

function rankOf({ id }: HelpPage): number {
  return LEADING.includes(id) ? LEADING.indexOf(id) : LEADING.length;
}

export const pages: HelpPage[] = Object.entries(texts)
  .map(([path, text]) => {
    const id = path.slice(path.lastIndexOf('/') + 1, -'.md'.length);
    return { id, title: /^# (.+)/m.exec(text)?.[1].replaceAll('`', '') ?? id, text };
  })
  .sort((a, b) => rankOf(a) - rankOf(b) || a.title.localeCompare(b.title));

export function tokensOf({ text }: HelpPage): Token[] {
  return markdown.lexer(text);
}

export function imageUrl(href: string): string | undefined {
  return images[`../../docs/${href}`];
}
