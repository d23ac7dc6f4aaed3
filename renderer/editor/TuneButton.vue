<!-- Beside a feed's length: finds the one that is resonant on the telescope, and writes it into the model. -->
<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import { megahertz } from '../../engine/constants.ts';
import type { FieldPath } from '../../engine/errors.ts';
import { significant } from '../../engine/math/numbers.ts';
import type { StudyResult } from '../../engine/studies/index.ts';
import { useNotices } from '../app/notices.ts';
import { valueAt } from '../form/paths.ts';
import { ownSweep, withDesign } from './design.ts';
import DesignDialog from './DesignDialog.vue';
import { useEditor } from './editor-store.ts';

const props = defineProps<{ path: FieldPath }>();
const editor = useEditor();
const notices = useNotices();
const dialog = useTemplateRef('dialog');
const number = computed(() => Number(props.path.at(-2)) + 1);
const frequency = ref('');

function open(): void {
  const band = ownSweep(editor.document).hertz;
  const middle = band.length > 0 && `${significant(megahertz(Math.min(...band) + Math.max(...band)) / 2, 4)} MHz`;
  frequency.value = String(valueAt(editor.document, [...props.path.slice(0, -1), 'resonantAt']) ?? (middle || ''));
  dialog.value?.open();
}

function study(): { kind: 'tune' } & Record<string, unknown> {
  const { frequencies, method } = ownSweep(editor.document);
  return { kind: 'tune', feed: number.value, frequency: frequency.value, among: frequencies, method };
}

function take(result: StudyResult): void {
  if (result.kind !== 'tune') return;
  const { lengthM, frequencyMHz, impedanceOhm, changes = [] } = result;
  editor.replace(withDesign(editor.document, changes));
  notices.confirm(
    `Feed ${number.value} is resonant at ${frequencyMHz} MHz with a length of ${lengthM} m, and then has ${impedanceOhm[0].toFixed(1)} Ω.`,
  );
}
</script>

<template>
  <NButton
    text
    type="primary"
    size="tiny"
    :aria-label="`Tune feed ${number} to resonance`"
    :disabled="editor.problems.length > 0"
    @click="open"
  >
    Tune
  </NButton>
  <DesignDialog ref="dialog" v-slot="{ isBusy }" label="Tune to resonance" action="Tune" :study="study" @done="take">
    <h2>Tune feed {{ number }} to resonance</h2>
    <p class="muted">
      Finds the length at which it has no reactance where it stands on the telescope, and writes that into the model. It
      takes about four solutions.
    </p>
    <label class="stack">
      Frequency
      <NInput
        v-model:value="frequency"
        placeholder="150 MHz"
        :readonly="isBusy"
        :input-props="{ 'aria-label': 'Frequency of resonance' }"
      />
    </label>
  </DesignDialog>
</template>

<style scoped>
label {
  gap: 4px;
}
</style>
