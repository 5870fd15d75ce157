<script lang="ts">
  import { shell } from '../state/shell.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { SHORTCUTS } from './shortcuts';

  const onMac = navigator.userAgent.includes('Macintosh');
</script>

<Dialog onclose={shell.closeDialog} title="Keyboard shortcuts" width={820}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="columns" role="region" aria-label="Shortcuts" tabindex="0">
    {#each SHORTCUTS as { title, shortcuts } (title)}
      <div class="group">
        <h3 class="small muted">{title}</h3>
        <dl>
          {#each shortcuts as { label, keys } (label)}
            <div class="row">
              <dt class="grow">{label}</dt>
              {#each keys as key (key)}<dd><kbd>{onMac ? key.replace('Ctrl+', '⌘') : key}</kbd></dd>{/each}
            </div>
          {/each}
        </dl>
      </div>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    columns: 2;
    column-gap: 40px;
    outline-offset: 2px;
  }
  .group {
    padding-bottom: 16px;
    break-inside: avoid;
  }
  .row {
    gap: 4px;
    height: 27px;
  }
</style>
