// The largest maps that are read, in a whole study, against healpy reading and degrading the same file.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { coldStudy, timed } from './process.ts';
import { megabytes, seconds, type Benchmark } from './row.ts';

const MOST_BYTES = 1.5e9;
const MAPS = [
  { what: 'ring, float32', file: 'ring.fits', options: 'dtype=np.float32' },
  { what: 'nested, float64, gzipped', file: 'nested.fits.gz', options: 'dtype=np.float64, nest=True' },
  { what: 'partial, float32', file: 'partial.fits', options: 'dtype=np.float32, partial=True' },
];

const writing = (file: string, options: string) => `
import healpy as hp, numpy as np, subprocess
sky = np.random.default_rng(1).uniform(1000, 3000, 12 * 2048**2)
sky[-2048**2:] = hp.UNSEEN
name = '${file}'.removesuffix('.gz')
hp.write_map(name, sky, coord='G', column_units='K', extra_header=[('FREQ', 74e6)], ${options})
if name != '${file}': subprocess.run(['gzip', '-1', name], check=True)`;

export const benchmarks: Benchmark[] = [
  {
    name: 'sky',
    async run({ folder }) {
      return MAPS.flatMap(({ what, file, options }) => {
        const map = join(folder, file);
        const python = (script: string) => timed(folder, ['/usr/bin/python3', '-c', script]);
        python(writing(map, options));
        const peer = python(`import healpy as hp; hp.ud_grade(hp.read_map('${map}'), 32)`);
        const ours = coldStudy(folder, {
          format: 1,
          antenna: { reflector: { diameter: '10 m', fOverD: 0.36 } },
          feeds: [{ kind: 'dipole', length: '1.94 m', radius: '2.38 mm' }],
          sky: { map, target: 'cyg-a' },
          study: { kind: 'sensitivity', frequencies: ['74 MHz'], method: 'mom' },
        });
        rmSync(map);
        const study = `SEFD under Nside 2048, ${what}`;
        return [
          {
            what: `${study}: time`,
            measured: seconds(ours.seconds),
            peer: `healpy ${seconds(peer.seconds)}`,
            ratio: ours.seconds / peer.seconds,
          },
          {
            what: `${study}: peak memory, to be within ${megabytes(MOST_BYTES)}`,
            measured: megabytes(ours.bytes),
            peer: `healpy ${megabytes(peer.bytes)}`,
            ratio: ours.bytes / peer.bytes,
            target: Number((MOST_BYTES / peer.bytes).toPrecision(3)),
          },
        ];
      });
    },
  },
];
