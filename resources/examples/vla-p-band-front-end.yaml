# It takes about three minutes on two cores.
format: 1
name: VLA P band with a front end
description: >-
  The P-band dipoles from 230 to 470 MHz, each with a balun, a cable, a matching network and a low-noise amplifier.
  The front end is invented, and is not NRAO's. The subreflector's height is fitted, as in "VLA P band".
antenna:
  preset: vla
  subreflector: { vertexZ: -0.38 m } # Fitted
feeds:
  - { kind: crossed-dipoles, at: { inFrontOfSubreflector: 0.23 m }, resonantAt: 327 MHz, radius: 2.38 mm }
receiver:
  network:
    - balun: { ratio: 2, loss: 0.2 dB }
    - line: { type: LMR-400, length: 0.3 m }
    - series: { inductance: 12 nH, q: 50 } # These two are what a noise-match study designs
    - shunt: { capacitance: 1.5 pF, q: 300 }
  amplifier: { minimumTemperature: 25 K, noiseResistance: 6 ohm, optimumImpedance: 150+60j ohm }
  load: 50 ohm
sky: { map: cane, ground: 290 K }
study:
  kind: sensitivity
  frequencies: { from: 230 MHz, to: 470 MHz, step: 20 MHz }
  method: hybrid
