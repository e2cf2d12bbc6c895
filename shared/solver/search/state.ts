/** How many numbers a state is. */
export const STATE_SIZE = 7

/** The state of a harvester, a truck or a bay at some point in the list of visits. */
export class State {
  freeMin = 0
  /** In the tank, or on the truck. */
  tonnes = 0
  /** What a harvester has left to cut in its field. */
  standingT = 0
  place = 0
  /** Where a truck's load comes from: an index into `Fleet.origins`. */
  origin = 0
  /** How uncertain the weight of a truck's load is. */
  varianceT2 = 0
  /** How many of its promised stops a truck has made. All of them, once the promise is broken. */
  stopsKept = 0

  copy(other: State): void {
    this.freeMin = other.freeMin
    this.tonnes = other.tonnes
    this.standingT = other.standingT
    this.place = other.place
    this.origin = other.origin
    this.varianceT2 = other.varianceT2
    this.stopsKept = other.stopsKept
  }

  writeTo(numbers: Float64Array, at: number): void {
    numbers[at] = this.freeMin
    numbers[at + 1] = this.tonnes
    numbers[at + 2] = this.standingT
    numbers[at + 3] = this.place
    numbers[at + 4] = this.origin
    numbers[at + 5] = this.varianceT2
    numbers[at + 6] = this.stopsKept
  }

  /** The `| 0` keeps whole numbers whole for the engine, which is quicker. */
  readFrom(numbers: Float64Array, at: number): void {
    this.freeMin = numbers[at]
    this.tonnes = numbers[at + 1]
    this.standingT = numbers[at + 2]
    this.place = numbers[at + 3] | 0
    this.origin = numbers[at + 4] | 0
    this.varianceT2 = numbers[at + 5]
    this.stopsKept = numbers[at + 6] | 0
  }

  equals(other: State): boolean {
    return (
      this.freeMin === other.freeMin &&
      this.tonnes === other.tonnes &&
      this.place === other.place &&
      this.standingT === other.standingT &&
      this.origin === other.origin &&
      this.varianceT2 === other.varianceT2 &&
      this.stopsKept === other.stopsKept
    )
  }
}
