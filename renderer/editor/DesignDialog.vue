<!-- Asks for a short study of the open model, runs it beside the queue, and hands over its result. -->
<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core';
import { NButton } from 'naive-ui';
import { computed, onUnmounted, ref, useTemplateRef } from 'vue';
import { withFieldName } from '../../engine/report/names.ts';
import { studyProblems, type StudyResult } from '../../engine/studies/index.ts';
import { useNotices } from '../app/notices.ts';
import { useSettings } from '../app/settings.ts';
import { bodyOf, host } from '../host/client.ts';
import { useEditor } from './editor-store.ts';

const TASK = { param: { name: 'tune' } } as const;

const props = defineProps<{ label: string; action: string; study: () => { kind: 'tune' | 'noise-match' } }>();
const emit = defineEmits<{ done: [result: StudyResult] }>();
const editor = useEditor();
const notices = useNotices();
const settings = useSettings();
const dialog = useTemplateRef('dialog');
const isOpen = ref(false);
const fault = ref('');
/** While it is being solved. */
const stage = ref<string>();
const isBusy = computed(() => stage.value !== undefined);

function open(): void {
  fault.value = '';
  isOpen.value = true;
  dialog.value?.showModal();
}
defineExpose({ open });

async function run(): Promise<void> {
  if (isBusy.value) return;
  const document = { ...editor.document, study: props.study() };
  fault.value = withFieldName(studyProblems(document).at(0)?.message ?? '');
  if (fault.value) return;
  stage.value = 'Starting';
  const json = { document, backend: settings.values.backend };
  const outcome = await bodyOf(host.tasks.tune.$post({ json })).finally(() => (stage.value = undefined));
  if (outcome.status === 'failed') fault.value = withFieldName(outcome.error);
  if (outcome.status !== 'done' || !isOpen.value) return;
  dialog.value?.close();
  emit('done', outcome.result as StudyResult);
  outcome.result.warnings.forEach((warning) => notices.warn(warning));
}

function stop(): void {
  isOpen.value = false;
  if (isBusy.value) void notices.attempt(() => host.tasks[':name'].$delete(TASK));
}
onUnmounted(stop);

async function look(): Promise<void> {
  const { progress } = await bodyOf(host.tasks[':name'].$get(TASK));
  if (isBusy.value && progress) stage.value = progress.stage;
}
useIntervalFn(() => isBusy.value && notices.attempt(look), 400);
</script>

<template>
  <Teleport to="body">
    <dialog ref="dialog" class="card" :aria-label="label" @close="stop">
      <form class="stack" @submit.prevent="notices.attempt(run)">
        <slot :is-busy="isBusy" />
        <p v-if="fault" class="fault" role="alert">{{ fault }}</p>
        <div class="row">
          <span class="grow muted clipped" role="status">{{ stage }}</span>
          <NButton @click="dialog?.close()">Cancel</NButton>
          <NButton type="primary" attr-type="submit" :loading="isBusy">{{ action }}</NButton>
        </div>
      </form>
    </dialog>
  </Teleport>
</template>

<style scoped>
dialog {
  width: 420px;
  margin: auto;
  padding: 18px 20px;
  color: inherit;
}

dialog::backdrop {
  background: rgb(0 0 0 / 40%);
}

.fault {
  color: var(--danger);
}
</style>
