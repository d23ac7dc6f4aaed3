// Every ladder of standard parts, tried by Thévenin's theorem. It shares no code with the engine's search.

const E12 = [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2];
const [INDUCTOR_Q, CAPACITOR_Q, ROOM_K] = [50, 300, 290];

/** A dipole in a 10 m dish from 300 to 400 MHz, behind an amplifier of `[Tmin, Rn, Ropt, Xopt]`. */
export function dipoleBehind([minimumK, resistance, re, im], stepMHz = 5) {
  return {
    format: 1,
    antenna: { reflector: { diameter: '10 m', fOverD: 0.4 } },
    feeds: [{ kind: 'dipole', resonantAt: '350 MHz', radius: '2 mm', backing: { width: '0.6 m', distance: '0.21 m' } }],
    receiver: {
      amplifier: {
        minimumTemperature: `${minimumK} K`,
        noiseResistance: `${resistance} ohm`,
        optimumImpedance: `${re}${im < 0 ? '' : '+'}${im}j ohm`,
      },
    },
    sky: { map: 'cane', ground: '290 K' },
    study: {
      kind: 'noise-match',
      frequencies: { from: '300 MHz', to: '400 MHz', step: `${stepMHz} MHz` },
      method: 'hybrid',
    },
  };
}

/** Inductors of 1 to 1,000 nH and capacitors of 0.5 to 220 pF, each as Z in series and as Y in shunt. */
function partsAt(frequenciesMHz, every) {
  const values = [-1, 0, 1, 2, 3].flatMap((decade) =>
    E12.filter((_, i) => i % every === 0).map((digits) => digits * 10 ** decade),
  );
  const kinds = [
    { sizes: values.filter((nH) => nH >= 1 && nH <= 1000).map((nH) => 1e-9 * nH), q: INDUCTOR_Q, isSeries: true },
    { sizes: values.filter((pF) => pF >= 0.5 && pF <= 221).map((pF) => 1e-12 * pF), q: CAPACITOR_Q, isSeries: false },
  ];
  return [true, false].flatMap((isSeries, place) =>
    kinds.flatMap(({ sizes, q, isSeries: isOwnForm }, kind) =>
      sizes.map((size) => {
        const parts = frequenciesMHz.flatMap((mhz) => {
          const x = 2e6 * Math.PI * mhz * size;
          return isSeries === isOwnForm ? [x / q, x] : [1 / q, -1].map((each) => each / (x * (1 + 1 / q ** 2)));
        });
        return { isSeries, kind: 2 * place + kind, parts: Float64Array.from(parts) };
      }),
    ),
  );
}

/**
 * The least band-mean SEFD with each count of parts from 0, in dB over that with none. `points` are those of the bare
 * amplifier. `every` is 1 for the E12 values, and 2 for E6.
 */
export function exhaustiveDb(points, [minimumK, resistance, re, im], mostParts, every = 1) {
  const stock = partsAt(
    points.map(({ frequencyMHz }) => frequencyMHz),
    every,
  );
  const perOhm = (ROOM_K * resistance) / (re * re + im * im);
  // At each frequency: the source's R and X, its signal power, and its noise voltage squared over 4k.
  const start = points.flatMap(
    ({
      noiseMatch: {
        antennaOhm: [r, x],
      },
      budget,
    }) => {
      const amplifierK = minimumK + (perOhm * ((r - re) ** 2 + (x - im) ** 2)) / r;
      return [r, x, 1, (r * amplifierK * (budget.skyK + budget.groundK)) / budget.amplifierK];
    },
  );
  const states = Array.from({ length: mostParts + 1 }, () => Float64Array.from(start));
  const least = states.map(() => Infinity);
  function descend(depth, lastKind) {
    const from = states[depth];
    let product = 1;
    for (let at = 0; at < from.length; at += 4) {
      const noise = from[at + 3] + minimumK * from[at] + perOhm * ((from[at] - re) ** 2 + (from[at + 1] - im) ** 2);
      product *= noise / from[at + 2] / start[at + 3];
    }
    least[depth] = Math.min(least[depth], product);
    if (depth === mostParts) return;
    const to = states[depth + 1];
    for (const { isSeries, kind, parts } of stock) {
      // Neighbours in one arm are an inductor and a capacitor, in either order.
      if (kind >> 1 === lastKind >> 1 && kind <= lastKind) continue;
      for (let at = 0, i = 0; at < from.length; at += 4, i += 2) {
        const r = from[at];
        const x = from[at + 1];
        const a = parts[i];
        const b = parts[i + 1];
        // A shunt Y divides the source by 1 + Z·Y.
        const dr = isSeries ? 1 : 1 + r * a - x * b;
        const dx = isSeries ? 0 : r * b + x * a;
        const scale = 1 / (dr * dr + dx * dx);
        to[at] = isSeries ? r + a : (r * dr + x * dx) * scale;
        to[at + 1] = isSeries ? x + b : (x * dr - r * dx) * scale;
        to[at + 2] = from[at + 2] * scale;
        to[at + 3] = (from[at + 3] + ROOM_K * a * (isSeries ? 1 : r * r + x * x)) * scale;
      }
      descend(depth + 1, kind);
    }
  }
  descend(0, -2);
  return least.map((product) => (10 * Math.log10(product / least[0])) / points.length);
}

/** For each count of parts from two: by how many dB a study's design is worse than the best there is. */
export function shortfallsDb({ start, designs }, amplifier, every = 1) {
  const best = exhaustiveDb(start.points, amplifier, designs.length + 1, every);
  return designs.map(({ meanSefdJy }, i) => 10 * Math.log10(meanSefdJy / start.meanSefdJy) - best[i + 2]);
}
