<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import OperateView from '../operate/OperateView.svelte';
  import { watchOperations } from '../operate/watch.svelte';
  import { breaches } from '../state/breaches.svelte';
  import { call, onEvent } from '../state/bridge';
  import { openMission } from '../state/mission.svelte';
  import { newLegs } from '../state/new-legs.svelte';
  import { planning } from '../state/planning.svelte';
  import { plans } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import { saving } from '../state/saving.svelte';
  import { shell } from '../state/shell.svelte';
  import { unreachable } from '../state/unreachable.svelte';
  import Button from '../ui/Button.svelte';
  import { titleCutText } from '../ui/cut-text';
  import EmptyState from '../ui/EmptyState.svelte';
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
  $effect(() => void call('noteDrafts', routeEditor.hasAnyDraft).catch(showError));

  const improving = $derived(planning.running && plans.live !== undefined);
  // Before the plan is drawn, so that a large one is analysed meanwhile.
  $effect.pre(() => {
    if (improving) return;
    const atOnce = !planning.running && !routeEditor.isOpen;
    plans.starter.follow({ atOnce });
    plans.analyser.follow({ atOnce });
  });

  $effect.pre(() => newLegs.follow());
  $effect(() => unreachable.follow());
  $effect(() => breaches.follow());

  $effect(() => {
    if (plans.opening) return;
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
    {#key shell.view}<svelte:boundary onerror={(error) => console.error(error)}>
        {#if shell.view === 'plan'}<PlanView />{:else}<OperateView />{/if}
        {#snippet failed(error, reset)}
          <EmptyState title="This view could not be drawn" text="Your saved work is safe. {messageOf(error)}">
            <Button variant="primary" onclick={reset}>Try again</Button>
          </EmptyState>
        {/snippet}
      </svelte:boundary>{/key}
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
