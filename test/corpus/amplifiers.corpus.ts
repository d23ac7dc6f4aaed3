// Two makers' transistors behind five dipoles: the amplifier's term of the budget against scikit-rf's noise figure.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/study.ts';

/** Some of the frequencies are rows of the noise block, and some lie between. */
const FILES = { 'BFU520_05V0_010mA_NF_SP.s2p': [400, 433, 450], 'SAV_541_S2_3V_60mA.s2p': [500, 580, 700] };
const LENGTHS_WAVELENGTHS = [0.35, 0.44, 0.48, 0.6, 0.8];

const SCRIPT = `
import json, sys, numpy as np, skrf
network = skrf.Network(sys.argv[1])
cases = json.loads(sys.argv[2])
at = lambda mhz: network.interpolate(skrf.Frequency.from_f([mhz, mhz + 1], unit='mhz'))
print(json.dumps([10 * np.log10(np.real(at(mhz).nf(complex(r, x))[0])) for mhz, r, x in cases]))`;

export async function check(shared, report) {
  for (const [file, frequenciesMHz] of Object.entries(FILES)) {
    const path = join(shared, 'measured', 'amplifiers', file);
    const points = [];
    for (const wavelengths of LENGTHS_WAVELENGTHS) {
      const result = await run({
        antenna: { feedsAlone: true },
        feeds: [{ kind: 'dipole', length: `${(300 * wavelengths) / frequenciesMHz[0]} m`, radius: '1 mm' }],
        receiver: { amplifier: { file, text: readFileSync(path, 'latin1') } },
        study: { kind: 'sensitivity', frequencies: frequenciesMHz.map((each) => `${each} MHz`) },
      });
      points.push(...result.points);
    }
    const sources = points.map(({ frequencyMHz, ports }) => [frequencyMHz, ...ports[0].impedanceOhm]);
    const python = process.env.DISHWRIGHT_SKRF_PYTHON ?? '/usr/bin/python3';
    const printed = execFileSync(python, ['-c', SCRIPT, path, JSON.stringify(sources)], { encoding: 'utf8' });
    const theirs = JSON.parse(printed.trim().split('\n').at(-1));
    // The budget is on the scale of the pattern's integral, which differs from the input power by the power balance.
    const ours = points.map(
      ({ budget, powerBalance }) => 10 * Math.log10(1 + (budget.amplifierK * powerBalance) / 290),
    );
    const worstDb = Math.max(...ours.map((figure, i) => Math.abs(figure - theirs[i])));
    const span = `${Math.min(...theirs).toFixed(2)} to ${Math.max(...theirs).toFixed(2)} dB`;
    report(
      `the noise figure of ${file}`,
      worstDb < 1e-4,
      `within ${worstDb.toExponential(1)} dB of scikit-rf's ${span}`,
    );
  }
}
