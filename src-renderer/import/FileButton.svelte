<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { incoming } from './incoming.svelte';

  const { variant, children }: { variant: 'primary' | 'secondary'; children: Snippet } = $props();
  let input: HTMLInputElement;

  function take(): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    void attempt(() => incoming.takeFiles(files));
  }
</script>

<Button {variant} onclick={() => input.click()}>{@render children()}</Button>
<!-- No filter by extension: a format is told by its content. A shapefile is several files. -->
<input type="file" multiple hidden bind:this={input} onchange={take} />
