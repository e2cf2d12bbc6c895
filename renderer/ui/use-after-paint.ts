import { shallowRef, watch, type Ref } from 'vue'

/** Follows a value once the screen has been painted with it, for parts that should not delay that. */
export function useAfterPaint<T>(source: Readonly<Ref<T>>): Readonly<Ref<T | undefined>> {
  const painted = shallowRef<T>()
  watch(
    source,
    (value, _, onCleanup) => {
      let timer: number | undefined
      // A frame's callbacks run before its paint, and a timer set in one runs after it.
      const frame = requestAnimationFrame(() => {
        timer = window.setTimeout(() => (painted.value = value))
      })
      onCleanup(() => {
        cancelAnimationFrame(frame)
        clearTimeout(timer)
      })
    },
    { immediate: true },
  )
  return painted
}
