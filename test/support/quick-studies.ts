import { DIPOLE_74, SMALL_TELESCOPE, studyDocument } from './study.ts';

/** Its 60 cm grid breaks NEC-2's guideline of λ/10 at 74 MHz. */
const antenna = { reflector: { diameter: '5 m', fOverD: 0.4 }, mesh: { pitch: '60 cm' } };
/** Cut into three segments, which breaks the same guideline wherever the dipole is solved. */
const dipole = { kind: 'dipole', ...DIPOLE_74, segments: 3 };
const ring = { ...dipole, kind: 'ring', distance: '1.2 m' };
const frequencies = ['66 MHz', '74 MHz'];

const DECK = 'CE\nGW 1 3 0 0 -1 0 0 1 0.002\nGE\nEX 0 1 2 0 1\nFR 0 2 0 0 66 8\nRP 0 3 1 1000 0 0 45 0\nEN\n';

const studies = {
  sensitivity: [{ frequencies }],
  comparison: [{ frequencies, cases: [{ name: 'a' }, { name: 'b', receiver: { load: '50 ohm' } }] }],
  tune: [{ frequency: '74 MHz' }],
  scan: [{ frequencies, parameter: 'feeds[0].length', values: ['1.8 m', '2 m'] }],
  components: [
    { frequencies: ['74 MHz'], configurations: [[], ['mount']] },
    { antenna: { ...antenna, mount: SMALL_TELESCOPE.mount } },
  ],
  convergence: [{ frequencies: ['74 MHz'] }],
  assumptions: [
    { frequencies: ['74 MHz'] },
    { antenna: { ...antenna, preset: 'wsrt', reflector: { diameter: '5 m' }, struts: false } },
  ],
  'receiver-noise': [{ frequencies }],
  'method-overlay': [{ frequencies, methods: ['mom', 'hybrid', 'po+utd'] }],
  'focal-field': [{ frequencies: ['74 MHz'], methods: ['mom', 'po'], maps: false }],
  blockage: [
    {
      frequency: '200 MHz',
      cases: [{ name: 'a' }, { name: 'b', feeds: [{ ...ring, z: '-1.5 m' }] }],
    },
    {
      antenna: {
        reflector: SMALL_TELESCOPE.reflector,
        subreflector: SMALL_TELESCOPE.subreflector,
        secondaryFocus: { radius: '0 m', z: '-3 m' },
      },
      // Too thick for a thin wire at the frequency of the beam.
      feeds: [{ ...dipole, radius: '3 cm', at: ['0 m', '0 m', '-1 m'] }],
    },
  ],
  'grid-leakage': [
    { frequency: '74 MHz', grids: [{ pitch: '60 cm', wireRadius: '5 cm' }] },
    { antenna: { reflector: { shape: 'disk', diameter: '5 m', distance: '1 m' } } },
  ],
  pointing: [{ frequencies, allSky: false }, { sky: { target: 'cyg-a', site: 'vla' } }],
  track: [{ frequencies, target: 'cyg-a', site: 'vla', date: '2026-07-15', step: '1 h' }, { sky: { map: 'galaxy' } }],
  combiner: [{ frequencies, nulls: [{ theta: '55 deg', phi: '20 deg' }] }, { feeds: [ring] }],
  beam: [{ frequency: '74 MHz' }],
  'load-match': [{ frequencies }],
  'noise-match': [{ frequencies }],
  optimise: [
    { frequencies, blockage: 'none', designs: 4, free: [{ parameter: 'feeds[0].length', from: '1.6 m', to: '2.2 m' }] },
  ],
  tolerance: [{ frequencies, trials: 3 }, { feeds: [ring] }],
  array: [{ frequencies, antennas: 27, bandwidth: '4 MHz', integration: '1 h' }],
  deck: [{}, { antenna: { wires: { deck: { file: 'dipole.nec', text: DECK } } }, feeds: [] }],
};

/** A study of each kind that takes well under a second, and that makes the solver warn of its segments. */
export const QUICK_STUDIES = Object.entries(studies).map(([kind, [block, changes]]) =>
  studyDocument({ antenna, feeds: [dipole], study: { kind, ...block }, ...changes }),
);
