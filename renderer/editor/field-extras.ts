/** What the editor adds to fields of the form. Each component is given the field's `path`. */
import type { Component } from 'vue';
import { formatPath, type FieldPath } from '../../engine/errors.ts';
import type { Place } from '../form/form.ts';
import ReceiverChain from './ReceiverChain.vue';
import ResonantLength from './ResonantLength.vue';
import TuneButton from './TuneButton.vue';
import VaryButton from './VaryButton.vue';

/** `field` is matched against a path such as `feeds[0].length`. */
const FIELD_EXTRAS: { field: RegExp; place: Place; component: Component }[] = [
  { field: /\]\.resonantAt$/, place: 'below', component: ResonantLength },
  { field: /^feeds\[\d+]\.length$/, place: 'caption', component: TuneButton },
  { field: /(^|\]\.)receiver$/, place: 'above', component: ReceiverChain },
  { field: /^(feeds|antenna|receiver|sky)\b/, place: 'caption', component: VaryButton },
];

export function fieldExtras(path: FieldPath, place: Place): Component[] {
  const text = formatPath(path);
  return FIELD_EXTRAS.filter((each) => each.place === place && each.field.test(text)).map((each) => each.component);
}
