/** Everything that went into a run, in words: what was given, and what presets, defaults and the program supplied. */
import { valueAt } from '../../engine/errors.ts';
import { resonantLength } from '../../engine/model/feeds/resonance.ts';
import { presets } from '../../engine/model/presets.ts';
import { DEFAULT_INTERNAL_K, ROOM_K, usesSharedReceiver, type Receiver } from '../../engine/model/receiver.ts';
import type { PlacedFeed } from '../../engine/model/setup.ts';
import { isFedOnSheet } from '../../engine/model/sheet-parts.ts';
import { fieldName } from '../../engine/report/names.ts';
import { studyJsonSchema, type Study } from '../../engine/studies/index.ts';
import { branchOf, inputValues, pointText, type InputValue, type Schema } from './input-values.ts';
import {
  capitalised,
  counted,
  lengthText,
  listed,
  lowered,
  mhz,
  rounded,
  withUnit,
} from '../../engine/report/words.ts';

export interface Input {
  part: string;
  label: string;
  text: string;
  source: string;
  /** Why a preset's value that is not published was taken. */
  assumedBecause?: string;
}

const WORKED_OUT = 'Worked out';

const schemaAt = (path: string[]): Schema =>
  path.reduce((schema, key) => schema.properties?.[key] ?? {}, studyJsonSchema() as Schema);

function sourceOf(
  { document, setup }: Study,
  { path, hasDefault }: InputValue,
): Pick<Input, 'source' | 'assumedBecause'> {
  if (valueAt(document, path) !== undefined) return { source: 'Given' };
  const { preset } = setup.antenna.request;
  const isOwnFeed = path[0] === 'feeds' && valueAt(document, ['feeds']) !== undefined;
  const key = path.join('.').replace(/^antenna\./, '');
  const isTubeFoot = key === 'struts.footZ' && setup.antenna.parts.struts?.tubeDiameter !== undefined;
  const provenance = preset && !isOwnFeed && !isTubeFoot ? presets[preset].provenance[key] : undefined;
  if (!provenance) return { source: hasDefault || path[0] !== 'antenna' ? 'Default' : WORKED_OUT };
  if (provenance.status === 'published') return { source: 'Preset, published' };
  return { source: 'Preset, assumed', assumedBecause: provenance.source };
}

function inputsOf(study: Study, part: string, values: InputValue[]): Input[] {
  return values.map((value) => ({ part, label: value.label || part, text: value.text, ...sourceOf(study, value) }));
}

function reflectorValues({ setup: { antenna } }: Study): InputValue[] {
  const { shape, diameter, vertexDistance, offset } = antenna.reflector;
  if (antenna.feedsAlone || antenna.hasOnlySurfaces || (antenna.imported && !antenna.request.reflector)) return [];
  const isByLength = antenna.request.reflector?.focalLength !== undefined;
  const value = (key: string, label: string, text: string): InputValue => ({
    path: ['antenna', 'reflector', key],
    label,
    text,
    hasDefault: key === 'shape',
  });
  return [
    value('shape', 'Shape', shape === 'disk' ? 'Flat disk' : 'Paraboloid'),
    value('diameter', 'Diameter', lengthText(diameter)),
    ...(shape === 'disk'
      ? [value('distance', 'Distance below the origin', lengthText(vertexDistance))]
      : [
          value(isByLength ? 'ratio' : 'fOverD', 'f/D', rounded(vertexDistance / diameter, 4)),
          value('focalLength', 'Focal length', lengthText(vertexDistance)),
        ]),
    ...(offset ? [value('offset', 'Offset', lengthText(offset))] : []),
  ];
}

function antennaInputs(study: Study): Input[] {
  const { parts, bonds, mesh, imported, sheets, surfaces, feedsAlone, request } = study.setup.antenna;
  const fields = schemaAt(['antenna']).properties!;
  const preset = request.preset ? presets[request.preset] : undefined;
  const block = (key: string, value: unknown): Input[] =>
    inputsOf(study, fields[key].title ?? fieldName(key), inputValues(fields[key], value, ['antenna', key]));
  const joined = bonds.filter(({ part, to }) =>
    [part, to].every((end) => end in parts || ['reflector', 'backing'].includes(end)),
  );
  const bondsText = listed(joined.map(({ part, to }) => `${lowered(fieldName(part))} to ${lowered(fieldName(to))}`));
  const usualPitch = `${mesh.kind === 'triangles' ? 'An eighth' : 'A tenth'} of a wavelength, or less`;
  const defaultPitch = { part: 'Mesh', label: 'Pitch', text: usualPitch, source: 'Default' };
  // A tube is meshed as a ladder of no width, whose dimensions would mislead.
  const struts = parts.struts?.tubeDiameter
    ? { ...parts.struts, width: undefined, rungSpacing: undefined, wireRadius: undefined }
    : parts.struts;
  const focus = study.setup.antenna.secondaryFocus;
  return [
    ...(preset ? [{ part: 'Telescope', label: 'Preset', text: preset.title, source: 'Given' }] : []),
    ...inputsOf(study, 'Reflector', reflectorValues(study)),
    ...block('wires', imported),
    ...block(
      'surfaces',
      surfaces?.map((surface) => ({ ...surface, text: undefined })),
    ),
    ...block('feedsAlone', feedsAlone),
    ...block('sheets', sheets),
    ...block('mesh', mesh),
    ...(mesh.pitch || imported || feedsAlone || study.setup.antenna.hasOnlySurfaces ? [] : [defaultPitch]),
    ...Object.entries({ ...parts, struts }).flatMap(([name, dimensions]) => block(name, dimensions)),
    ...inputsOf(
      study,
      'Bonds',
      bondsText
        ? [{ path: ['antenna', 'bonds'], label: 'Straps', text: capitalised(bondsText), hasDefault: false }]
        : [],
    ),
    ...block('secondaryFocus', focus && { radius: -focus[0], z: focus[2] }),
  ];
}

/** With the temperature that it has by default, and without one that nothing of it has. */
function inEffect({ physicalTemperature, ...receiver }: Receiver): object {
  const { network, chain, amplifier, internalTemperature = DEFAULT_INTERNAL_K } = receiver;
  return {
    ...receiver,
    ...(!chain && !amplifier && { internalTemperature }),
    ...((network?.length || chain) && { physicalTemperature }),
  };
}

function feedInputs(study: Study, { feed, placements, path }: PlacedFeed, index: number): Input[] {
  const part = `Feed ${index + 1}`;
  const resonantAt = valueAt(study.document, [...path, 'resonantAt']);
  const sized = feed.length === 0 ? { ...feed, length: undefined, radius: undefined } : feed;
  const values = inputValues(
    schemaAt(['feeds']).items!,
    { ...sized, receiver: feed.receiver && inEffect(feed.receiver) },
    path,
  );
  return [
    ...inputsOf(study, part, values).map((input, i) =>
      resonantAt && values[i].path.at(-1) === 'length' ? { ...input, source: `Resonant at ${resonantAt}` } : input,
    ),
    {
      part,
      label: `${placements.length > 1 ? 'Centres' : 'Centre'} (x, y, z)`,
      text: placements.map(({ centre }) => pointText(centre).replaceAll(' ', '\u00a0')).join('; '),
      source: WORKED_OUT,
    },
  ];
}

/** The feeds of a study's cases are checked but not yet sized. */
function studyInputs(study: Study): Input[] {
  const values = inputValues(schemaAt(['study']), study.request, ['study']);
  return values.flatMap((value) => {
    if (value.path.at(-1) === 'feeds' && value.text === 'None') return [];
    if (value.path.at(-1) !== 'resonantAt') return inputsOf(study, 'Study', [value]);
    const { resonantAt, radius } = valueAt(study, ['request', ...value.path.slice(1, -1)]) as Record<string, number>;
    const length = {
      part: 'Study',
      label: value.label.replace(/[^:]+$/, ' length'),
      text: lengthText(resonantLength(resonantAt, radius, value.path)),
      source: `Resonant at ${mhz(resonantAt / 1e6)}`,
    };
    return [length];
  });
}

export function studyInWords(study: Study): Input[] {
  const { antenna, feeds, receiver, sky } = study.setup;
  const antennaK = antenna.request.physicalTemperature ?? ROOM_K;
  const isUsed = 'cases' in study.request || usesSharedReceiver(feeds.map(({ feed }) => feed));
  const shared = isUsed ? inEffect(receiver) : undefined;
  const conditions = [
    ...inputsOf(study, 'Receiver', inputValues(schemaAt(['receiver']), shared, ['receiver'])),
    ...inputsOf(study, 'Antenna', [
      {
        path: ['antenna', 'physicalTemperature'],
        label: 'Physical temperature',
        text: withUnit(rounded(antennaK, 5), 'K'),
        hasDefault: true,
      },
    ]),
    ...inputsOf(study, 'Sky', inputValues(schemaAt(['sky']), sky, ['sky'])),
  ];
  return [
    ...antennaInputs(study),
    ...feeds.flatMap((feed, index) => feedInputs(study, feed, index)),
    ...(study.request.kind === 'deck' ? [] : conditions),
    ...studyInputs(study),
  ];
}

/** Such as `Parameter scan`. */
export function kindTitle(kind: string): string {
  return branchOf(schemaAt(['study']), { kind }).title ?? kind;
}

/** The telescope and its feeds in a sentence or two. */
export function modelSentence({ setup: { antenna, feeds } }: Study): string {
  const { shape, diameter, vertexDistance, offset } = antenna.reflector;
  const fields = schemaAt(['antenna']).properties!;
  const size = withUnit(rounded(diameter, 4), 'm');
  const offAxis = offset ? `, offset by ${withUnit(rounded(offset, 4), 'm')}` : '';
  const dish =
    shape === 'disk'
      ? `flat disk of ${size}`
      : `paraboloid of ${size} and f/D ${rounded(vertexDistance / diameter)}${offAxis}`;
  const parts = Object.entries(antenna.parts).map(([name, part]) =>
    name === 'struts' && 'count' in part ? counted(part.count, 'strut') : lowered(fields[name].title ?? name),
  );
  if (antenna.sheets) parts.push(counted(antenna.sheets.length, 'sheet part'));
  const files = listed(antenna.surfaces?.map(({ file }) => file) ?? []);
  if (antenna.surfaces && !antenna.hasOnlySurfaces) parts.push(`the surfaces of ${files}`);
  const built = antenna.hasOnlySurfaces ? `The surfaces of ${files}` : `A ${dish}`;
  const telescope = antenna.imported ? `The wires of ${antenna.imported.deck.file}` : built;
  const structure = antenna.feedsAlone ? 'No telescope' : telescope;
  const fed = feeds.map(({ feed }) => {
    const kind = lowered(branchOf(schemaAt(['feeds']).items!, feed).title ?? feed.kind);
    const element = feed.element
      ? `from ${feed.element.deck.file}`
      : feed.length === 0
        ? 'of sheet metal'
        : `${lengthText(feed.length)} tip to tip`;
    const metal =
      feed.sheets?.length && !isFedOnSheet(feed) ? `, with ${counted(feed.sheets.length, 'sheet part')}` : '';
    return `${kind} (${element}${metal}${feed.active === false ? ', idle' : ''})`;
  });
  const grouped = [...Map.groupBy(fed, (text) => text)].map(([text, { length }]) =>
    length > 1 ? `${length} × ${text}` : text,
  );
  const feedText = fed.length > 0 ? ` ${fed.length > 1 ? 'Feeds' : 'Feed'}: ${listed(grouped)}.` : '';
  return `${structure}${parts.length > 0 ? `, with ${listed(parts)}` : ''}.${feedText}`;
}
