<script setup lang="ts">
import { ArrowUp } from '@lucide/vue';
import { NButton, NDropdown } from 'naive-ui';
import { computed, ref } from 'vue';
import IconButton from '../ui/IconButton.vue';
import FieldGroup from './FieldGroup.vue';
import FieldProblems from './FieldProblems.vue';
import { type FieldProps, useField, useForm, useNestedField } from './form.ts';
import { controlOf, itemOf, kindOf, type Schema, startingValue, variantFor, variantsOf } from './schema.ts';

const props = defineProps<FieldProps>();
const NestedField = useNestedField();
const form = useForm();
const field = useField(props);

const item = computed(() => itemOf(props.schema));
const noun = computed(() => item.value.title ?? field.label.replace(/s$/, ''));
const entries = computed((): unknown[] => (Array.isArray(field.value) ? field.value : []));
/** How many entries apply while the document has no list of its own. */
const inheritedCount = computed(() => (Array.isArray(field.inherited?.value) ? field.inherited.value.length : 0));
/** A list whose order matters holds parts of several forms, each of which keeps the form that it was added in. */
const isChain = computed(() => props.schema.isChain === true);
const kinds = computed(() => (isChain.value || controlOf(item.value) === 'kinds' ? variantsOf(item.value) : []));
const formOf = (entry: unknown): Schema | undefined => (isChain.value ? variantFor(item.value, entry) : undefined);
const menu = computed(() => kinds.value.map((kind, key) => ({ key, label: kind.title ?? kindOf(kind) })));
const isFull = computed(() => entries.value.length >= (props.schema.maxItems ?? Infinity));

/** Entries have no identity of their own, so a removal or a move starts their controls afresh. */
const reorderings = ref(0);

function add(schema: Schema): void {
  const entry = form.startingValue([...props.path, entries.value.length], schema) ?? startingValue(schema);
  field.set([...entries.value, entry]);
}

function addKind(index: number): void {
  add(kinds.value[index]);
}

function remove(index: number): void {
  const rest = entries.value.toSpliced(index, 1);
  field.set(rest.length > 0 || props.required || inheritedCount.value > 0 ? rest : undefined);
  reorderings.value++;
}

function moveUp(index: number): void {
  field.set(entries.value.toSpliced(index - 1, 2, entries.value[index], entries.value[index - 1]));
  reorderings.value++;
}
</script>

<template>
  <div v-if="field.value === undefined && inheritedCount > 0" class="fields wide">
    <p class="wide muted">This model uses its telescope's own {{ field.label.toLowerCase() }}.</p>
    <FieldProblems :problems="field.problems" />
    <NButton class="wide" size="small" dashed @click="field.set(field.inherited?.value)">
      Edit the {{ field.label.toLowerCase() }}
    </NButton>
  </div>
  <div v-else class="fields wide">
    <span v-if="!bare && entries.length > 0" class="caption wide muted">{{ field.label }}</span>
    <FieldGroup
      v-for="(entry, index) in entries"
      :key="`${reorderings}:${index}`"
      :title="[`${noun} ${index + 1}`, formOf(entry)?.title].filter(Boolean).join(': ')"
      :faulty="field.problems.some((problem) => problem.path[path.length] === index)"
    >
      <template #actions>
        <IconButton
          v-if="isChain && index > 0"
          :icon="ArrowUp"
          :label="`Move ${noun.toLowerCase()} ${index + 1} up`"
          @click="moveUp(index)"
        />
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Remove ${noun.toLowerCase()} ${index + 1}`"
          @click="remove(index)"
        >
          Remove
        </NButton>
      </template>
      <NestedField :schema="formOf(entry) ?? item" :path="[...path, index]" required bare />
    </FieldGroup>
    <FieldProblems :problems="field.problems.filter((problem) => problem.path.length === path.length)" />
    <NDropdown v-if="kinds.length > 0" trigger="click" :options="menu" @select="addKind">
      <NButton class="wide" size="small" dashed :disabled="isFull">Add {{ noun.toLowerCase() }}</NButton>
    </NDropdown>
    <div v-else class="wide">
      <NButton size="small" text type="primary" :disabled="isFull" @click="add(item)">
        Add {{ noun.toLowerCase() }}
      </NButton>
    </div>
  </div>
</template>

<style scoped>
.caption {
  margin-bottom: -6px;
  font-size: 12px;
}
</style>
