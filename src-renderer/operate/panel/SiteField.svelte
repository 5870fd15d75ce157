<!-- Picks one of up to 20,000 sites by typing its name. -->
<script lang="ts">
  import { looseText } from '@shared/common/text';
  import type { Place } from '@shared/mission/schema';
  import Field from '../../ui/Field.svelte';
  import { search } from '../../ui/search';

  interface Props {
    /** A place's id, or empty. It changes only to one of those. */
    value: string;
    places: readonly Place[];
    /** What an empty field means, if it may be empty. */
    placeholder?: string;
  }

  let { value = $bindable(), places, placeholder }: Props = $props();
  const id = $props.id();
  const SUGGESTIONS = 50;

  let text = $state(value);
  let touched = $state(false);
  const matches = $derived(search([...places], text, ({ id }) => id));
  const found = $derived.by(() => {
    if (text.trim() === '') return placeholder ? '' : undefined;
    const alike = matches.filter((place) => looseText(place.id) === looseText(text.trim()));
    return (places.find((place) => place.id === text) ?? (alike.length === 1 ? alike[0] : undefined))?.id;
  });
  const error = $derived(
    touched && found === undefined ? (text.trim() ? 'No site has this name.' : 'Choose a site.') : undefined,
  );

  function oninput(): void {
    touched = false;
    if (found !== undefined) value = found;
  }

  /** Part of a name is enough if only one site has it. */
  function settle(): void {
    if (found === undefined && matches.length === 1) text = matches[0].id;
    if (found !== undefined) value = found;
    touched = true;
  }
</script>

<Field {id} label="Site" {error}>
  <input
    {id}
    class="input"
    list="{id}-sites"
    autocomplete="off"
    spellcheck="false"
    aria-invalid={error !== undefined}
    aria-describedby={error && `${id}-note`}
    {placeholder}
    bind:value={text}
    {oninput}
    onblur={settle}
    onkeydown={({ key }) => key === 'Enter' && settle()}
  />
  <datalist id="{id}-sites">
    {#each matches.slice(0, SUGGESTIONS) as place (place.id)}<option value={place.id}></option>{/each}
  </datalist>
</Field>
