<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { NAlert, NButton } from 'naive-ui';
import { z } from 'zod';
import type { Draft } from '../../electron/store/records.ts';
import { checkAgainst } from '../../engine/model/schema-errors.ts';
import { mapSettingsFields } from '../../engine/sky/map-settings.ts';
import { formSchemaOf } from '../../engine/studies/index.ts';
import { FILE_TYPES } from '../../resources/file-types.ts';
import { useNotices } from '../app/notices.ts';
import { provideForm } from '../form/form.ts';
import ObjectFields from '../form/ObjectFields.vue';
import SchemaField from '../form/SchemaField.vue';
import { withValueAt } from '../form/paths.ts';
import { chooseFiles } from '../ui/files.ts';
import IconButton from '../ui/IconButton.vue';
import PageFrame from '../ui/PageFrame.vue';
import { countText } from '../ui/text.ts';
import { useSkyMaps } from './sky-store.ts';
import SkyMapView from './SkyMapView.vue';

const questions = z.strictObject({ name: z.string().min(1).meta({ title: 'Name' }), ...mapSettingsFields });
const schema = formSchemaOf(questions);

const sky = useSkyMaps();
const { attempt } = useNotices();
void attempt(sky.list);

provideForm(SchemaField, {
  document: () => sky.answers,
  problems: () => checkAgainst(questions, sky.answers).problems ?? [],
  edit: (path, value) => (sky.answers = withValueAt(sky.answers, path, value) as Draft),
  inherited: () => undefined,
  choiceTitle: () => undefined,
});

async function choose(): Promise<void> {
  const [file] = await chooseFiles('Import a sky map', [FILE_TYPES.skyMap], false);
  if (file) await sky.offer(file);
}
</script>

<template>
  <PageFrame
    title="Sky maps"
    summary="To use one, choose “A real sky” on a model's Receiver tab and give the map's name."
  >
    <template #actions
      ><NButton type="primary" :loading="sky.isImporting" @click="attempt(choose)">Import a FITS map</NButton></template
    >
    <div class="scroller stack">
      <form
        v-if="sky.file && sky.refusal"
        class="card stack"
        :aria-label="`About ${sky.file.name}`"
        @submit.prevent="sky.submit"
      >
        <NAlert type="warning" :show-icon="false">{{ sky.refusal }}</NAlert>
        <ObjectFields :schema="schema" :path="[]" />
        <div class="row">
          <NButton type="primary" attr-type="submit">Import</NButton>
          <NButton @click="sky.file = undefined">Cancel</NButton>
        </div>
      </form>
      <div class="card">
        <strong>galaxy</strong> <span class="badge">built in</span>
        <p class="muted">An analytic model of the background, the disk, the bulge and eight bright sources.</p>
      </div>
      <div class="card">
        <strong>cane</strong> <span class="badge">built in</span>
        <p class="muted">The dissertation's uniform sky.</p>
      </div>
      <div v-for="map in sky.maps" :key="map.id" class="card stack">
        <div class="row">
          <div class="grow">
            <strong>{{ map.name }}</strong>
            <p class="muted">
              {{ map.frequencyMHz }} MHz · {{ map.frame }} · {{ countText(map.pixels, 'pixel') }} ·
              {{ map.blankPixels }} blank
            </p>
          </div>
          <NButton
            :aria-expanded="sky.shown?.id === map.id"
            :loading="sky.shown?.id === map.id && !sky.shown.view"
            @click="attempt(() => sky.toggle(map))"
            >{{ sky.shown?.id === map.id ? 'Hide the map' : 'Show the map' }}</NButton
          >
          <IconButton :icon="Trash2" :label="`Delete ${map.name}`" @click="attempt(() => sky.remove(map))" />
        </div>
        <SkyMapView v-if="sky.shown?.id === map.id && sky.shown.view" :name="map.name" :view="sky.shown.view" />
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.card {
  padding: 11px 16px;
}

form {
  max-width: 620px;
}
</style>
