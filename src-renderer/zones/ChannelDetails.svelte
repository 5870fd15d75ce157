<script lang="ts">
  import { sumOf } from '@shared/common/lists';
  import { leastChannelWidth } from '@shared/land/channels';
  import type { Channel } from '@shared/mission/schema';
  import { stepLengths } from '@shared/travel/leg';
  import { openMission } from '../state/mission.svelte';
  import { DISTANCE } from '../state/preferred-units';
  import StatusMark from '../ui/StatusMark.svelte';
  import DetailsFrame from './DetailsFrame.svelte';
  import { deleteChannel } from './zone-edits';

  const { channel }: { channel: Channel } = $props();

  const length = $derived(sumOf(stepLengths(channel.line), (metres) => metres));
</script>

<DetailsFrame title={channel.id} deleteLabel="Remove channel" ondelete={() => deleteChannel(channel)}>
  <p>{DISTANCE.format(length)} long, and {DISTANCE.format(channel.width)} from bank to bank.</p>
  {#if channel.width < leastChannelWidth(openMission.mission)}
    <p><StatusMark status="caution">The clearance closes it. Cut a wider one.</StatusMark></p>
  {/if}
</DetailsFrame>
