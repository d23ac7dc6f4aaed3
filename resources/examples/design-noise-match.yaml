format: 1
name: A matching network for a dipole
description: >-
  The standard inductors and capacitors that give the least SEFD from 300 to 400 MHz, with a bare transistor
  on a 10 m dish.
antenna:
  reflector: { diameter: 10 m, fOverD: 0.4 }
feeds:
  - { kind: dipole, at: focus, resonantAt: 350 MHz, radius: 2 mm, backing: { width: 0.6 m, distance: 0.21 m } }
receiver:
  network:
    - balun: { ratio: 1, loss: 0.2 dB }
  amplifier: { minimumTemperature: 20 K, noiseResistance: 15 ohm, optimumImpedance: 400+200j ohm } # Invented
  load: 50 ohm
sky: { map: cane, ground: 290 K }
study:
  kind: noise-match
  frequencies: { from: 300 MHz, to: 400 MHz, step: 5 MHz }
  method: hybrid
