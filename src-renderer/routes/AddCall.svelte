<script lang="ts">
  import { quote } from '@shared/common/text';
  import { selection } from '../state/selection.svelte';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { search } from '../ui/search';

  interface Props {
    placeIds: ReadonlySet<string>;
    /** The route has no calls yet. */
    isFirst: boolean;
    onadd: (ids: string[]) => void;
  }

  const { placeIds, isFirst, onadd }: Props = $props();

  const MOST_SUGGESTED = 30;
  const id = $props.id();
  let text = $state('');
  let error: string | undefined = $state();
  const typed = $derived(text.trim());
  const matches = $derived(search([...placeIds], typed, (place) => place));
  const selected = $derived([...selection.siteIds].filter((place) => placeIds.has(place)));

  function add(event: SubmitEvent): void {
    event.preventDefault();
    if (typed === '') return onadd(selected);
    const named = placeIds.has(typed) ? [typed] : matches;
    if (named.length !== 1) {
      error = `${named.length === 0 ? 'No site matches' : 'Several sites match'} ${quote(typed)}.`;
      return;
    }
    onadd(named);
    text = '';
  }
</script>

<form onsubmit={add}>
  <Field {id} label={isFirst ? 'Add the first call' : 'Add a call after the selected one'} {error}>
    <div class="row">
      <input
        {id}
        class="input"
        list="{id}-places"
        autocomplete="off"
        aria-invalid={error !== undefined}
        placeholder={selected.length > 0 ? selected.slice(0, 5).join(', ') : 'A site’s name'}
        bind:value={text}
        oninput={() => (error = undefined)}
      />
      <Button type="submit" disabled={typed === '' && selected.length === 0}>Add call</Button>
    </div>
  </Field>
  <datalist id="{id}-places">
    {#each matches.slice(0, MOST_SUGGESTED) as place (place)}<option value={place}></option>{/each}
  </datalist>
</form>

<style>
  form {
    padding: 8px var(--gutter) 12px;
    border-top: 1px solid var(--border);
  }
</style>
