<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import FieldGroup from './FieldGroup.vue';
import { type FieldProps, useField } from './form.ts';
import ObjectFields from './ObjectFields.vue';

const props = defineProps<FieldProps>();
const field = useField(props);

/** An emptied object may be invalid, or mean its defaults, so it needs a way to be left out again. */
const isRemovable = computed(() => !props.required && field.value !== undefined);
</script>

<template>
  <ObjectFields v-if="bare" :schema="schema" :path="path" bare />
  <FieldGroup
    v-else
    :title="field.label"
    :folded="!required && field.value === undefined"
    :faulty="field.problems.length > 0"
  >
    <template #actions>
      <NButton v-if="isRemovable" size="tiny" quaternary @click="field.set(undefined)">Clear</NButton>
    </template>
    <ObjectFields :schema="schema" :path="path" />
  </FieldGroup>
</template>
