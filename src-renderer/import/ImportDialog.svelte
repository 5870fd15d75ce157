<!-- Always mounted: it takes files that are dropped, pasted or named on a command line. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { onEvent } from '../state/bridge';
  import { onCommand } from '../state/commands';
  import { shell } from '../state/shell.svelte';
  import DropTarget from '../ui/DropTarget.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import ChooseFile from './ChooseFile.svelte';
  import DistancesPreview from './DistancesPreview.svelte';
  import { incoming } from './incoming.svelte';
  import SitesPreview from './SitesPreview.svelte';
  import ZonesPreview from './ZonesPreview.svelte';

  const isOpen = $derived(shell.dialog === 'import');
  const isListening = $derived(shell.dialog === undefined || shell.dialog === 'distances' || isOpen);
  let isDragging = $state(false);

  function takeWaitingFile(): void {
    void attempt(() => incoming.takeWaitingFile());
  }

  // Several files may be waiting, so the next is taken whenever the dialog closes.
  $effect(() => {
    if (shell.dialog === undefined) takeWaitingFile();
  });
  onMount(() => onEvent('fileWaiting', takeWaitingFile));
  onMount(() => onCommand('import-distances', () => incoming.askForDistances()));
  onMount(() => onCommand('import-zones', () => isListening && incoming.askForZones()));

  $effect(() => {
    if (!isOpen) incoming.forget();
  });

  function ondragover(event: DragEvent): void {
    if (event.defaultPrevented || !isListening || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isDragging = true;
  }

  function ondrop(event: DragEvent): void {
    isDragging = false;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || !isListening || files.length === 0) return;
    event.preventDefault();
    void attempt(() => incoming.takeFiles(files));
  }

  function onpaste(event: ClipboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.closest('input:not([type=checkbox]), textarea');
    if (event.defaultPrevented || isTyping || !isListening || (!isOpen && shell.view !== 'plan')) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const files = [...(event.clipboardData?.files ?? [])];
    // Spreadsheets copy a picture of the cells along with their text, and file managers a path along with the file.
    if (files.length > 0 && !text.includes('\t')) void attempt(() => incoming.takeFiles(files));
    else if (isOpen ? text.trim() : /\d/.test(text) && /[\t,;\n]/.test(text.trim())) incoming.takeText(text);
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {ondragover} {ondrop} {onpaste} ondragleave={(event) => (isDragging &&= event.relatedTarget !== null)} />

{#if isOpen}
  {#key incoming.source}
    {#if !incoming.source}
      <ChooseFile />
    {:else if incoming.kind === 'sites'}
      <SitesPreview source={incoming.source} />
    {:else if incoming.kind === 'zones'}
      <ZonesPreview source={incoming.source} />
    {:else}
      <DistancesPreview source={incoming.source} />
    {/if}
  {/key}
{/if}

{#if isDragging}<DropTarget text="Drop to import" />{/if}
