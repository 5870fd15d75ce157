<!-- Shows what a CSV or a GPX track would add to the log. Nothing is stored until the operator accepts. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { messageOf } from '@shared/common/errors';
  import { formatCount } from '@shared/common/format';
  import type { Roster } from '@shared/forecast/roster';
  import { checkFileSize } from '@shared/formats/read/limits';
  import type { Candidate, ImportPreview } from '@shared/operation/log/preview';
  import type { DateOrder } from '@shared/operation/time/read';
  import { clock } from '../../state/clock.svelte';
  import { DISTANCE } from '../../state/preferred-units';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { positive } from '../../ui/quantities';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import FerrySelect from '../panel/FerrySelect.svelte';
  import type { Desk } from '../state/desk.svelte';
  import CandidateTable from './CandidateTable.svelte';

  const { desk, file, roster }: { desk: Desk; file: File; roster: Roster } = $props();
  const ferries = $derived([...new Set(roster.eras.flatMap((era) => era.ferries))].sort((a, b) => a - b));
  const { monitor } = $derived(desk);

  const ownZone = untrack(() => monitor.zone.name);
  const ZONES = [...new Set([ownZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
    value,
    label: value,
  }));
  const ORDERS = [
    { value: '', label: 'As the file shows' },
    { value: 'day-first', label: 'Day first: 31/12' },
    { value: 'month-first', label: 'Month first: 12/31' },
  ] as const;

  let zone = $state(ownZone);
  let order: DateOrder | '' = $state('');
  let ferry: number | undefined = $state();
  let radius = $state(200);
  let preview: ImportPreview | undefined = $state.raw();
  let busy = $state(true);

  const leftOut = new SvelteSet<Candidate>();

  const read = $derived(preview?.kind === 'refused' ? undefined : preview);
  const isTrack = $derived(read ? read.kind === 'track' : /\.gpx$/i.test(file.name));
  const chosen = $derived(read?.candidates.filter((candidate) => !leftOut.has(candidate)) ?? []);

  async function previewOf(): Promise<ImportPreview> {
    const choices = { zone, order: order || undefined, ferry, radius };
    try {
      checkFileSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      return await monitor.analyst.ask('previewImport', bytes, choices, clock.read());
    } catch (error) {
      return { kind: 'refused', reason: messageOf(error), needsDateOrder: false };
    }
  }

  $effect(() => {
    let isLatest = true;
    void previewOf().then((result) => {
      if (!isLatest) return;
      leftOut.clear();
      for (const candidate of result.kind === 'track' ? result.candidates : [])
        if (!candidate.stay?.likely) leftOut.add(candidate);
      preview = result;
      busy = false;
    });
    untrack(() => (busy = true));
    return () => (isLatest = false);
  });

  function close(): void {
    desk.importing = undefined;
  }

  async function accept(): Promise<void> {
    busy = true;
    await attempt(() => desk.add(chosen.map(({ entry }) => entry)).then(close));
    busy = false;
  }
</script>

<Dialog
  onclose={close}
  width={isTrack ? 780 : 660}
  title={isTrack ? 'Confirm calls from a track' : 'Import into the log'}
  description={file.name}
>
  <div class="stack">
    <div class="field-grid">
      {#if isTrack}
        <FerrySelect
          label="Whose track"
          among={ferries}
          bind:value={() => ferry ?? read?.ferry ?? 1, (value) => (ferry = value)}
        />
        <QuantityField
          {...positive(DISTANCE)}
          label="At a site when within"
          value={radius}
          onchange={(metres) => (radius = metres)}
        />
      {:else}
        <Select label="Times that name no zone are in" options={ZONES} bind:value={zone} />
        <Select label="Order of dates" options={ORDERS} bind:value={order} />
      {/if}
    </div>
    {#if preview?.kind === 'refused'}
      <Notice status="caution" title="This file was refused, and the log is as it was">
        <p class="reason">{preview.reason}{preview.needsDateOrder ? ' Choose the order of dates above.' : ''}</p>
      </Notice>
    {:else}
      {#each read?.warnings ?? [] as warning (warning)}<Notice status="info" title={warning} />{/each}
      <div class="frame">
        {#if !read}
          <EmptyState title="Reading…" />
        {:else if read.candidates.length === 0 && read.known > 0}
          <EmptyState title="Nothing new" text="The log has all of this already." />
        {:else if read.candidates.length === 0}
          <EmptyState
            title="Nothing to add"
            text={isTrack
              ? 'The track stays near no site during this operation. Try a longer distance.'
              : 'The file has a header, but no entries.'}
          />
        {:else}
          <CandidateTable candidates={read.candidates} {isTrack} {leftOut} {monitor} />
        {/if}
      </div>
    {/if}
  </div>
  {#snippet footer()}
    <span class="grow muted" role="status">
      {read?.known ? `${formatCount(read.known, 'entry is', 'entries are')} in the log already.` : ''}
    </span>
    <Button onclick={close}>Cancel</Button>
    <Button variant="primary" disabled={busy || chosen.length === 0} onclick={accept}>
      Add {chosen.length > 0 ? formatCount(chosen.length, 'entry', 'entries') : 'entries'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .frame {
    height: 280px;
  }
  .reason {
    white-space: pre-line;
  }
</style>
