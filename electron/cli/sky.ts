import { basename } from 'node:path';
import { InputError } from '../../engine/errors.ts';
import { checkAgainst } from '../../engine/model/schema-errors.ts';
import { findSkyMap } from '../../engine/sky/load.ts';
import { mapSettingsSchema } from '../../engine/sky/map-settings.ts';
import { mapView, presentMap } from '../../engine/sky/map-view.ts';
import type { Figure } from '../../engine/report/presentation.ts';
import { extensionOf } from '../../resources/file-types.ts';
import { FIGURE_FORMATS } from '../export/request.ts';
import { filesBeside } from './input.ts';
import { byFlag, mapSettingsIn } from './map-options.ts';
import { tableText, type OutputOptions } from './output.ts';
import { requireWritable, save } from './save.ts';

async function saveFigure(figure: Figure, target: string): Promise<void> {
  const { drawFigure, toPdf, toPng, WIDTHS_MM } = await import('../export/figures.ts');
  const drawing = drawFigure(figure, WIDTHS_MM['two-column'], {});
  const format = extensionOf(target);
  save(target, [
    format === 'svg' ? drawing.svg : format === 'png' ? toPng(drawing) : await toPdf(drawing, figure.title),
  ]);
}

export async function sky(file: string, options: OutputOptions & { output?: string }): Promise<void> {
  const { output, json } = options;
  if (output && !FIGURE_FORMATS.some((format) => format === extensionOf(output)))
    throw new InputError(`the name must end in one of ${FIGURE_FORMATS.join(', ')}`, { file: output });
  if (output) requireWritable(output, file);
  const checked = checkAgainst(mapSettingsSchema, mapSettingsIn(options, ''));
  if (checked.problems) throw byFlag(checked.problems[0], '');
  const map = await findSkyMap(filesBeside('.'), file, checked.value).catch((error: unknown) => {
    throw error instanceof InputError ? byFlag(error, '') : error;
  });
  const view = mapView(map);
  const { figures, tables } = presentMap(view, basename(file));
  for (const warning of view.warnings) console.error(`Warning: ${warning}`);
  console.log(json ? JSON.stringify(view) : tables.map(tableText).join('\n\n'));
  if (output) await saveFigure(figures[0], output);
}
