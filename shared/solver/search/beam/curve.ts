/** The day is looked at in so many equal spans. */
export const SPANS = 64
/** One more than the spans need, so that the last point has a neighbour. */
export const POINTS = SPANS + 2

/** A quantity that changes through the day: known where spans meet, and straight in between. */
export class Curve {
  readonly values = new Float64Array(POINTS)
  private readonly startMin: number
  private readonly spansPerMin: number

  constructor(startMin: number, spanMin: number) {
    this.startMin = startMin
    this.spansPerMin = 1 / spanMin
  }

  /** Before the first point and after the last, the curve is level. */
  at(min: number): number {
    const { values } = this
    const position = this.positionOf(min)
    const index = position | 0
    return values[index] + (position - index) * (values[index + 1] - values[index])
  }

  /** Shares an amount between the two points around this moment. */
  add(min: number, amount: number): void {
    const position = this.positionOf(min)
    const index = position | 0
    this.values[index] += amount * (1 - position + index)
    this.values[index + 1] += amount * (position - index)
  }

  private positionOf(min: number): number {
    const position = (min - this.startMin) * this.spansPerMin
    return position < 0 ? 0 : position > SPANS ? SPANS : position
  }
}
