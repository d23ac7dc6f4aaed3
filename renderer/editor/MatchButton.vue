<!-- Designs the network that gives a feed the least SEFD over the study's band, and writes it into the model. -->
<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { reactive, useTemplateRef } from 'vue';
import { decibels } from '../../engine/math/numbers.ts';
import { counted, db, jansky } from '../../engine/report/words.ts';
import type { StudyResult } from '../../engine/studies/index.ts';
import { ladderText } from '../../engine/studies/noise-match/present.ts';
import { useNotices } from '../app/notices.ts';
import { valueAt } from '../form/paths.ts';
import RadioChoice from '../ui/RadioChoice.vue';
import { ownSweep, withDesign } from './design.ts';
import DesignDialog from './DesignDialog.vue';
import { useEditor } from './editor-store.ts';

const PLACES = { amplifier: 'Next to the amplifier', antenna: 'Next to the antenna' };
const SERIES = { E6: 'E6', E12: 'E12', E24: 'E24' };
const COUNTS = { 2: 'Two parts', 3: 'Up to three', 4: 'Up to four' };
const QUALITIES = { inductorQ: 'Q of inductors', capacitorQ: 'Q of capacitors' };

/** `feed` is counted from 1. */
const props = defineProps<{ feed: number }>();
const editor = useEditor();
const notices = useNotices();
const dialog = useTemplateRef('dialog');
const asked = reactive({ place: 'amplifier', series: 'E12', mostParts: '4', inductorQ: '50', capacitorQ: '300' });

function study(): { kind: 'noise-match' } & Record<string, unknown> {
  const { frequencies, method } = ownSweep(editor.document);
  const [mostParts, inductorQ, capacitorQ] = [asked.mostParts, asked.inductorQ, asked.capacitorQ].map(
    (text) => Number(text) || text,
  );
  const sweep = { frequencies, method, interpolation: valueAt(editor.document, ['study', 'interpolation']) };
  return { kind: 'noise-match', feed: props.feed, ...sweep, ...asked, mostParts, inductorQ, capacitorQ };
}

function take(result: StudyResult): void {
  if (result.kind !== 'noise-match' || !result.isBetter) return;
  const { start, designs, chosen, replaced } = result;
  const design = designs[chosen];
  editor.replace(withDesign(editor.document, design.changes));
  const gain = db(decibels(start.meanSefdJy / design.meanSefdJy));
  notices.confirm(
    `Added ${ladderText(design)}${replaced > 0 ? `, in place of ${counted(replaced, 'part')}` : ''}. ` +
      `The band-mean SEFD falls by ${gain}, to ${jansky(design.meanSefdJy)}.`,
  );
}
</script>

<template>
  <NButton size="small" :disabled="editor.problems.length > 0" @click="dialog?.open()">
    Design a matching network
  </NButton>
  <DesignDialog ref="dialog" v-slot="{ isBusy }" label="Matching network" action="Design" :study="study" @done="take">
    <h2>Design a matching network</h2>
    <p class="muted">
      Finds the inductors and capacitors that give the least SEFD over the study's frequencies, and writes them into the
      model in place of those at that end of the network. It takes one sweep.
    </p>
    <fieldset class="stack" :disabled="isBusy">
      <RadioChoice v-model="asked.place" label="Place" :titles="PLACES" />
      <RadioChoice v-model="asked.mostParts" label="Most parts" :titles="COUNTS" />
      <RadioChoice v-model="asked.series" label="Standard values" :titles="SERIES" />
      <div class="row">
        <label v-for="(label, key) in QUALITIES" :key="key" class="grow">
          {{ label }}
          <NInput v-model:value="asked[key]" placeholder="" :input-props="{ 'aria-label': label }" />
        </label>
      </div>
    </fieldset>
  </DesignDialog>
</template>

<style scoped>
fieldset {
  margin: 0;
  padding: 0;
  border: 0;
}
</style>
