format: 1
name: VLA optimised double ring
description: The most sensitive design of the long search, with no more blockage than the dissertation's double ring.
antenna: { preset: vla }
feeds:
  - { kind: strut-ring, length: 2.6 m, radius: 1.906 mm, z: -1.8 m, edge: inner, offset: 0.4 m }
  - { kind: strut-ring, length: 2.493 m, radius: 1.906 mm, z: -1.5 m, edge: inner, offset: -0.8 m }
receiver: { load: 319.9 ohm, internalTemperature: 250 K }
sky: cane
study: { kind: sensitivity, frequencies: [50 MHz, 56 MHz, 62 MHz, 68 MHz, 74 MHz, 80 MHz, 88 MHz], method: mom }
