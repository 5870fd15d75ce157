<!-- When the plan begins: a date, which may have a time of day. -->
<script lang="ts">
  import { InputError } from '@shared/common/errors';
  import { dayAt } from '@shared/common/time/days';
  import { formatDateTime } from '@shared/common/time/write';
  import { readMoment } from '@shared/operation/time/moment';
  import { calendar } from '../../state/calendar.svelte';
  import { clock } from '../../state/clock.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';

  const MOST_YEARS_AWAY = 20;

  function read(text: string): number {
    try {
      return readMoment(`${text} 00:00`, clock.read(), calendar.zone);
    } catch {
      return readMoment(text, clock.read(), calendar.zone);
    }
  }

  function parse(text: string): number {
    const instant = read(text);
    if (Math.abs(dayAt(instant, calendar.zone) - calendar.today) > 365 * MOST_YEARS_AWAY)
      throw new InputError('That is too far off.');
    return instant;
  }

  const format = (instant: number): string => formatDateTime(instant, calendar.zone).replace(/ 00:00$/, '');
</script>

<div class="start row" title="A date, with a time if you like: next Monday, 4 Jan or tomorrow 8am">
  <span class="muted" aria-hidden="true">Starts</span>
  <QuantityField
    {parse}
    {format}
    label="Starts"
    hideLabel
    value={calendar.start}
    onchange={(instant) => (calendar.start = instant)}
  />
</div>

<style>
  .start {
    --control-height: 26px;
    align-items: baseline;
    gap: 6px;
    width: 172px;
  }
</style>
