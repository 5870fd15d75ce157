<!-- Buttons and not radios, since an arrow key passing over Boats would add the land. -->
<script lang="ts">
  import Car from '@lucide/svelte/icons/car';
  import Drone from '@lucide/svelte/icons/drone';
  import Ship from '@lucide/svelte/icons/ship';
  import { MEDIA, type Medium } from '@shared/mission/schema';
  import { MEDIUM_NAMES } from './media';

  const { value, onchange }: { value: Medium | undefined; onchange: (medium: Medium) => void } = $props();

  const ICONS = { air: Drone, water: Ship, road: Car };
</script>

<fieldset>
  <legend class="small muted">What do you operate?</legend>
  <div class="choices">
    {#each MEDIA as medium (medium)}
      {@const Icon = ICONS[medium]}
      <button type="button" aria-pressed={medium === value} onclick={() => medium !== value && onchange(medium)}>
        <Icon size={15} aria-hidden="true" />{MEDIUM_NAMES[medium]}
      </button>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
    font-weight: 500;
  }
  .choices {
    display: flex;
    gap: 4px;
  }
  button {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 4px;
    height: 30px;
    padding: 0 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--selected);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
