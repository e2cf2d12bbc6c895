import { onBeforeUnmount, onMounted } from 'vue'

/** Listens for as long as the component is mounted. */
export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  onMounted(() => window.addEventListener(name, listener))
  onBeforeUnmount(() => window.removeEventListener(name, listener))
}

/** A text box keeps Ctrl+Z and Ctrl+V for its own text. A grid's box has none between edits. */
export function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === 'text' && !('idle' in target.dataset)
}
