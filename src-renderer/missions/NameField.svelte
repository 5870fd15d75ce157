<script lang="ts">
  import Field from '../ui/Field.svelte';

  let { name = $bindable(), onenter }: { name: string; onenter: () => void } = $props();
  const id = $props.id();

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || name.trim() === '') return;
    event.preventDefault();
    onenter();
  }
</script>

<Field {id} label="Name">
  <input {id} class="input" bind:value={name} onfocus={(event) => event.currentTarget.select()} {onkeydown} />
</Field>
