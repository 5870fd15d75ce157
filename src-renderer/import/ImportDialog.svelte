<!-- Always mounted: it takes files that are dropped, pasted or named on a command line. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { onMount } from 'svelte';
  import { onEvent } from '../state/bridge';
  import { onCommand } from '../state/commands';
  import { shell } from '../state/shell.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import ChooseFile from './ChooseFile.svelte';
  import DistancesPreview from './DistancesPreview.svelte';
  import { incoming } from './incoming.svelte';
  import SitesPreview from './SitesPreview.svelte';

  const isOpen = $derived(shell.dialog === 'import');
  const isListening = $derived(shell.dialog === undefined || shell.dialog === 'distances' || isOpen);
  let isDragging = $state(false);

  const takeWaitingFile = (): void => void attempt(() => incoming.takeWaitingFile());
  onMount(takeWaitingFile);
  onMount(() => onEvent('fileWaiting', takeWaitingFile));
  onMount(() => onCommand('import-distances', () => incoming.askForDistances()));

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
    {:else}
      <DistancesPreview source={incoming.source} />
    {/if}
  {/key}
{/if}

{#if isDragging}
  <div class="target"><span class="floating row"><FileDown size={18} aria-hidden="true" /> Drop to import</span></div>
{/if}

<style>
  .target {
    position: fixed;
    inset: 0;
    z-index: 4000;
    display: grid;
    place-items: center;
    background: var(--scrim);
    outline: 2px dashed var(--surface);
    outline-offset: -14px;
    pointer-events: none;
  }

  span {
    padding: 14px 20px;
    font-size: 15px;
    font-weight: 600;
  }
</style>
