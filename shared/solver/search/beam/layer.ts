import FlatQueue from 'flatqueue'

/** Part plans with the same number of visits, each as a plan of the layer before and one more visit. */
export class Layer {
  readonly parents: number[] = []
  readonly choices: number[] = []
  private readonly keys: number[] = []
  private readonly queue = new FlatQueue<number>()
  private readonly takenKeys = new Set<number>()
  private count = 0

  get isEmpty(): boolean {
    return this.count === 0
  }

  /** Plans with the same `key` are so alike that only the most promising is worth going on with. */
  offer(estimate: number, key: number, parent: number, choice: number): void {
    const index = this.count++
    this.parents[index] = parent
    this.choices[index] = choice
    this.keys[index] = key
    this.queue.push(index, estimate)
  }

  /** The index of the most promising plan that is left, or −1. */
  take(): number {
    const { queue, keys, takenKeys } = this
    for (let index = queue.pop(); index !== undefined; index = queue.pop()) {
      if (takenKeys.has(keys[index])) continue
      takenKeys.add(keys[index])
      return index
    }
    return -1
  }

  clear(): void {
    this.count = 0
    this.queue.clear()
    this.takenKeys.clear()
  }
}
