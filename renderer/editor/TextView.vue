<!-- The same document as YAML. Text that does not parse is kept in the model, which is then a draft. -->
<script setup lang="ts">
import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { drawSelection, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Draft } from '../../electron/store/records.ts';
import { parseStudyText } from '../../engine/model/study-text.ts';
import { respeltStudy } from '../../engine/studies/index.ts';
import { messageOf } from '../host/client.ts';
import { studyText, UNPARSED, useEditor } from './editor-store.ts';

const editor = useEditor();
const frame = useTemplateRef('frame');
let view: EditorView;
/** The document that the text on screen stands for. */
let shown: Draft = editor.document;
let isFollowing = false;

function typed(text: string): void {
  try {
    shown = respeltStudy(parseStudyText(text, 'Line').document as Draft);
  } catch {
    shown = { ...editor.document, [UNPARSED]: text };
  }
  editor.replace(shown, 'text');
}

function messagesOf(text: string): string[] {
  try {
    const { locate } = parseStudyText(text, 'Line');
    return editor.problems.map((problem) => locate(problem).message);
  } catch (error) {
    return [messageOf(error)];
  }
}

const problems = linter(
  ({ state: { doc } }) =>
    messagesOf(doc.toString()).map((text) => {
      const [, line = 1, message = text] = /^Line:(\d+): ([^]*)/.exec(text) ?? [];
      const { from, to } = doc.line(Math.min(doc.lines, Number(line)));
      return { from, to, severity: 'error', message };
    }),
  { delay: 300 },
);

const colours = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: 'var(--accent)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
]);

onMounted(() => {
  view = new EditorView({
    parent: frame.value!,
    doc: studyText(shown),
    extensions: [
      [
        lineNumbers(),
        drawSelection(),
        keymap.of(defaultKeymap),
        yaml(),
        syntaxHighlighting(colours),
        problems,
        EditorView.lineWrapping,
      ],
      EditorView.contentAttributes.of({ 'aria-label': 'Study text', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && !isFollowing && typed(state.doc.toString()),
      ),
    ],
  });
});
onBeforeUnmount(() => view.destroy());

watch(
  () => editor.document,
  (document) => {
    if (document === shown) return;
    [shown, isFollowing] = [document, true];
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: studyText(document) } });
    isFollowing = false;
  },
);
</script>

<template>
  <div ref="frame" class="frame" />
</template>

<style scoped>
.frame {
  flex: 1;
  min-height: 0;
  font-size: 12px;
}

.frame :deep(.cm-editor) {
  height: 100%;
  outline: none;
}

.frame :deep(.cm-scroller) {
  font-family: var(--mono);
}

.frame :deep(:is(.cm-gutters, .cm-tooltip)) {
  border-color: var(--rule);
  background: var(--inset);
  color: var(--muted);
}

.frame :deep(.cm-cursor) {
  border-color: var(--ink);
}

.frame :deep(.cm-selectionBackground) {
  background: color-mix(in srgb, var(--accent) 28%, transparent) !important;
}
</style>
