<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import { formatCount } from '@shared/common/format';
  import { fileStem } from '@shared/formats/write/mission-file';
  import { EVENT_NAMES } from '@shared/operation/log/entries';
  import { instantAt, type LogEntry } from '@shared/operation/schema';
  import { formatDay, formatTimeOfDay } from '@shared/common/time/write';
  import { announceSaved } from '../../export/announce';
  import { call } from '../../state/bridge';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { search } from '../../ui/search';
  import Section from '../../ui/Section.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import { unbroken } from '../../ui/unbroken';
  import VirtualTable from '../../ui/VirtualTable.svelte';
  import DayLost from '../alerts/DayLost.svelte';
  import { type PanelProps } from '../panel/panel';
  import { typesFor } from './entry-form';

  const { desk, forecast, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);
  const { log, recoveries } = $derived(monitor.operation);

  const COLUMNS = [
    { id: 'time', label: 'Time', width: '92px' },
    { id: 'entry', label: 'Entry' },
  ];
  const SOURCES = { operator: 'Entered here', csv: 'A CSV file', track: 'A GPX track' };

  let picker: HTMLInputElement;
  let filter = $state('');
  let selectedId: number | undefined = $state();

  const newestFirst = $derived(log.toSorted((a, b) => a.event.at - b.event.at).reverse());
  const rows = $derived(search(newestFirst, filter, searchText));
  const current = $derived(rows.findIndex(({ id }) => id === selectedId));

  function correct(entry: LogEntry): void {
    desk.draft = { ...entry.event, correcting: entry };
  }

  function toggleStruck({ id, struck }: LogEntry): void {
    void attempt(() => monitor.record.strike([id], !struck));
  }

  function searchText({ event, note = '' }: LogEntry): string {
    return `${EVENT_NAMES[event.type]} ${'ferry' in event ? `F${event.ferry}` : ''} ${'site' in event ? event.site : ''} ${note}`;
  }

  function onkeydown(event: KeyboardEvent): void {
    // The key that a Mac labels delete is Backspace.
    if (!['Delete', 'Backspace'].includes(event.key) || current < 0) return;
    event.preventDefault();
    toggleStruck(rows[current]);
  }

  function pickFile(): void {
    desk.importing = picker.files?.[0];
    picker.value = '';
  }

  async function exportLog(): Promise<void> {
    const name = `${fileStem(monitor.mission.name)}-log.csv`;
    const path = await call('saveTextFile', { name, text: await monitor.analyst.ask('logCsv') });
    if (path) announceSaved(`Saved the log: ${formatCount(log.length, 'entry', 'entries')}.`);
  }

  /** Changes that were applied or withdrawn later can leave an entry without its site. */
  function isVoid(event: LogEntry['event']): boolean {
    const { roster } = forecast;
    return 'site' in event && !roster.eraAt(event.at).places[roster.indexOf(event.site, event.at) ?? -1];
  }

  function factsOf({ event, source, note, original }: LogEntry): [string, string][] {
    const facts: [string, string][] = [['Source', SOURCES[source]]];
    if (isVoid(event)) facts.push(['Effect', 'None: the site was not in the operation then']);
    if (note) facts.push(['Note', note]);
    if (original) facts.push(['First entered as', `${monitor.describe(original)}, at ${monitor.clockAt(original.at)}`]);
    return facts;
  }
</script>

<Section title="Add to the log">
  <div class="kinds">
    {#each typesFor(forecast.mission) as type (type)}
      <Button small onclick={() => (desk.draft = { type })}>{EVENT_NAMES[type]}</Button>
    {/each}
  </div>
  {#if situation.dayToLose && !monitor.ended}<DayLost {desk} event={situation.dayToLose} />{/if}
</Section>
<div class="tools row">
  <input class="input grow" type="search" aria-label="Filter the log" placeholder="Filter" bind:value={filter} />
  <Button icon={Upload} onclick={() => picker.click()} title="A CSV of calls and readings, or a ferry’s GPX track">
    Import…
  </Button>
  <Button
    icon={Download}
    label="Export the log as CSV"
    disabled={log.length === 0}
    onclick={() => attempt(exportLog)}
  />
  <input hidden type="file" accept=".csv,.tsv,.txt,.gpx" aria-label="Log file" bind:this={picker} onchange={pickFile} />
</div>
{#if recoveries.length > 0}
  <p class="tools small muted">
    New routes from {recoveries.map(({ at }) => monitor.clockAt(at)).join(', and from ')}.
  </p>
{/if}
{#if log.length === 0}
  <EmptyState
    title="Nothing is logged yet"
    text="Until something is, the forecast assumes that all goes to plan. Add reports as they come, or import a CSV or a ferry’s GPX track."
  />
{:else if rows.length === 0}
  <EmptyState title="No entry matches" />
{:else}
  <VirtualTable
    label="Log"
    {rows}
    columns={COLUMNS}
    {current}
    isSelected={({ id }) => id === selectedId}
    onpick={({ id }) => (selectedId = id)}
    onopen={correct}
    {onkeydown}
  >
    {#snippet cell({ event, struck, original }, column)}
      {@const instant = instantAt(monitor.operation, event.at)}
      {#if column === 'time'}
        <span class="numeric">
          <span class="muted">{formatDay(instant, monitor.zone, instant)}</span>
          {formatTimeOfDay(instant, monitor.zone)}
        </span>
      {:else}
        {@const text = monitor.describe(event)}
        <span class={['truncate', { struck, muted: struck || isVoid(event) }]}>{text}</span>
        {#if struck}<span class="visually-hidden">struck out</span>{:else if original}<span class="small muted numeric">
            corrected
          </span>{/if}
      {/if}
    {/snippet}
  </VirtualTable>
{/if}
{#if current >= 0}
  {@const entry = rows[current]}
  <Section foot title="{EVENT_NAMES[entry.event.type]} at {monitor.clockAt(entry.event.at)}">
    <p>{unbroken(monitor.describe(entry.event))}.</p>
    <Facts rows={factsOf(entry)} />
    <div class="row">
      <Button small onclick={() => correct(entry)}>Correct…</Button>
      <Button small onclick={() => toggleStruck(entry)}>{entry.struck ? 'Restore' : 'Strike out'}</Button>
    </div>
  </Section>
{/if}

<style>
  .kinds {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;
  }
  .tools {
    padding: 10px var(--gutter) 6px;
  }
  .struck {
    text-decoration: line-through;
  }
</style>
