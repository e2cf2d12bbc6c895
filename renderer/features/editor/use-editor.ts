import { computed, onBeforeUnmount, onMounted, ref, type ComputedRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useScenario, type Edit } from '#renderer/stores/scenario.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { Notice, notify } from '#renderer/ui/notify.ts'
import type { Draft } from '#shared/domain/draft.ts'
import { fittedTable, MOST_PLACES_IN_EDITOR_TABLE } from './distance-table.ts'
import {
  mendReferences,
  placesOf,
  positionKindOf,
  setPositionKind,
  type PositionKind,
} from './draft-edits.ts'
import { editorContext, type EditorContext } from './editor-context.ts'

export interface Editor {
  context: ComputedRef<EditorContext | undefined>
  choosePositionKind(kind: PositionKind): void
}

export function requireRoomForTable(draft: Draft): void {
  const count = placesOf(draft).length
  const most = Math.max(MOST_PLACES_IN_EDITOR_TABLE, draft.distances?.places.length ?? 0)
  if (count > most) throw new Notice(t('distances.tooManyPlaces', { count, most }))
}

/** A text box keeps Ctrl+Z for its own text. A grid's box has none between edits. */
function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === 'text' && !('idle' in target.dataset)
}

export function useEditor(): Editor {
  const scenario = useScenario()
  const settings = useSettings()
  /** Applies until a position has been typed; after that the draft says. */
  const emptyKind = ref<PositionKind>('plane')

  function edit(change: Edit): void {
    scenario.edit((draft) => {
      change(draft)
      mendReferences(draft)
      if (!draft.distances) return
      requireRoomForTable(draft)
      draft.distances = fittedTable(draft.distances, draft)
    })
  }

  function onKeydown(event: KeyboardEvent): void {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : ''
    if ((key !== 'z' && key !== 'y') || isTyping(event.target)) return
    event.preventDefault()
    if (key === 'y' || event.shiftKey) scenario.redo()
    else scenario.undo()
  }
  onMounted(() => window.addEventListener('keydown', onKeydown))
  onBeforeUnmount(() => window.removeEventListener('keydown', onKeydown))

  return {
    context: computed(() => {
      const { draft, problems } = scenario
      if (!draft) return undefined
      const positionKind = positionKindOf(draft) ?? emptyKind.value
      return editorContext({ draft, problems, units: settings.units, positionKind, edit })
    }),
    choosePositionKind(kind: PositionKind): void {
      emptyKind.value = kind
      if (scenario.draft?.fields.some((field) => field.position))
        notify(t('editor.kindChanged'), 'warning')
      edit((draft) => setPositionKind(draft, kind))
    },
  }
}
