import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Draft, SkyMapSummary } from '../../electron/store/records.ts';
import type { MapView } from '../../engine/sky/map-view.ts';
import { useNotices } from '../app/notices.ts';
import { bodyOf, byId, host, messageOf } from '../host/client.ts';
import { upload, type UserFile } from '../ui/files.ts';

/** The imported maps, and the one on its way in. */
export const useSkyMaps = defineStore('sky-maps', () => {
  const notices = useNotices();
  const maps = shallowRef<SkyMapSummary[]>([]);
  const file = shallowRef<UserFile>();
  /** Its name, and what its header leaves unsaid. */
  const answers = shallowRef<Draft>({});
  const refusal = ref('');
  const isImporting = ref(false);
  /** The map whose picture is open; it has no view while it is being read. */
  const shown = shallowRef<{ id: number; view?: MapView }>();

  async function list(): Promise<void> {
    maps.value = (await bodyOf(host['sky-maps'].$get())).maps as SkyMapSummary[];
  }

  /** A map that is refused stays on offer, so that the user can say what is missing. */
  async function submit(): Promise<void> {
    isImporting.value = true;
    try {
      const query = {
        name: '',
        ...Object.fromEntries(Object.entries(answers.value).map(([key, value]) => [key, String(value)])),
      };
      const { id, view } = await bodyOf(host['sky-maps'].$post({ query }, await upload(file.value!)));
      shown.value = { id, view };
      file.value = undefined;
      await list();
    } catch (error) {
      refusal.value = messageOf(error);
    } finally {
      isImporting.value = false;
    }
  }

  function offer(offered: UserFile): Promise<void> {
    [file.value, answers.value, refusal.value] = [
      offered,
      { name: offered.name.replace(/(\.(fits?|fts))?(\.(gz|fz))*$/i, '') },
      '',
    ];
    return submit();
  }

  async function toggle({ id }: SkyMapSummary): Promise<void> {
    shown.value = shown.value?.id === id ? undefined : { id };
    if (!shown.value) return;
    try {
      const view = await bodyOf(host['sky-maps'][':id'].view.$get(byId(id)));
      if (shown.value?.id === id) shown.value = { id, view };
    } catch (error) {
      if (shown.value?.id === id) shown.value = undefined;
      throw error;
    }
  }

  async function remove({ id, name }: SkyMapSummary): Promise<void> {
    await host['sky-maps'][':id'].$delete(byId(id));
    await list();
    notices.confirm(`Deleted the map "${name}".`, {
      label: 'Undo',
      run: () => host['sky-maps'][':id'].restore.$post(byId(id)).then(list),
    });
  }

  return { maps, file, answers, refusal, isImporting, shown, list, offer, submit, toggle, remove };
});
