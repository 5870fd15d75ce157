<!-- The questions that a file of zones leaves open. -->
<script lang="ts">
  import type { ReadOptions } from '@shared/formats/read/options';
  import { openMission } from '../state/mission.svelte';
  import { shortDistance } from '../state/preferred-units';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesWith, ENCODINGS } from './choices';
  import GridField from './GridField.svelte';
  import type { ZonePreview } from './zone-preview.svelte';

  const { preview }: { preview: ZonePreview } = $props();

  const GREATEST_HEIGHT = 30_000;
  const HEIGHT = shortDistance(GREATEST_HEIGHT);
  const KINDS = [
    { kind: 'keep-out', label: 'Keep out of them', examples: 'Land, a reserve, an airfield' },
    { kind: 'keep-in', label: 'Stay within them', examples: 'A lake, a bay, a fence' },
  ] as const;

  const name = $props.id();
  const { answers, guesses } = $derived(preview);
  const needs = $derived(preview.zoneImport?.needs);
  const flies = $derived((openMission.mission.fleet.medium ?? 'air') === 'air');
  const isAbout = (remedy: string): boolean =>
    preview.fault?.remedy === remedy || preview.warnings.some((warning) => warning.remedy === remedy);

  function chooseGrid({ crs, utmZone }: ReadOptions): void {
    preview.answer({ crs: crs ?? (utmZone && `WGS 84 / UTM zone ${utmZone}`) });
  }
</script>

{#if preview.asksKind}
  <fieldset class="stack">
    <legend>What do ferries do about these shapes?</legend>
    {#each KINDS as { kind, label, examples } (kind)}
      <label class="row">
        <input type="radio" {name} checked={answers.kind === kind} onchange={() => preview.answer({ kind })} />
        {label}
        <span class="small muted">{examples}</span>
      </label>
    {/each}
  </fieldset>
{/if}
<div class="field-grid">
  {#if needs?.altitude && flies}
    <div data-remedy="altitude">
      <QuantityField
        label="Flying height"
        hint="The most, above the ground"
        placeholder="Such as 120 m"
        {...HEIGHT}
        value={answers.altitude}
        onchange={(altitude) => preview.answer({ altitude })}
        onclear={() => preview.answer({ altitude: undefined })}
      />
    </div>
  {/if}
  {#if needs?.highestGround}
    <div data-remedy="highestGround">
      <QuantityField
        label="Highest ground"
        hint="Under the routes, above the sea"
        placeholder="Not known"
        {...HEIGHT}
        value={answers.highestGround}
        onchange={(highestGround) => preview.answer({ highestGround })}
        onclear={() => preview.answer({ highestGround: undefined })}
      />
    </div>
  {/if}
  {#if guesses.layers}
    <div data-remedy="sheet">
      <Select
        label="Layer"
        options={[{ value: '', label: 'All that have shapes' }, ...choicesWith(guesses.layers, guesses.layers[0])]}
        value={answers.sheet ?? ''}
        onchange={(sheet) => preview.answer({ sheet: sheet || undefined })}
      />
    </div>
  {/if}
  {#if guesses.encoding && (answers.encoding || isAbout('encoding'))}
    <div data-remedy="encoding">
      <Select
        label="Encoding"
        options={choicesWith(ENCODINGS, guesses.encoding)}
        value={guesses.encoding}
        onchange={(encoding) => preview.answer({ encoding })}
      />
    </div>
  {/if}
</div>
{#if answers.crs || isAbout('crs')}
  <div data-remedy="crs">
    <GridField stated={guesses.system} bind:options={(): ReadOptions => answers, chooseGrid} />
  </div>
{/if}

<style>
  fieldset {
    gap: 6px;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 6px;
    padding: 0;
    font-weight: 600;
  }

  .field-grid:not(:has(*)) {
    display: none;
  }
</style>
