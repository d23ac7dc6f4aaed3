/** The `antenna:` block: a reflector and its parts, given in full or as overrides on a preset. */
import { z } from 'zod';
import { InputError } from '../errors.ts';
import { quantity } from '../formats/quantity-fields.ts';
import { cornersOf, triangleCount } from '../geometry/sheets.ts';
import type { WireModel } from '../geometry/wires.ts';
import { range } from '../math/numbers.ts';
import type { Vec3 } from '../math/vector.ts';
import { bondsField, type Bond } from './bonds.ts';
import { telescopeDeckSchema, telescopeModel, type TelescopeDeck } from './deck-models.ts';
import { derivedStruts, derivedSubreflector } from './derived-parts.ts';
import { partSchemas, type PartName, type Parts } from './parts.ts';
import { presets } from './presets.ts';
import { ROOM_K } from './receiver.ts';
import { surfaceHeight, surfaceSlope, type Reflector } from './reflector.ts';
import { hasPort, sheetPartsField, type SheetPart } from './sheet-parts.ts';
import { outlineOfSurfaces, surfacesField, type Surface } from './surfaces.ts';

export { surfaceHeight, surfaceSlope, type Reflector };

const reflectorSchema = z
  .strictObject({
    shape: z
      .enum(['paraboloid', 'disk'])
      .meta({ title: 'Shape', description: 'By default a paraboloid. A disk is flat.' }),
    diameter: quantity('length').meta({ title: 'Diameter' }),
    fOverD: z.number().min(0.1).max(10).meta({ title: 'f/D', description: 'Focal length over diameter.' }),
    focalLength: quantity('length').meta({ title: 'Focal length', description: 'In place of f/D.' }),
    offset: quantity('length', 'non-negative').meta({
      title: 'Offset',
      description:
        "From the parent paraboloid's axis to the aperture's centre, along +x. The diameter is the projected aperture's.",
    }),
    distance: quantity('length').meta({ title: 'Distance', description: 'Of a flat disk, below the origin.' }),
  })
  .partial()
  .meta({ title: 'Reflector' });

const meshSchema = z
  .strictObject({
    kind: z.enum(['sector', 'square', 'triangles']).meta({
      title: 'Kind',
      description:
        "sector, the default, is a wire grid of rings and spokes, and solves fastest; square is the dissertation's; triangles makes the reflectors solid sheets.",
    }),
    pitch: quantity('length').meta({
      title: 'Pitch',
      description:
        "Between the wires, or the triangles' edge. By default λ/10 for wires and λ/8 for triangles, or less on a small dish.",
    }),
    wireRadius: quantity('length').meta({
      title: 'Wire radius',
      description: 'Of a wire grid. By default 0.123 of its pitch.',
    }),
  })
  .partial()
  .meta({ title: 'Mesh' });

const secondaryFocusSchema = z
  .strictObject({
    radius: quantity('length', 'non-negative').meta({
      title: 'Distance from the axis',
      description: 'Toward −x, where the tilted subreflector faces.',
    }),
    z: quantity('length', 'any').meta({ title: 'Height z' }),
  })
  .meta({
    title: 'Secondary focus',
    description:
      'Where the high-frequency horn is, for blockage and for the shape of a subreflector that has no profile.',
    examples: [{ radius: '0 m', z: '-7 m' }],
  });

function switchable<Shape extends z.ZodRawShape>(
  part: z.ZodObject<Shape, z.core.$strict>,
): z.ZodOptional<z.ZodUnion<[z.ZodBoolean, ReturnType<typeof part.partial>]>> {
  return z.union([z.boolean(), part.partial()]).meta({ title: part.meta()?.title }).optional() as never;
}

export const antennaSchema = z
  .strictObject({
    preset: z
      .enum(Object.keys(presets))
      .meta({ title: 'Telescope', description: 'Supplies every dimension that is not given here.' })
      .optional(),
    feedsAlone: z
      .boolean()
      .meta({
        title: 'Feeds alone',
        description: 'Leaves out the whole telescope, and solves the feeds in free space.',
      })
      .optional(),
    reflector: reflectorSchema.optional(),
    mesh: meshSchema.optional(),
    subreflector: switchable(partSchemas.subreflector),
    struts: switchable(partSchemas.struts),
    supportWires: switchable(partSchemas.supportWires),
    mount: switchable(partSchemas.mount),
    feedAssembly: switchable(partSchemas.feedAssembly),
    sheets: sheetPartsField.optional(),
    bonds: bondsField.optional(),
    secondaryFocus: secondaryFocusSchema.optional(),
    wires: telescopeDeckSchema.optional(),
    surfaces: surfacesField.optional(),
    physicalTemperature: quantity('temperature', 'non-negative')
      .meta({
        title: 'Physical temperature',
        description: `Of the antenna's losses: loads, resistive wire, lines and idle ports. By default ${ROOM_K} K.`,
      })
      .optional(),
  })
  .meta({ title: 'Antenna' });

const PART_NAMES = Object.keys(partSchemas) as PartName[];

type AntennaRequest = z.output<typeof antennaSchema>;
type ReflectorRequest = z.output<typeof reflectorSchema>;

export type MeshRequest = z.output<typeof meshSchema>;

export interface Antenna {
  reflector: Reflector;
  mesh: MeshRequest;
  /** The parts that are switched on. */
  parts: Partial<Parts>;
  /** Every part whose dimensions are known, on or off. Feeds are placed by these, so a switch never moves a feed. */
  dimensions: Partial<Parts>;
  sheets?: SheetPart[];
  bonds: Bond[];
  /** Whether the telescope only places the feeds, and is left out of the model. */
  feedsAlone?: boolean;
  /** How many times finer than usual every part and feed is meshed, in a check of the mesh. */
  refinement?: number;
  /** Where the high-frequency horns are. */
  secondaryFocus?: Vec3;
  /** A deck's wires, which stand in place of the reflector's mesh. */
  imported?: TelescopeDeck;
  /** Metal from mesh files. */
  surfaces?: Surface[];
  /** Whether those stand in place of the reflector, which is then only the disk that covers them. */
  hasOnlySurfaces?: true;
  /** The block that this was made from. */
  request: AntennaRequest;
}

function resolveReflector(base: ReflectorRequest, own: ReflectorRequest): Reflector {
  const fail = (key: string, cause: string): never => {
    throw new InputError(cause, ['antenna', 'reflector', key]);
  };
  const shape = own.shape ?? base.shape ?? 'paraboloid';
  const diameter = own.diameter ?? base.diameter ?? fail('diameter', 'is missing; give it, or name a preset');
  if (shape === 'disk') {
    for (const key of ['fOverD', 'focalLength', 'offset'] as const)
      if (own[key]) fail(key, 'does not apply to a flat disk');
    return { shape, diameter, vertexDistance: own.distance ?? fail('distance', 'is missing; a flat disk needs it') };
  }
  if (own.distance) fail('distance', 'applies to a flat disk only; a paraboloid takes fOverD or focalLength');
  if (own.fOverD && own.focalLength) fail('focalLength', 'is given beside fOverD; keep one of the two');
  const { fOverD, focalLength } = own.fOverD || own.focalLength ? own : base;
  const vertexDistance = focalLength ?? diameter * (fOverD ?? fail('fOverD', 'is missing'));
  const offset = own.offset ?? base.offset;
  return { shape, diameter, vertexDistance, ...(offset ? { offset } : {}) };
}

/** The disk that covers a deck's wires, from which its aperture is reckoned. */
function outlineOf({ wires, sheets = [] }: WireModel): Reflector {
  const corners = sheets.flatMap((sheet) => range(triangleCount([sheet])).flatMap((each) => cornersOf(sheet, each)));
  const ends = wires.flatMap(({ from, to }) => [from, to]).concat(corners);
  const diameter = 2 * ends.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 1e-3);
  return { shape: 'disk', diameter, vertexDistance: -ends.reduce((lowest, [, , z]) => Math.min(lowest, z), Infinity) };
}

function overridesIn(part: boolean | object | undefined): object {
  return typeof part === 'object' ? part : {};
}

/** Where a study of the feeds alone names no telescope. It is never meshed. */
const NO_REFLECTOR = { shape: 'disk', diameter: 10, distance: 10 } as const;

export function resolveAntenna(own: AntennaRequest): Antenna {
  const ported = own.sheets?.findIndex(hasPort) ?? -1;
  if (ported >= 0)
    throw new InputError("belongs on a feed's sheet, not the antenna's", ['antenna', 'sheets', ported, 'port']);
  if (!own.feedsAlone) return { ...resolveTelescope(own), ...(own.sheets?.length ? { sheets: own.sheets } : {}) };
  const { reflector, mesh, dimensions } = resolveTelescope({
    reflector: own.preset ? undefined : NO_REFLECTOR,
    ...own,
  });
  return { reflector, mesh, dimensions, parts: {}, bonds: [], feedsAlone: true, request: own };
}

/** Lays the study's own values over its preset's, works out what follows from them, and checks that each part is complete. */
function resolveTelescope(own: AntennaRequest): Antenna {
  const base = antennaSchema.parse(own.preset ? presets[own.preset].antenna : {});
  if (own.wires && own.preset)
    throw new InputError('is given beside a preset; keep one of the two', ['antenna', 'wires']);
  const deck = own.wires && telescopeModel(own.wires);
  const surfaces = own.surfaces?.length ? own.surfaces : undefined;
  const hasOnlySurfaces = surfaces && !deck && !own.reflector && !base.reflector;
  const outline = hasOnlySurfaces ? outlineOfSurfaces(surfaces) : deck && !own.reflector && outlineOf(deck);
  const reflector = outline || resolveReflector(base.reflector ?? {}, own.reflector ?? {});
  const focus = own.secondaryFocus ?? base.secondaryFocus;
  const secondaryFocus: Vec3 | undefined = focus && [-focus.radius, 0, focus.z];
  const known = PART_NAMES.filter((name) => own[name] || base[name]);
  const axial = reflector.offset && known.find((name) => own[name] ?? base[name]);
  if (axial)
    throw new InputError('is built about the axis of a symmetric dish, and this reflector is offset; leave it out', [
      'antenna',
      axial,
    ]);
  const found: Record<string, object> = {};
  // The struts come last, since they end on the others.
  for (const name of known.toSorted((a, b) => Number(a === 'struts') - Number(b === 'struts'))) {
    const preset = overridesIn(base[name]);
    const given = overridesIn(own[name]);
    let part = { ...preset, ...given };
    if (name === 'subreflector') part = derivedSubreflector(part, reflector, focus);
    if (name === 'struts') part = derivedStruts(preset, given, reflector, found);
    const missing = Object.keys(partSchemas[name].shape).filter((key) => key !== 'tubeDiameter' && !(key in part));
    if (missing.length > 0)
      throw new InputError(`needs ${missing.join(', ')}, which no preset gives`, ['antenna', name]);
    found[name] = part;
  }
  const partsAmong = (names: PartName[]): Partial<Parts> =>
    Object.fromEntries(names.map((name) => [name, found[name]]));
  return {
    reflector,
    mesh: own.mesh ?? {},
    parts: partsAmong(known.filter((name) => own[name] ?? base[name])),
    dimensions: partsAmong(known),
    bonds: own.bonds ?? base.bonds ?? [],
    secondaryFocus,
    imported: own.wires,
    ...(surfaces && { surfaces }),
    ...(hasOnlySurfaces && { hasOnlySurfaces }),
    request: own,
  };
}

/** One block laid over another, field by field. */
export function overlayAntenna(base: AntennaRequest, changes: AntennaRequest): AntennaRequest {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(changes)) {
    const under = merged[key] as boolean | object | undefined;
    merged[key] =
      (typeof value === 'object' && !Array.isArray(value)) || value === true
        ? { ...overridesIn(under), ...overridesIn(value) }
        : value;
  }
  return merged;
}
