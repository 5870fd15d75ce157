<script lang="ts">
  import type { ExportOutcome } from '@shared/bridge/export';
  import { messageOf } from '@shared/common/errors';
  import { formatCount } from '@shared/common/format';
  import { listSome } from '@shared/common/text';
  import type { ExportOptions } from '@shared/formats/write/options';
  import type { ExportSource } from '@shared/formats/write/source';
  import { call } from '../state/bridge';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { focusInvalid } from '../ui/forms';
  import type { Status } from '../ui/status';
  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt } from '../ui/toasts.svelte';

  interface Props {
    source: ExportSource;
    options: ExportOptions;
    fileCount: number;
    outOfDate: boolean;
    onclose: () => void;
  }

  const { source, options, fileCount, outOfDate, onclose }: Props = $props();
  let isBusy = $state(false);
  let inTheWay: { folder: string; names: string[] } | undefined = $state.raw();
  // The outcome of the last attempt. It reads `options`, so that a change of them clears it.
  let result = $derived.by<{ status: Status; message: string; isSaved?: boolean } | undefined>(() => {
    void options;
    return undefined;
  });

  async function run(work: () => Promise<void>): Promise<void> {
    if (isBusy || focusInvalid(document.querySelector('[role=dialog]'))) return;
    isBusy = true;
    result = undefined;
    inTheWay = undefined;
    try {
      await work();
    } catch (error) {
      result = { status: 'caution', message: messageOf(error) };
    } finally {
      isBusy = false;
    }
  }

  function settle(outcome: ExportOutcome): void {
    if (outcome.kind === 'exist') inTheWay = outcome;
    if (outcome.kind !== 'written') return;
    const { names, folder, leftovers } = outcome;
    const message = `Wrote ${names.length === 1 ? names[0] : formatCount(names.length, 'file')} to ${folder}`;
    result = {
      status: leftovers ? 'caution' : 'ok',
      message: leftovers ? `${message}. ${leftovers}` : message,
      isSaved: true,
    };
  }

  const exportFiles = (): Promise<void> => run(async () => settle(await call('exportFiles', source, options)));
  const replace = (): Promise<void> => run(async () => settle(await call('replaceExportFiles')));

  async function savePdf(): Promise<void> {
    const path = await call('saveBriefingPdf', source, options);
    if (path !== null) result = { status: 'ok', message: `Saved ${path}`, isSaved: true };
  }

  async function print(): Promise<void> {
    if (await call('printBriefing', source, options)) result = { status: 'ok', message: 'Sent to the printer' };
  }
</script>

<div class="result grow row" role="status">
  {#if isBusy}
    <span class="muted">Exporting…</span>
  {:else if result}
    <StatusMark status={result.status}>{result.message}</StatusMark>
    {#if result.isSaved}
      <Button variant="link" onclick={() => attempt(() => call('showExportedFile'))}>Show</Button>
    {/if}
  {/if}
</div>
<Button onclick={onclose}>{result?.isSaved ? 'Done' : 'Cancel'}</Button>
{#if options.format === 'briefing'}
  <Button disabled={fileCount === 0} onclick={() => run(print)}>Print…</Button>
  <Button disabled={fileCount === 0} onclick={() => run(savePdf)}>Save as PDF…</Button>
{/if}
<Button variant="primary" disabled={fileCount === 0} onclick={exportFiles}>
  Export{fileCount > 0 ? ` ${formatCount(fileCount, 'file')}` : ''}{outOfDate ? ' anyway' : ''}…
</Button>

{#if inTheWay}
  {@const { names, folder } = inTheWay}
  <Dialog
    onclose={() => (inTheWay = undefined)}
    title="Replace {formatCount(names.length, 'file')}?"
    description="{listSome(names)} {names.length === 1
      ? 'is'
      : 'are'} already in {folder}. Nothing has been written yet."
  >
    {#snippet footer()}
      <Button onclick={() => (inTheWay = undefined)}>Cancel</Button>
      <Button onclick={exportFiles}>Choose another folder…</Button>
      <Button variant="primary" onclick={replace}>Replace</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .result {
    overflow-wrap: anywhere;
  }
</style>
