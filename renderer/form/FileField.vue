<!-- A text file, which the study then carries with it. -->
<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useNotices } from '../app/notices.ts';
import { chooseFiles, textOfFile } from '../ui/files.ts';
import FieldFrame from './FieldFrame.vue';
import { type FieldProps, useField } from './form.ts';
import { valueAt } from './paths.ts';

const props = defineProps<FieldProps>();
const field = useField(props);
const { attempt } = useNotices();
const name = computed(() => valueAt(field.value, ['file']));

async function choose(): Promise<void> {
  const type = { name: String(props.schema.title), extensions: String(props.schema.extensions).match(/\w+/g)! };
  const [file] = await chooseFiles(`${type.name}: choose a file`, [type], false);
  if (file) field.set({ file: file.name, text: await textOfFile(file) });
}
</script>

<template>
  <FieldFrame :field="field" :description="schema.description" :unlabelled="bare" class="wide">
    <div class="row">
      <NButton size="small" @click="attempt(choose)">Choose a file</NButton>
      <span class="grow clipped">{{ name }}</span>
      <NButton v-if="name && !required" size="tiny" quaternary @click="field.set(undefined)">Clear</NButton>
    </div>
  </FieldFrame>
</template>
