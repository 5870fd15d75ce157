<script lang="ts">
  import { InputError } from '@shared/errors';
  import { shortName } from '@shared/mission/short-name';
  import { formatCountdown, formatLead } from '@shared/forecast/alerts/trouble';
  import { formatBytes, formatCount } from '@shared/mission/format';
  import { readNumber } from '@shared/mission/numbers';
  import { leadingHarm, type Harm } from '@shared/operation/damage';
  import { untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { DURATION, positive, SPEED, type Quantity } from '../../ui/quantities';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { unbroken } from '../../ui/unbroken';
  import FerrySelect from '../FerrySelect.svelte';
  import LossBars from '../LossBars.svelte';
  import { damageRows, type PanelProps } from '../panel';
  import SiteField from '../SiteField.svelte';

  const { desk, forecast }: PanelProps = $props();
  const { monitor, whatIf } = $derived(desk);
  const { mission } = $derived(forecast);
  const { result } = $derived(whatIf);

  const SITES_LISTED = 8;
  const KINDS = [
    { value: 'lose', label: 'A ferry is lost' },
    { value: 'delay', label: 'A ferry is delayed' },
    { value: 'speed', label: 'The fleet slows down' },
    { value: 'surge', label: 'Rates surge' },
  ] as const;
  const FACTOR: Quantity = {
    format: (factor) => `${factor}×`,
    parse(text) {
      const factor = readNumber(text.replace(/\s*[x×%]$/i, ''));
      if (factor === undefined || factor < 0 || factor > 1e6)
        throw new InputError('Give a multiple, such as 2 or 1.5.');
      return text.endsWith('%') ? factor / 100 : factor;
    },
  };

  function verdictOn({ site, lost, overflowAt, isSooner }: Harm, at: number): string {
    if (!isSooner) return `${shortName(site)} would lose ${formatBytes(lost)} more`;
    const when = overflowAt - at < 1 ? 'at once' : `in ${formatCountdown(forecast, at, overflowAt)}`;
    return `${shortName(site)} would overflow ${when}`;
  }

  const minute = $derived(Math.floor(monitor.now / 60));
  const inputs = $derived({ scenario: whatIf.scenario, forecast, minute });
  $effect(() => {
    if (inputs) untrack(() => void whatIf.run());
  });
</script>

<Section title="What if" hideTitle>
  <div class="field-grid">
    <div class="wide"><Select label="What if, right now" options={KINDS} bind:value={whatIf.kind} /></div>
    {#if whatIf.kind === 'lose' || whatIf.kind === 'delay'}<FerrySelect
        bind:value={whatIf.ferry}
        count={mission.fleet.count}
      />{/if}
    {#if whatIf.kind === 'delay'}
      <QuantityField
        {...DURATION}
        label="Delayed by"
        value={whatIf.delay}
        onchange={(seconds) => (whatIf.delay = seconds)}
      />
    {:else if whatIf.kind === 'speed'}
      <QuantityField
        {...positive(SPEED)}
        label="Speed"
        hint="Planned: {SPEED.format(mission.fleet.speed)}"
        value={whatIf.speed}
        onchange={(speed) => (whatIf.speed = speed)}
      />
    {:else if whatIf.kind === 'surge'}
      <div class="wide"><SiteField bind:value={whatIf.site} places={mission.sites} placeholder="Every site" /></div>
      <QuantityField
        {...FACTOR}
        label="Times the rate"
        value={whatIf.factor}
        onchange={(factor) => (whatIf.factor = factor)}
      />
      <QuantityField
        {...DURATION}
        label="Lasting"
        placeholder="For good"
        value={whatIf.surgeSeconds}
        onchange={(seconds) => (whatIf.surgeSeconds = seconds)}
        onclear={() => (whatIf.surgeSeconds = undefined)}
      />
    {/if}
  </div>
  <p class="small muted">This is only a trial: the log is not touched.</p>
</Section>

{#if whatIf.fault}
  <Section title="Fault" hideTitle>
    <Notice status="caution" title="That cannot be forecast"><p>{whatIf.fault}</p></Notice>
  </Section>
{:else if result}
  {@const { before, after, harmed, horizon, at } = result}
  {@const first = leadingHarm(harmed)}
  <Section title="Outcome" hideTitle>
    <strong class="large" role="status">
      {#if first}
        <StatusMark status="urgent">{unbroken(verdictOn(first, at))}</StatusMark>
      {:else}
        <StatusMark status="ok">Nothing {before.lost > 0 ? 'more ' : ''}would be lost</StatusMark>
      {/if}
    </strong>
    <p class="muted">Bytes lost in the next {formatLead(horizon)}:</p>
    <LossBars
      rows={[
        ['As things stand', before.lost],
        ['If it happens', after.lost],
      ]}
    />
    <Facts rows={damageRows(before, after)} />
  </Section>
  {#if first}
    <Section title="{formatCount(harmed.length, 'site')} would lose more">
      <ul>
        {#each harmed.slice(0, SITES_LISTED) as { site, lost, overflowAt } (site)}
          <li class="row">
            <span class="grow truncate">
              <Button variant="link" onclick={() => desk.showSite(site)}>{shortName(site)}</Button>
            </span>
            <span class="small muted numeric">from {monitor.clockAt(overflowAt)}</span>
            <span class="bytes numeric">{formatBytes(lost)}</span>
          </li>
        {/each}
      </ul>
    </Section>
  {/if}
{/if}

<style>
  li {
    min-height: 26px;
  }
  .bytes {
    width: 60px;
    text-align: right;
  }
</style>
