/** What follows from the answers, in words. */
import { LIGHT_SPEED_M_PER_S, megahertz } from '../../engine/constants.ts';
import { DEGREE, significant } from '../../engine/math/numbers.ts';
import type { Setup } from '../../engine/model/setup.ts';
import { stagesOf } from '../../engine/shop/receiver-stages.ts';
import { lowered } from '../../engine/report/words.ts';

const metres = (length: number): string => `${significant(length, 4)} m`.replace('-', '−');

export function workedOut({ antenna, receiver, feeds: [{ feed, placements }] }: Setup): Record<string, string> {
  const { reflector, parts, secondaryFocus } = antenna;
  const { struts, subreflector } = parts;
  const focalLength = reflector.vertexDistance;
  const rimDeg = (2 * Math.atan(reflector.diameter / (4 * focalLength))) / DEGREE;
  const rows: Record<string, string> = {
    Dish: `Focal length ${metres(focalLength)}; the rim is ${rimDeg.toFixed(1)}° off the axis`,
  };
  if (subreflector && secondaryFocus) {
    const magnification = (secondaryFocus[2] - subreflector.vertexZ) / subreflector.vertexZ;
    rows.Subreflector = `Hyperboloid, vertex at z = ${metres(subreflector.vertexZ)}; magnification ${significant(magnification)}`;
  }
  if (struts) {
    const length = Math.hypot(struts.footRadius - struts.topRadius, struts.topZ - struts.footZ);
    const end = subreflector ? "the subreflector's rim" : 'meet';
    rows.Struts = `${metres(length)} long, from z = ${metres(struts.footZ)} to ${end} at ${metres(struts.topZ)}`;
  }
  const z = placements.reduce((sum, { centre }) => sum + centre[2], 0) / placements.length;
  rows.Dipoles = `${metres(feed.length)} long, of radius ${significant(1000 * feed.radius)} mm, at z = ${metres(z)}`;
  if (feed.backing) rows.Backing = `${metres(feed.backing.width)} square, ${metres(feed.backing.distance)} behind them`;
  if (receiver.amplifier)
    rows.Receiver = stagesOf(receiver)
      .map((stage, i) => `${i > 0 ? lowered(stage.name) : stage.name} ${stage.value} (${stage.note})`)
      .join('; ');
  rows.Ripple = `The dish's echo repeats every ${significant(megahertz(LIGHT_SPEED_M_PER_S / (2 * focalLength)))} MHz`;
  return rows;
}
