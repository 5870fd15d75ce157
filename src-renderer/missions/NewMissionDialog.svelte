<script lang="ts">
  import { emptyMission } from '@shared/mission/samples/empty';
  import { SAMPLES } from '@shared/mission/samples/samples';
  import type { Medium } from '@shared/mission/schema';
  import { ROUGH_COAST } from '../state/land-edits';
  import { missions } from '../state/missions.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import MediumPicker from '../ui/MediumPicker.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import NameField from './NameField.svelte';
  import { openSample } from './open-sample';

  const EMPTY = {
    mission: emptyMission('New mission'),
    description: 'Import a list of sites, or add them on the map.',
  };
  const STARTS = [EMPTY, ...SAMPLES];

  let start = $state.raw(EMPTY);
  let chosenMedium: Medium | undefined = $state();
  const medium = $derived(start === EMPTY ? chosenMedium : start.mission.fleet.medium);
  let typedName: string | undefined = $state();
  const name = $derived(typedName ?? missions.unusedName(start.mission.name));

  function choose(chosen: Medium): void {
    chosenMedium = chosen;
    start = EMPTY;
  }

  function create(): void {
    const mission = { ...start.mission, name: name.trim() };
    void attempt(() => (start === EMPTY ? missions.create(emptyMission(mission.name, medium)) : openSample(mission)));
    shell.view = 'plan';
    shell.tab = 'sites';
    shell.closeDialog();
  }
</script>

<Dialog onclose={shell.closeDialog} title="New mission" width={520}>
  <div class="stack">
    <NameField bind:name={() => name, (typed) => (typedName = typed)} onenter={create} />
    <MediumPicker value={medium} onchange={choose} />
    {#if medium === 'water'}<p class="small muted">Boats keep off the land. {ROUGH_COAST}</p>{/if}
  </div>
  <fieldset class="stack">
    <legend class="small muted">Start from</legend>
    {#each STARTS as option (option)}
      <label>
        <input type="radio" name="start" value={option} bind:group={start} />
        <strong>{option === EMPTY ? 'An empty map' : `Sample: ${option.mission.name}`}</strong>
        <span class="muted">{option.description}</span>
      </label>
    {/each}
  </fieldset>
  {#snippet footer()}
    <Button onclick={shell.closeDialog}>Cancel</Button>
    <Button variant="primary" disabled={name.trim() === ''} onclick={create}>Create</Button>
  {/snippet}
</Dialog>

<style>
  fieldset {
    margin: 14px 0 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
    font-weight: 500;
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 10px;
    padding: 9px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--selected);
  }
  input {
    grid-row: span 2;
    align-self: start;
    margin: 3px 0 0;
  }
</style>
