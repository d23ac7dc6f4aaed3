/** The cut list: tables of what to cut, where it goes, what holds it, and how near it comes to other things. */
import { DEGREE } from '../math/numbers.ts';
import { distance, type Vec3 } from '../math/vector.ts';
import { placePoint } from '../model/feeds/frame.ts';
import type { Column, Table } from '../report/presentation.ts';
import { detailsOf, frontEndsOf, stagesOf } from './receiver-stages.ts';
import { tableOf, type ColumnOf } from '../report/table.ts';
import { capitalised } from '../report/words.ts';
import { clearancesOf } from './clearances.ts';
import type { Design } from './design.ts';
import { lengthOf, type BuiltFeed } from './feeds.ts';
import { builderNotes, datumNote, meshNote, sheetNotes, structureNotes, toleranceNote } from './notes.ts';
import { droopOf, piecesOfFeed } from './pieces.ts';
import { sheetJointsOf } from './sheet-joints.ts';
import { blankOf, landmarksOf } from './sheet-parts.ts';
import { offAxis } from './structure.ts';
import { degreesOf, millimetres } from './words.ts';

function inMm<Item>(label: string, metres: (item: Item) => number | undefined, decimals = 1): ColumnOf<Item> {
  const cell = (item: Item): number | null => {
    const value = metres(item);
    return value === undefined ? null : millimetres(value);
  };
  return [{ label, unit: 'mm', decimals }, cell];
}

const inDegrees = (label: string): Column => ({ label, unit: '°', decimals: 1 });

const xyz = <Item>(point: (item: Item) => Vec3, prefix = ''): ColumnOf<Item>[] =>
  [...'xyz'].map((name, axis) => inMm(`${prefix}${name}`, (item: Item) => point(item)[axis]));

function dipoleTable(feeds: BuiltFeed[]): Table {
  const dipoles = feeds.flatMap(({ dipole, number, elements }) =>
    dipole ? { ...dipole, number, count: elements.length } : [],
  );
  return tableOf('dipoles', 'Dipoles', dipoles, [
    [{ label: 'Feed' }, ({ number }) => number],
    [{ label: 'Quantity' }, ({ count }) => count],
    inMm('Length along the wire', ({ driven }) => lengthOf(driven)),
    inMm('Span, tip to tip', ({ driven }) => distance(driven[0].from, driven.at(-1)!.to)),
    inMm('Diameter', ({ driven }) => 2 * driven[0].radius, 2),
    [inDegrees('Droop'), ({ driven }) => Number((droopOf(driven) / DEGREE).toFixed(3)) || null],
    inMm('Fold spacing', ({ links }) => links[0] && lengthOf([links[0]])),
  ]);
}

function pieceTable(feeds: BuiltFeed[]): Table {
  const pieces = feeds.flatMap((feed) => piecesOfFeed(feed).map((piece) => ({ ...piece, feed: feed.number })));
  return tableOf('pieces', 'Pieces to cut', pieces, [
    [{ label: 'Feed' }, ({ feed }) => feed],
    [{ label: 'Piece' }, ({ name }) => name],
    [{ label: 'Quantity' }, ({ quantity }) => quantity],
    inMm('Length', ({ length }) => length),
    inMm('Diameter', ({ diameter }) => diameter, 2),
    [{ label: 'Remarks' }, ({ remark }) => remark],
  ]);
}

function sheetTables(feeds: BuiltFeed[]): Table[] {
  const parts = feeds.flatMap(({ sheetParts }) => sheetParts.map((part) => ({ ...part, ...blankOf(part.given) })));
  const points = parts.flatMap(({ mark, given }) => landmarksOf(given).map((landmark) => ({ mark, ...landmark })));
  return [
    tableOf('sheets', 'Sheet metal to cut, one of each', parts, [
      [{ label: 'Part' }, ({ mark }) => mark],
      [{ label: 'Name' }, ({ given }) => given.name ?? null],
      [{ label: 'Shape' }, ({ given }) => capitalised(given.shape)],
      [{ label: 'Size', unit: 'mm' }, ({ size }) => size],
      [{ label: 'Flat blank', unit: 'mm' }, ({ flat }) => flat],
      [{ label: 'Area', unit: 'm²', decimals: 4 }, ({ areaM2 }) => Number(areaM2.toFixed(6))],
    ]),
    tableOf('sheet-places', "Places of the sheet metal, in its feed's frame", points, [
      [{ label: 'Part' }, ({ mark }) => mark],
      [{ label: 'Point' }, ({ point }) => point],
      ...xyz<(typeof points)[number]>(({ at }) => at),
    ]),
  ];
}

function fittingTable(feeds: BuiltFeed[]): Table {
  const fittings = feeds.flatMap((feed) => feed.fittings.map((fitting) => ({ ...fitting, feed })));
  return tableOf('fittings', 'Feed points, switches and loads, in the frame of one element', fittings, [
    [{ label: 'Feed' }, ({ feed }) => feed.number],
    [{ label: 'Fitting' }, ({ kind }) => kind],
    [{ label: 'Value' }, ({ value }) => value],
    inMm(
      'Along the wire from the centre',
      ({ feed: { dipole }, station }) => dipole && station - lengthOf(dipole.driven) / 2,
    ),
    ...xyz<(typeof fittings)[number]>(({ at }) => at),
    inMm('Segment', ({ segmentLength }) => segmentLength),
  ]);
}

function frontEndTable({ setup }: Design): Table {
  const stages = frontEndsOf(setup).flatMap((use) => stagesOf(use.receiver).map((stage) => ({ ...use, stage })));
  return tableOf('front-end', 'Front-end parts, from the antenna', stages, [
    [{ label: 'For' }, ({ feeds }) => capitalised(feeds)],
    [{ label: 'Part' }, ({ stage }) => stage.number ?? null],
    [{ label: 'Kind' }, ({ stage }) => stage.name],
    [{ label: 'Quantity' }, ({ ports }) => ports],
    [{ label: 'Value' }, ({ stage }) => stage.value],
    [{ label: 'Remarks' }, ({ stage }) => detailsOf(stage) || null],
  ]);
}

function deckTable(feeds: BuiltFeed[]): Table {
  const wires = feeds.flatMap(({ dipole, number, wires: own }) =>
    dipole ? [] : own.map((wire, index) => ({ number, wire, index })),
  );
  type Row = (typeof wires)[number];
  return tableOf('wires', 'Wires of the deck, in the frame of one element', wires, [
    [{ label: 'Feed' }, ({ number }) => number],
    [{ label: 'Wire' }, ({ index }) => `W${index + 1}`],
    inMm('Length', ({ wire }) => lengthOf([wire])),
    inMm('Diameter', ({ wire }) => 2 * wire.radius, 2),
    ...xyz<Row>(({ wire }) => wire.from, 'From '),
    ...xyz<Row>(({ wire }) => wire.to, 'To '),
  ]);
}

function coordinateTable({ feeds, datums }: Design): Table {
  const points: { name: string; point: string; at: Vec3; azimuth?: number; tilt?: number }[] = feeds.flatMap(
    ({ elements, dipole, backing, number }) => [
      ...elements.flatMap((element) => [
        {
          name: element.mark,
          point: 'Feed point',
          at: element.feedPoint,
          azimuth: element.azimuth,
          tilt: element.tilt,
        },
        ...(dipole ? [dipole.driven[0].from, dipole.driven.at(-1)!.to] : []).map((tip, side) => ({
          name: element.mark,
          point: side ? 'Tip (+)' : 'Tip (−)',
          at: placePoint(element, tip),
        })),
      ]),
      ...(backing ? [{ name: `Backing ${number}`, point: 'Centre', at: backing.centre }] : []),
    ],
  );
  return tableOf('coordinates', `Coordinates from the ${datums.a}`, points, [
    [{ label: 'Element' }, ({ name }) => name],
    [{ label: 'Point' }, ({ point }) => point],
    ...xyz<(typeof points)[number]>(({ at }) => at),
    inMm(`Above the ${datums.b}`, ({ at }) => (datums.b ? at[2] - datums.vertex[2] : undefined)),
    [inDegrees('Azimuth of the arms'), ({ azimuth }) => (azimuth === undefined ? null : degreesOf(azimuth))],
    [inDegrees('Then tilted about y'), ({ tilt }) => (tilt ? Number((tilt / DEGREE).toFixed(3)) : null)],
  ]);
}

function attachmentTable(design: Design): Table {
  const { feeds, legs } = design;
  const struts = legs.filter(({ role }) => role === 'struts');
  const strutAt = ([x, y]: Vec3): string | undefined =>
    struts.find(({ azimuth }) => Math.cos(azimuth - Math.atan2(y, x)) > 0.999)?.name;
  const points = [
    ...feeds.flatMap(({ ropes, elements }) =>
      ropes.flatMap((ends, index) =>
        ends.map((at) => ({ name: `Rope of ${elements[index].mark}`, joins: strutAt(at), at })),
      ),
    ),
    ...sheetJointsOf(design),
    ...legs.flatMap(({ name, foot, top, straps }) => [
      { name: `${name}, foot`, ...foot },
      { name: `${name}, top`, ...top },
      ...straps.map((at) => ({ name, joins: 'a bonding strap', at })),
    ]),
  ];
  return tableOf('attachments', 'Attachment points', points, [
    [{ label: 'Part' }, ({ name }) => capitalised(name)],
    [{ label: 'Attached to' }, ({ joins }) => capitalised(joins ?? 'nothing in the model')],
    ...xyz<(typeof points)[number]>(({ at }) => at),
    inMm('From the axis', ({ at }) => offAxis(at)),
  ]);
}

function toleranceTable({ tolerances }: Design): Table[] {
  if (!tolerances) return [];
  const rise = (label: string): Column => ({ label, unit: '%', decimals: 1 });
  return [
    tableOf('tolerances', `Tolerances, from ${tolerances.source}`, tolerances.points, [
      [{ label: 'Frequency', unit: 'MHz' }, ({ frequencyMHz }) => frequencyMHz],
      inMm('Position, RMS on each axis', () => tolerances.position),
      [{ label: 'Gain, RMS', unit: 'dB', decimals: 2 }, () => tolerances.gain],
      [inDegrees('Phase, RMS'), () => Number((tolerances.phase / DEGREE).toFixed(3))],
      [{ label: 'SEFD as designed', unit: 'kJy', decimals: 2 }, ({ sefdJy }) => sefdJy / 1000],
      [rise('Median rise'), ({ median }) => median],
      [rise('95th percentile rise'), ({ worst }) => worst],
    ]),
  ];
}

export function cutListOf(design: Design): Table[] {
  const { feeds, cautions } = design;
  const notes = new Set([
    ...cautions,
    datumNote(design),
    meshNote(design),
    ...feeds.flatMap(builderNotes),
    ...feeds.flatMap(sheetNotes),
    design.model.sheets?.length
      ? 'A clearance is to the surface of a wire, or to the nearest triangle of a sheet.'
      : 'A clearance is between the surfaces of the wires, including those of a grid that stands for a sheet.',
    ...structureNotes(design),
    toleranceNote(design),
  ]);
  return [
    pieceTable(feeds),
    ...sheetTables(feeds),
    dipoleTable(feeds),
    fittingTable(feeds),
    frontEndTable(design),
    deckTable(feeds),
    coordinateTable(design),
    attachmentTable(design),
    tableOf('clearances', 'Least clearances', clearancesOf(design), [
      [{ label: 'Element' }, ({ mark }) => mark],
      [{ label: 'To' }, ({ to }) => capitalised(to)],
      inMm('Gap', ({ gap }) => gap),
    ]),
    ...toleranceTable(design),
    tableOf('notes', 'Notes for the builder', [...notes], [[{ label: 'Note' }, (note) => note]]),
  ].filter(({ rows }) => rows.length > 0);
}
