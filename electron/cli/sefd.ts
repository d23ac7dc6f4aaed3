import { InputError } from '../../engine/errors.ts';
import { quantity } from '../../engine/formats/quantity-fields.ts';
import { deckIn } from '../../engine/model/deck-models.ts';
import { DEFAULT_RECEIVER, receiverSchema, type Receiver } from '../../engine/model/receiver.ts';
import { checkAgainst } from '../../engine/model/schema-errors.ts';
import { observationSchema, type Observation } from '../../engine/sky/observation.ts';
import { withChecks } from '../../engine/studies/common/present-checks.ts';
import { touchstoneOf } from '../../engine/studies/data-files.ts';
import { deckSensitivity, parsePorts } from '../../engine/studies/deck-sensitivity.ts';
import { recordedRun } from '../../engine/studies/recorded-run.ts';
import { presentSensitivity } from '../../engine/studies/sensitivity/present.ts';
import { filesBeside, readOption, readText } from './input.ts';
import { byFlag, mapSettingsIn } from './map-options.ts';
import { computeAndPrint, type ComputeOptions } from './output.ts';
import { readQuantity, withUnit } from './quantity-option.ts';
import { requireWritable, save } from './save.ts';

type SkyOptions = Partial<Record<'sky' | 'ra' | 'dec', string>>;

function skyOf(options: SkyOptions): 'cane' | Observation {
  const { sky, ra, dec } = options;
  const settings = mapSettingsIn(options, 'sky-');
  if (!sky && (ra ?? dec ?? Object.keys(settings)[0]))
    throw new InputError('--sky is missing; the other sky options need it');
  if (!sky) return 'cane';
  const checked = checkAgainst(observationSchema, {
    map: sky,
    target: { ra: ra && withUnit(ra, 'deg'), dec: dec && withUnit(dec, 'deg') },
    ground: '0 K',
    ...settings,
  });
  if (checked.problems) throw byFlag(checked.problems[0], 'sky-');
  return checked.value;
}

interface ReceiverOptions {
  load: string;
  tInt: string;
  amplifier?: string;
  receiver?: string;
}

async function receiverOf(options: ReceiverOptions): Promise<Receiver> {
  if (options.receiver) return (await import('./study-file.ts')).readReceiverFile(options.receiver);
  const load = readQuantity('--load', options.load, 'ohm', receiverSchema.shape.load);
  if (!options.amplifier) {
    const internalTemperature = readQuantity('--t-int', options.tInt, 'K', receiverSchema.shape.internalTemperature);
    return { ...DEFAULT_RECEIVER, load, internalTemperature };
  }
  return { ...DEFAULT_RECEIVER, load, amplifier: { file: options.amplifier, text: readText(options.amplifier) } };
}

export async function sefd(
  file: string,
  options: ComputeOptions & SkyOptions & ReceiverOptions & { ports: string; tAntenna: string; touchstone?: string },
): Promise<void> {
  const receiver = await receiverOf(options);
  const antennaK = readQuantity('--t-antenna', options.tAntenna, 'K', quantity('temperature', 'non-negative'));
  const sky = skyOf(options);
  const source = { file, text: readText(file) };
  const deck = deckIn(source);
  const ports = readOption('--ports', () => parsePorts(options.ports, deck));
  if (options.touchstone) requireWritable(options.touchstone, file);
  const result = await computeAndPrint(
    options,
    (runOptions) =>
      recordedRun('sensitivity', { ...runOptions, files: filesBeside('.') }, (context) =>
        deckSensitivity(source, ports, receiver, context, sky, antennaK),
      ),
    (found) => withChecks(presentSensitivity(found.points), found).tables,
  ).catch((error: unknown) => {
    throw error instanceof InputError && error.path[0] === 'sky' ? byFlag(error, 'sky-') : error;
  });
  if (options.touchstone) save(options.touchstone, [touchstoneOf(result.points)]);
}
