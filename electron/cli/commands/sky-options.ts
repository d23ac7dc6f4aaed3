import type { Command } from 'commander';

/** For each setting of a map: its flag's name after the prefix, its argument and its help. */
export const MAP_FLAGS = {
  unit: ['unit', 'unit', 'what a value of 1 in the map stands for, such as "0.1 K"'],
  frequency: ['frequency', 'MHz', 'at which the map was made'],
  frame: ['frame', 'frame', 'galactic, j2000, b1950 or ecliptic'],
  ordering: ['ordering', 'ordering', 'ring or nested, for HEALPix'],
  spectralIndex: ['index', 'number', 'spectral index of the temperature; by default -2.55'],
  offset: ['offset', 'kelvins', 'the part of the map that is the same at every frequency'],
  monopole: ['monopole', 'kelvins', 'added to every pixel of a map that lacks its zero level'],
  blank: ['blank', 'number', 'the value that marks unobserved pixels, if it is not a usual one'],
  zeros: ['zeros', 'meaning', 'blank or cold'],
  column: ['column', 'name', 'the HEALPix column that holds the brightness'],
};

export function withMapOptions(command: Command, prefix: string): Command {
  for (const [name, argument, help] of Object.values(MAP_FLAGS))
    command.option(`--${prefix}${name} <${argument}>`, help);
  return command;
}
