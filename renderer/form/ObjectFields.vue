<!-- The fields of an object, and the problems that belong to none of them. -->
<script setup lang="ts">
import { computed } from 'vue';
import FieldProblems from './FieldProblems.vue';
import { type FieldProps, useField, useForm, useNestedField } from './form.ts';
import { propertiesOf } from './schema.ts';

const props = defineProps<FieldProps>();
const NestedField = useNestedField();
const form = useForm();
const field = useField(props);

/** A file's text is filled in by the control that chooses the file. */
const properties = computed(() =>
  Object.entries(propertiesOf(props.schema)).filter(
    ([key, each]) => !('const' in each) && !(key === 'text' && 'file' in propertiesOf(props.schema)),
  ),
);
/** A part that is one key around its fields, as in `series: { … }`, is named by that key already. */
const isWrapper = computed(() => props.bare && properties.value.length === 1 && !properties.value[0][1].dimension);
const ownProblems = computed(() =>
  field.problems.filter(({ path }) => !properties.value.some(([key]) => key === path[props.path.length])),
);
</script>

<template>
  <div class="fields wide">
    <component :is="extra" v-for="(extra, index) in form.extras(path, 'above')" :key="index" :path="path" />
    <FieldProblems :problems="ownProblems" />
    <NestedField
      v-for="[key, property] in properties"
      :key="key"
      :schema="property"
      :path="[...path, key]"
      :required="schema.required?.includes(key)"
      :bare="isWrapper"
    />
  </div>
</template>
