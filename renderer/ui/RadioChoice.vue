<!-- One of a few choices, side by side. -->
<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{ label: string; titles: Record<Value, string> }>();

const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="choices" role="radiogroup" :aria-label="label">
    <label v-for="(title, value) in titles" :key="value">
      <input v-model="chosen" type="radio" :name="name" :value="value" />{{ title }}
    </label>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
}

label {
  display: flex;
  gap: 5px;
  align-items: center;
}

input {
  margin: 0;
  accent-color: var(--accent);
}
</style>
