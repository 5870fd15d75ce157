<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TimeZone } from '@shared/common/time/zones';
  import { PLOTTER_ROUTE_POINTS } from '@shared/formats/write/gpx';
  import type { ExportOptions } from '@shared/formats/write/options';
  import type { Mission } from '@shared/mission/schema';
  import { clock } from '../state/clock.svelte';
  import { DURATION, positive, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import AutopilotFields from './AutopilotFields.svelte';
  import { canRepeatForEver, choose } from './choices.svelte';
  import { momentIn } from './dates';
  import { FORMATS } from './formats';

  interface Props {
    options: ExportOptions;
    mission: Mission;
    ferryCount: number;
    zone: TimeZone;
    /** The fields for a range of dates, which take the place of laps. */
    dates?: Snippet;
    /** Absent when the start time is settled already. */
    onstart?: (start: number | undefined) => void;
  }

  const { options, mission, ferryCount, zone, dates, onstart }: Props = $props();

  const fields = $derived(FORMATS[options.format].fields);
  const moment = $derived(momentIn(zone, () => clock.read()));
  const forEver = $derived(canRepeatForEver(options));

  function parseLaps(text: string): number | 'forever' {
    return forEver && /^(for ?ever|∞)$/i.test(text) ? 'forever' : wholeNumber(1).parse(text);
  }
</script>

{#snippet start()}
  <div class="wide">
    <QuantityField
      {...moment}
      label={dates ? 'Plan begins' : 'Start'}
      explanation={dates && "When work may begin. Leave it as it is, and next week's files continue this week's."}
      placeholder={options.format === 'ics' ? 'A calendar needs one' : 'None: times count from 0'}
      hint={onstart && !dates ? `06:00, tomorrow 06:00, or a date and time (${zone.name}).` : `In ${zone.name}.`}
      disabled={!onstart}
      value={options.start}
      onchange={(instant) => onstart?.(instant)}
      onclear={dates ? undefined : () => onstart?.(undefined)}
    />
  </div>
{/snippet}

<div class="field-grid">
  {#if dates}{@render dates()}{@render start()}{/if}
  {#if fields.includes('autopilot')}<AutopilotFields {options} {mission} {ferryCount} />{/if}
  {#if fields.includes('laps') && !dates}
    <QuantityField
      label="Laps"
      explanation="How many times each ferry goes round its route.{forEver ? ' Type "forever" for no end.' : ''}"
      parse={parseLaps}
      format={String}
      value={options.laps ?? 1}
      onchange={(laps) => choose({ laps })}
    />
  {/if}
  {#if fields.includes('step')}
    <QuantityField
      {...positive(DURATION)}
      unit="s"
      label="Step"
      explanation="The time between two positions in the trace."
      placeholder="Automatic"
      value={options.step}
      onchange={(step) => choose({ step: Math.max(0.001, step) })}
      onclear={() => choose({ step: undefined })}
    />
  {/if}
  {#if fields.includes('plotter')}
    <QuantityField
      {...wholeNumber(2)}
      label="Route points"
      explanation="A longer route is split into parts. Many plotters take {PLOTTER_ROUTE_POINTS} points a route."
      placeholder="No limit"
      value={options.routePoints}
      onchange={(routePoints) => choose({ routePoints })}
      onclear={() => choose({ routePoints: undefined })}
    />
  {/if}
  {#if fields.includes('start') && !dates}{@render start()}{/if}
  {#if fields.includes('plotter')}
    <label class="wide row">
      <input
        type="checkbox"
        checked={options.shortNames ?? false}
        onchange={({ currentTarget }) => choose({ shortNames: currentTarget.checked })}
      />
      Short names, of six characters
    </label>
  {/if}
</div>
