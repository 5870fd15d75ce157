<!-- The one figure that an entry of its type has, if it has one. -->
<script lang="ts">
  import { InputError } from '@shared/common/errors';
  import type { TimeZone } from '@shared/common/time/zones';
  import { parsePercent } from '@shared/common/units';
  import type { Forecast } from '@shared/forecast/forecast';
  import { momentSince } from '../state/moment';
  import { BYTES, DURATION, RATE } from '../../ui/quantities';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { EntryFields } from './entry-form';

  interface Props {
    fields: EntryFields;
    forecast: Forecast;
    at: number;
    zone: TimeZone;
  }
  let { fields = $bindable(), forecast, at, zone }: Props = $props();

  function parseLevel(text: string): number {
    if (!text.endsWith('%')) return BYTES.parse(text);
    const { roster } = forecast;
    const capacity = roster.eraAt(at).sites[roster.indexOf(fields.site, at) ?? -1]?.capacity;
    if (capacity === undefined) throw new InputError('This site has no capacity. Give its level in bytes.');
    return parsePercent(text) * capacity;
  }
</script>

{#if fields.type === 'call'}
  <QuantityField
    {...BYTES}
    label="Bytes taken"
    placeholder="All there was"
    value={fields.bytes}
    onchange={(bytes) => (fields.bytes = bytes)}
    onclear={() => (fields.bytes = undefined)}
  />
{:else if fields.type === 'reading'}
  <QuantityField
    {...BYTES}
    parse={parseLevel}
    label="Level"
    placeholder="12 MB, or 40%"
    value={fields.level}
    onchange={(level) => (fields.level = level)}
  />
{:else if fields.type === 'rate'}
  <QuantityField
    {...RATE}
    label="Rate"
    placeholder="40 MB/day"
    value={fields.rate}
    onchange={(rate) => (fields.rate = rate)}
  />
{:else if fields.type === 'delay'}
  <QuantityField
    {...DURATION}
    label="Delayed by"
    placeholder="1 h 30 min"
    value={fields.seconds}
    onchange={(seconds) => (fields.seconds = seconds)}
  />
{:else if fields.type === 'site-down'}
  <QuantityField
    {...momentSince(forecast.start, zone)}
    label="Down until"
    placeholder="18:00, or in 3 h"
    value={fields.until}
    onchange={(until) => (fields.until = until)}
  />
{:else if fields.type === 'weather'}
  <div class="wide" data-optional>
    <QuantityField
      {...momentSince(forecast.start, zone)}
      label="Lasting until"
      placeholder={forecast.mission.fleet.hours ? 'The end of that working day' : '24 h later'}
      value={fields.until}
      onchange={(until) => (fields.until = until)}
      onclear={() => (fields.until = undefined)}
    />
  </div>
{/if}
