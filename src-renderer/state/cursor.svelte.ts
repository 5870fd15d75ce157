/** The moment that the map, the charts and the timetable show. */
class TimeCursor {
  /** From the start of the forecast. Undefined while there is no cursor, and rings show each site's peak. */
  seconds: number | undefined = $state();
  playing = $state(false);

  reset(): void {
    this.seconds = undefined;
    this.playing = false;
  }
}

export const cursor = new TimeCursor();
