<!-- One operation: the map and the charts, with its alerts, log and tools beside them. -->
<script lang="ts">
  import MapOverCharts from '../map/MapOverCharts.svelte';
  import { onCommand } from '../state/commands';
  import { panelSize } from '../state/panel-size';
  import { routeEditor } from '../state/route-editor.svelte';
  import { shell } from '../state/shell.svelte';
  import DropTarget from '../ui/DropTarget.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import ResizablePanel from '../ui/ResizablePanel.svelte';
  import Section from '../ui/Section.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import AlertsPanel from './alerts/AlertsPanel.svelte';
  import EntryDialog from './log/EntryDialog.svelte';
  import LogImportDialog from './log/LogImportDialog.svelte';
  import LogPanel from './log/LogPanel.svelte';
  import OperationBar from './OperationBar.svelte';
  import OperationCharts from './OperationCharts.svelte';
  import OperationExport from './OperationExport.svelte';
  import OperationMap from './OperationMap.svelte';
  import type { DeskProps } from './panel/panel';
  import RecoveryPanel from './recovery/RecoveryPanel.svelte';
  import CarryOnDialog from './revision/CarryOnDialog.svelte';
  import ChangesNotice from './revision/ChangesNotice.svelte';
  import { pendingChanges } from './revision/pending';
  import SitesPanel from './sites/SitesPanel.svelte';
  import type { Tab } from './state/desk.svelte';
  import WhatIfPanel from './what-if/WhatIfPanel.svelte';

  const { desk, forecast, situation }: DeskProps = $props();
  const { monitor } = $derived(desk);

  const PANELS = {
    alerts: AlertsPanel,
    sites: SitesPanel,
    log: LogPanel,
    'what-if': WhatIfPanel,
    recover: RecoveryPanel,
  };
  const tabs: { id: Tab; label: string }[] = $derived([
    {
      id: 'alerts',
      label: monitor.ended
        ? 'Summary'
        : `Alerts${monitor.openAlerts.length > 0 ? ` ${monitor.openAlerts.length}` : ''}`,
    },
    { id: 'sites', label: 'Sites' },
    { id: 'log', label: 'Log' },
    ...(monitor.ended ? [] : [{ id: 'what-if', label: 'What if' } as const]),
    { id: 'recover', label: monitor.ended ? 'Recoveries' : 'Recover' },
  ]);

  const changes = $derived(pendingChanges(monitor));
  const { due } = $derived(monitor);
  const panelWidth = panelSize('Operation');
  let isDragging = $state(false);

  $effect(() => onCommand('add-to-log', () => (desk.draft = { type: 'call' })));

  /** Here, a dropped file is for the log, and not a list of sites. */
  function takeFile(event: DragEvent): void {
    if (shell.dialog || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isDragging = event.type !== 'drop';
    if (event.type === 'drop') {
      desk.importing = event.dataTransfer.files[0];
      desk.tab = 'log';
    }
  }
</script>

<svelte:window
  ondragovercapture={takeFile}
  ondropcapture={takeFile}
  ondragleave={(event) => (isDragging &&= event.relatedTarget !== null)}
/>

<MapOverCharts chartsLabel="Operation forecast">
  {#snippet map()}<OperationMap {desk} {forecast} {situation} />{/snippet}
  {#snippet charts()}{#if situation}<OperationCharts {desk} {forecast} {situation} />{/if}{/snippet}
</MapOverCharts>

<ResizablePanel label="Operation" side="right" bind:chosen={panelWidth.value} initial={390} min={360} max={640}>
  <div class="side">
    <OperationBar {desk} />
    {#if changes.length > 0}
      <Section title="Changes" hideTitle>
        <ChangesNotice {changes} oncarryon={() => (desk.carryingOn = true)} />
      </Section>
    {:else if routeEditor.hasDraft && !monitor.ended}
      <Section title="Changes" hideTitle>
        <Notice status="info" title="Your route edits are not saved">
          <p>Save them in the Plan view, and the operation can carry on with them.</p>
        </Notice>
      </Section>
    {/if}
    {#if due}
      <Section title="New routes" hideTitle>
        <Notice status="info" title="New routes take over at {monitor.clockAt(due.at)}">
          <p>Until then, the ferries keep to the routes before.</p>
        </Notice>
      </Section>
    {/if}
    {#if monitor.assessor.fault}
      <Section title="Fault" hideTitle>
        <Notice status="caution" title="The forecast is not up to date"><p>{monitor.assessor.fault}</p></Notice>
      </Section>
    {/if}
    <Tabs label="Operation" {tabs} bind:value={desk.tab}>
      {#snippet children(tab)}
        {@const Panel = PANELS[tab]}
        <div class="panel">
          {#if situation}<Panel {desk} {forecast} {situation} />{:else}<EmptyState
              title="Working out the alerts…"
            />{/if}
        </div>
      {/snippet}
    </Tabs>
  </div>
</ResizablePanel>

{#if isDragging}<DropTarget text="Drop a CSV or a GPX track to add it to the log" />{/if}
{#if desk.draft}<EntryDialog {desk} draft={desk.draft} {forecast} />{/if}
{#if desk.importing}<LogImportDialog {desk} file={desk.importing} roster={forecast.roster} />{/if}
{#if desk.carryingOn}<CarryOnDialog {desk} />{/if}
{#if desk.exporting}
  <OperationExport {desk} recovery={desk.exporting === 'plan' ? undefined : desk.exporting} />
{/if}

<style>
  .side,
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .side {
    height: 100%;
  }
  .panel {
    position: relative;
    overflow-y: auto;
  }
</style>
