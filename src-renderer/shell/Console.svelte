<script lang="ts">
  import { untrack } from 'svelte';
  import OperateView from '../operate/OperateView.svelte';
  import { watchOperations } from '../operate/watch.svelte';
  import { onEvent } from '../state/bridge';
  import { openMission } from '../state/mission.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { saving } from '../state/saving.svelte';
  import { shell } from '../state/shell.svelte';
  import { titleCutText } from '../ui/cut-text';
  import { showError } from '../ui/toasts.svelte';
  import { registerActions } from './actions';
  import Dialogs from './Dialogs.svelte';
  import { commitField, handleKey, handleMenuCommand } from './keys';
  import PlanView from './PlanView.svelte';
  import SaveFault from './SaveFault.svelte';
  import TopBar from './TopBar.svelte';

  watchOperations();
  $effect(registerActions);
  $effect(() => onEvent('command', handleMenuCommand));
  $effect(() => onEvent('warning', showError));

  const improving = $derived(planning.running && plans.live !== undefined);
  // A large plan is analysed while the console is first drawn.
  plans.analyser.follow({ atOnce: true });
  $effect(() => (improving ? undefined : plans.analyser.follow()));

  $effect(() => {
    const { fingerprint } = openMission;
    untrack(() => plans.follow(fingerprint).catch(showError));
  });
</script>

<svelte:head><title>{openMission.mission.name} – Ferrydeck</title></svelte:head>
<svelte:window onkeydown={handleKey} onpointerdowncapture={commitField} onpointerover={titleCutText} />

<div class="console">
  <TopBar />
  {#if saving.status === 'failed'}<SaveFault />{/if}
  <main>
    {#if shell.view === 'plan'}<PlanView />{:else}<OperateView />{/if}
  </main>
</div>
<Dialogs />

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
