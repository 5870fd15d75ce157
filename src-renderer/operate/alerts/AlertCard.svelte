<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import type { Alert } from '@shared/forecast/alerts/alert';
  import Button from '../../ui/Button.svelte';
  import { RATE } from '../../ui/quantities';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import { unbroken } from '../../ui/unbroken';
  import SiteLink from '../panel/SiteLink.svelte';
  import { moveHours } from '../revision/move-hours';
  import type { Desk } from '../state/desk.svelte';

  const { desk, alert, acknowledged }: { desk: Desk; alert: Alert; acknowledged: boolean } = $props();
  const id = $props.id();
  const SITES_NAMED = 3;

  const { action, sites } = $derived(alert);
  const returned = $derived(!acknowledged && desk.monitor.acknowledgements.list.some(({ key }) => key === alert.key));

  let isMoving = $state(false);

  async function move(): Promise<void> {
    isMoving = true;
    await attempt(() => moveHours(desk));
    isMoving = false;
  }

  function useRates(rates: { site: string; rate: number }[]): void {
    const at = desk.present();
    desk.log(
      ...rates.map(({ site, rate }) => ({ type: 'rate' as const, at, site, rate: Number(rate.toPrecision(3)) })),
    );
  }
</script>

<article class={['stack', { acknowledged }]} aria-labelledby={id}>
  <h2 {id}><StatusMark status={alert.severity}>{unbroken(alert.title)}</StatusMark></h2>
  <p class="muted">{returned ? 'Worse than when you acknowledged it. ' : ''}{unbroken(alert.detail)}</p>
  {#if sites.length > 0 && !acknowledged}
    <div class="sites row wrap small">
      {#each sites.slice(0, SITES_NAMED) as site (site)}
        <SiteLink {desk} {site} />
      {/each}
      {#if sites.length > SITES_NAMED}
        <Button variant="link" small onclick={() => (desk.tab = 'sites')}>
          and {formatCount(sites.length - SITES_NAMED, 'more', 'more')}
        </Button>
      {/if}
    </div>
  {/if}
  <div class="row wrap">
    {#if action.kind === 'recover'}
      <Button
        variant={alert.severity === 'urgent' && !acknowledged ? 'primary' : 'secondary'}
        small={acknowledged}
        onclick={desk.findRecovery}
      >
        Find a recovery
      </Button>
    {:else if action.kind === 'use-rates'}
      <Button small={acknowledged} onclick={() => useRates(action.rates)}>
        {action.rates.length === 1 ? `Use ${RATE.format(action.rates[0].rate)}` : 'Use the estimates'}
      </Button>
    {:else if action.kind === 'move-hours'}
      <Button small={acknowledged} disabled={isMoving} onclick={move}>Move the hours</Button>
    {:else}
      <Button small={acknowledged} onclick={() => (desk.draft = action.event)}>Log call…</Button>
      <Button small={acknowledged} onclick={() => (desk.draft = { type: 'delay', ferry: action.event.ferry })}>
        Delay…
      </Button>
    {/if}
    <Button
      variant={acknowledged ? 'quiet' : 'secondary'}
      small={acknowledged}
      aria-pressed={acknowledged}
      onclick={() => attempt(() => desk.monitor.acknowledgements.mark(alert, !acknowledged))}
    >
      {acknowledged ? 'Acknowledged' : 'Acknowledge'}
    </Button>
  </div>
</article>

<style>
  article {
    flex: none;
    gap: 6px;
    padding: 12px var(--gutter) 14px;
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 14px;
  }
  .sites {
    gap: 0 12px;
    margin-top: -3px;
  }
  .acknowledged {
    background: var(--surface-sunken);
    font-size: 12px;
  }
  .acknowledged h2 {
    font-size: 13px;
    font-weight: 500;
  }
</style>
