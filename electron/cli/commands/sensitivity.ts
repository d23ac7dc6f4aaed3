import { Option, type Command } from 'commander';
import { computing, printing } from './computing.ts';
import { withMapOptions } from './sky-options.ts';

export function addSensitivityCommands(program: Command): void {
  const sefd = computing(program, 'sefd <deck>', 'find the sensitivity of a NEC-2 deck, looking along +z')
    .requiredOption('--ports <list>', 'where the receivers are, as tag:segment, such as 1:6,2:6')
    .option('--load <ohms>', 'impedance of each receiver', '100')
    .option('--t-int <kelvins>', 'internal noise temperature of each receiver', '250')
    .addOption(
      new Option('--amplifier <file>', 'a Touchstone file with a noise block, or a table of noise').conflicts('tInt'),
    )
    .addOption(
      new Option('--receiver <file>', 'a study file, or just its receiver: block, with the whole front end').conflicts([
        'load',
        'tInt',
        'amplifier',
      ]),
    )
    .option('--t-antenna <kelvins>', "physical temperature of the deck's loads, wires and lines", '290')
    .option(
      '--sky <map.fits>',
      'a FITS map, or galaxy for the built-in sky; the target is at the zenith, +x toward north',
    )
    .option('--ra <degrees>', "the target's J2000 right ascension")
    .option('--dec <degrees>', "the target's J2000 declination");
  withMapOptions(sefd, 'sky-')
    .option('--touchstone <file>', "write the ports' S-parameters against 50 Ω")
    .action(async (file, options) => (await import('../sefd.ts')).sefd(file, options));

  const sky = printing(
    program,
    'sky <map.fits>',
    'show how a sky map is read: its frame, unit, coverage and bright sources',
  ).option('-o, --output <file>', 'save its picture, as pdf, svg or png');
  withMapOptions(sky, '').action(async (file, options) => (await import('../sky.ts')).sky(file, options));
}
