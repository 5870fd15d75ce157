<!-- Picks the coordinate system, by searching the EPSG's names, areas and codes. -->
<script lang="ts">
  import type { ReadOptions } from '@shared/formats/read/options';
  import Field from '../ui/Field.svelte';
  import { type GridChoice, gridChoices } from './grid-choices';

  /** `stated` is the system that the reading used, if any. */
  let { stated, options = $bindable() }: { stated?: string; options: ReadOptions } = $props();

  const id = $props.id();
  let chosenLabel = $state('');
  /** Nothing unless a search is under way. */
  let typed: string | undefined = $state();
  let found: { typed: string; choices: GridChoice[] } | undefined = $state.raw();
  let active = $state(0);
  const choices = $derived(typed && found ? found.choices : []);

  async function search(text: string): Promise<void> {
    typed = text;
    const matches = await gridChoices(text);
    if (typed !== text) return;
    found = { typed: text, choices: matches };
    active = 0;
  }

  function choose(choice: GridChoice | undefined): void {
    options = { ...options, crs: undefined, utmZone: undefined, ...choice?.answer };
    chosenLabel = choice?.label ?? '';
    typed = undefined;
  }

  async function accept(text: string): Promise<void> {
    if (found?.typed !== text) await search(text);
    if (typed === text && (text.trim() === '' || choices.length > 0)) choose(choices[active]);
  }

  function move(step: number): void {
    active = Math.min(choices.length - 1, Math.max(0, active + step));
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (typed === undefined) return;
    if (event.key === 'Enter') void accept(typed);
    else if (event.key === 'Escape') typed = undefined;
    else if (event.key === 'ArrowDown') move(1);
    else if (event.key === 'ArrowUp') move(-1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onblur(): void {
    if (typed?.trim() === '') choose(undefined);
    typed = undefined;
  }
</script>

<Field
  {id}
  label="Grid"
  hint={typed?.trim() && found?.choices.length === 0 ? 'No grid matches. Try its EPSG code.' : undefined}
>
  <input
    {id}
    class="input truncate"
    role="combobox"
    autocomplete="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-expanded={choices.length > 0}
    aria-controls="{id}-list"
    aria-activedescendant={choices.length > 0 ? `${id}-${active}` : undefined}
    placeholder={stated ?? 'Name, country, code or UTM zone'}
    title={stated}
    value={typed ?? chosenLabel}
    onfocus={({ currentTarget }) => currentTarget.select()}
    oninput={({ currentTarget }) => search(currentTarget.value)}
    {onkeydown}
    {onblur}
  />
  <ul
    id="{id}-list"
    role="listbox"
    aria-label="Grids"
    tabindex="-1"
    hidden={choices.length === 0}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each choices as choice, index (choice.detail)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the keys act on the input, which keeps the focus) -->
      <li
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        title={choice.detail}
        onclick={() => choose(choice)}
      >
        {choice.label}
        <div class="small muted truncate">{choice.detail}</div>
      </li>
    {/each}
  </ul>
</Field>

<style>
  ul {
    position: absolute;
    z-index: 1;
    inset: calc(100% + 4px) 0 auto;
    max-height: 240px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: 0 6px 20px var(--shadow);
  }

  li {
    padding: 4px 8px;
    border-radius: 4px;
    cursor: pointer;
  }

  li:hover {
    background: var(--hover);
  }

  li[aria-selected='true'] {
    background: var(--selected);
  }
</style>
