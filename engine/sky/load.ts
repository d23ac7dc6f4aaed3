import type { Context, FileFinder, NamedFile } from '../context.ts';
import { digestOf, digestOfBytes } from '../digest.ts';
import { InputError } from '../errors.ts';
import { galaxy, uniformSky } from './galaxy.ts';
import { mapSettingsFields, mapSettingsSchema, type ParsedMapSettings } from './map-settings.ts';
import { openSkyMap, type Sky, type SkyMap } from './map.ts';
import type { Observation } from './observation.ts';

const BUILT_IN = new Map([
  ['galaxy', galaxy],
  ['cane', uniformSky],
]);

/** A run has one finder, and fetches, digests and reads each map once. */
const made = new WeakMap<FileFinder, Map<string, Promise<unknown>>>();

async function oncePerRun<Made>(files: FileFinder, key: unknown[], make: () => Promise<Made>): Promise<Made> {
  const known = made.get(files) ?? new Map<string, Promise<unknown>>();
  const name = JSON.stringify(key);
  made.set(files, known.set(name, known.get(name) ?? make()));
  try {
    return (await known.get(name)) as Made;
  } catch (error) {
    throw error instanceof InputError && error.path.length === 0
      ? new InputError(error.message, ['sky', 'map'])
      : error;
  }
}

const fileOf = (files: FileFinder, map: string): Promise<NamedFile> =>
  oncePerRun(files, ['file', map], () => files(map));

/** The settings that are `given` come before those that are stored with the map. */
export function findSkyMap(files: FileFinder, map: string, given: ParsedMapSettings): Promise<SkyMap> {
  const own = Object.entries(given).filter(([key, value]) => key in mapSettingsFields && value !== undefined);
  return oncePerRun(files, ['map', map, own], async () => {
    const { bytes, settings } = await fileOf(files, map);
    return openSkyMap(bytes, map, { ...mapSettingsSchema.parse(settings ?? {}), ...Object.fromEntries(own) });
  });
}

/** In any letter case, unless a map of the user's has that very name. */
async function builtInNamed(map: string, files: FileFinder | undefined): Promise<Sky | undefined> {
  const sky = BUILT_IN.get(map.toLowerCase());
  if (!sky || BUILT_IN.has(map) || !files) return sky;
  return fileOf(files, map).then(
    () => undefined,
    (error: unknown) => (error instanceof InputError ? sky : Promise.reject(error)),
  );
}

export async function loadSky(observation: Observation, { files, warn }: Context): Promise<Sky> {
  const builtIn = await builtInNamed(observation.map, files);
  if (builtIn) return builtIn;
  if (!files) throw new InputError(`there is no map "${observation.map}"`, ['sky', 'map']);
  const { sky, warnings } = await findSkyMap(files, observation.map, observation);
  for (const warning of warnings) warn(warning);
  return sky;
}

/** For each map that an observation anywhere in `input` names, a digest of its file and its stored settings. */
export function mapDigestsIn(input: unknown, { files }: Context): Promise<string[]> {
  if (!files) return Promise.resolve([]);
  const maps = new Set<string>();
  JSON.stringify(input, (key, value: unknown) => {
    if (key === 'map' && typeof value === 'string' && !BUILT_IN.has(value)) maps.add(value);
    return value;
  });
  const digest = async (map: string): Promise<string> => {
    if (await builtInNamed(map, files)) return '';
    const { bytes, settings } = await fileOf(files, map);
    return digestOf([await digestOfBytes(bytes), settings]);
  };
  return Promise.all([...maps].map((map) => oncePerRun(files, ['digest', map], () => digest(map))));
}
