// How late a call may be. Its time is not on the clock, which only timers move.

/** A call, or a timer: one that is set on a late answer is late too, and so is a call after it. */
export interface Flight {
  readonly sentAt: number;
  readonly latency: number;
  /** The flight in whose move this one began, and the clock's mark before that move. */
  readonly after: { readonly flight: Flight; readonly mark: number } | undefined;
}

/** The latest time at which a call is over. For a timer, the calls made in a row since it was set add up. */
export function deadlineOf(flight: Flight, timerId: number): number {
  let total = flight.latency;
  while (flight.after && timerId < flight.after.mark) {
    flight = flight.after.flight;
    total += flight.latency;
  }
  return flight.sentAt + total;
}
