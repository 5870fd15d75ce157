<script lang="ts">
  import ImportDialog from '../import/ImportDialog.svelte';
  import OperateView from '../operate/OperateView.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import { shell } from '../state/shell.svelte';
  import PlanView from './PlanView.svelte';
  import TopBar from './TopBar.svelte';
</script>

<div class="console">
  <TopBar />
  <main>
    {#if shell.view === 'plan'}<PlanView />{:else}<OperateView />{/if}
  </main>
</div>
<ImportDialog />
{#if shell.dialog === 'settings'}<SettingsDialog />{/if}

<style>
  .console {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
