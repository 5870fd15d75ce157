<script lang="ts">
  import { PLOTTER_ROUTE_POINTS } from '@shared/formats/write/gpx';
  import type { ExportOptions } from '@shared/formats/write/options';
  import type { Mission } from '@shared/mission/schema';
  import { MOMENT, momentHint } from '../state/moment';
  import { DURATION, positive, wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import AutopilotFields from './AutopilotFields.svelte';
  import { canRepeatForEver, choose } from './choices.svelte';
  import { FORMATS } from './formats';

  interface Props {
    options: ExportOptions;
    mission: Mission;
    ferryCount: number;
    /** Absent when the start time is settled already. */
    onstart?: (start: number | undefined) => void;
  }

  const { options, mission, ferryCount, onstart }: Props = $props();

  const fields = $derived(FORMATS[options.format].fields);
  const forEver = $derived(canRepeatForEver(options));

  function parseLaps(text: string): number | 'forever' {
    return forEver && /^(for ?ever|∞)$/i.test(text) ? 'forever' : wholeNumber(1).parse(text);
  }
</script>

<div class="field-grid">
  {#if fields.includes('autopilot')}<AutopilotFields {options} {mission} {ferryCount} />{/if}
  {#if fields.includes('laps')}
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
  {#if fields.includes('start')}
    <div class="wide">
      <QuantityField
        {...MOMENT}
        label="Start"
        placeholder="None: times count from 0"
        hint={onstart ? momentHint('06:00, tomorrow 06:00') : `In ${options.timeZone}.`}
        disabled={!onstart}
        value={options.start}
        onchange={(start) => onstart?.(start)}
        onclear={() => onstart?.(undefined)}
      />
    </div>
  {/if}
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
