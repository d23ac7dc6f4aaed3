<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { FEED_TITLES, RECEIVER_TITLES } from '../../engine/model/start/answers.ts';
import { mayHaveBacking } from '../../engine/model/start/first-feed.ts';
import { useNotices } from '../app/notices.ts';
import { useLibrary } from '../library/library-store.ts';
import PageFrame from '../ui/PageFrame.vue';
import AnswerBox from './AnswerBox.vue';
import RadioChoice from '../ui/RadioChoice.vue';
import MethodChoice from './MethodChoice.vue';
import { useStart } from './start-store.ts';
import StartPreview from './StartPreview.vue';
import { workedOut } from './worked-out.ts';

const OPTICS = { prime: 'Prime focus', cassegrain: 'Cassegrain' };

const start = useStart();
const library = useLibrary();
const { attempt } = useNotices();
const isCreating = ref(false);

async function create(): Promise<void> {
  const { model } = start.outcome;
  if (!model || isCreating.value) return;
  isCreating.value = true;
  await attempt(() => library.startFrom(model.document));
  isCreating.value = false;
}
</script>

<template>
  <PageFrame title="New telescope" summary="Give what you know. A grey value stands until you type another.">
    <div class="split">
      <form class="questions" aria-label="Your telescope" @submit.prevent="create">
        <div class="scroller">
          <fieldset>
            <legend class="eyebrow">Dish</legend>
            <AnswerBox answer="diameter" label="Diameter" />
            <AnswerBox answer="focalRatio" label="Focal ratio f/D" />
            <RadioChoice v-model="start.answers.optics" class="whole" label="Optics" :titles="OPTICS" />
            <template v-if="start.answers.optics === 'cassegrain'">
              <AnswerBox answer="subreflectorDiameter" label="Subreflector diameter" />
              <AnswerBox answer="secondaryFocusHeight" label="Secondary focus height" hint="Above the dish's vertex" />
            </template>
          </fieldset>
          <fieldset class="thirds">
            <legend class="eyebrow">Struts</legend>
            <AnswerBox answer="strutCount" label="Number of struts" />
            <template v-if="start.outcome.suggested.footRadius">
              <AnswerBox answer="footRadius" label="Foot radius" />
              <AnswerBox answer="tubeDiameter" label="Tube diameter" />
            </template>
          </fieldset>
          <fieldset>
            <legend class="eyebrow">Feed</legend>
            <AnswerBox
              answer="band"
              class="whole"
              label="Band"
              hint="Such as 120-180 MHz step 2, or 120, 150, 180 MHz"
            />
            <RadioChoice v-model="start.answers.feed" class="whole pairs" label="Kind of feed" :titles="FEED_TITLES" />
            <label v-if="mayHaveBacking(start.answers)" class="whole tick">
              <input v-model="start.answers.hasBacking" type="checkbox" />Backing reflector
            </label>
          </fieldset>
          <fieldset>
            <legend class="eyebrow">Receiver</legend>
            <RadioChoice
              :model-value="start.outcome.receiver"
              class="whole pairs"
              label="Kind of receiver"
              :titles="RECEIVER_TITLES"
              @update:model-value="start.answers.receiver = $event"
            />
            <template v-if="start.outcome.receiver === 'amplifier'">
              <AnswerBox answer="balunRatio" label="Balun's impedance ratio" />
              <AnswerBox answer="amplifierTemperature" label="Amplifier's noise at 50 Ω" />
            </template>
            <template v-else>
              <AnswerBox answer="load" label="Input resistance" />
              <AnswerBox answer="temperature" label="Noise temperature" />
            </template>
          </fieldset>
        </div>
        <footer class="row">
          <AnswerBox answer="name" class="grow" label="Model name" />
          <NButton type="primary" attr-type="submit" :disabled="!start.outcome.model">Create the model</NButton>
        </footer>
      </form>
      <div class="outcome">
        <StartPreview />
        <div class="summary">
          <section aria-label="Worked out">
            <h2 class="eyebrow">Worked out, with z from the prime focus</h2>
            <dl v-if="start.outcome.model">
              <template v-for="(text, part) in workedOut(start.outcome.model.setup)" :key="part">
                <dt class="muted">{{ part }}</dt>
                <dd>{{ text }}</dd>
              </template>
            </dl>
            <p v-else class="muted">Mend the marked answer to go on.</p>
          </section>
          <MethodChoice />
        </div>
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.split {
  --side-width: clamp(380px, 23vw, 440px);
}

.questions {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--rule);
  background: var(--surface);
}

fieldset,
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
}

fieldset {
  gap: 7px 12px;
  margin: 0 0 12px;
  padding: 0;
  border: 0;
}

.thirds {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

legend {
  padding: 0 0 2px;
}

.whole {
  grid-column: 1 / -1;
}

.tick {
  display: flex;
  gap: 5px;
  align-items: center;
}

.tick input {
  margin: 0;
  accent-color: var(--accent);
}

footer {
  align-items: end;
  padding: 8px 16px 12px;
  border-top: 1px solid var(--rule);
}

.outcome {
  display: grid;
  grid-template: minmax(0, 1fr) auto / 100%;
}

.summary {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
  gap: 20px;
  padding: 12px 16px;
  border-top: 1px solid var(--rule);
  background: var(--surface);
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 3px 10px;
  margin: 5px 0 0;
  font-size: 12px;
}

dd {
  margin: 0;
}
</style>
