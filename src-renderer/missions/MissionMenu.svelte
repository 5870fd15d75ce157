<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatCount } from '@shared/common/format';
  import { runCommand } from '../state/commands';
  import { openMission } from '../state/mission.svelte';
  import { missions } from '../state/missions.svelte';
  import Menu from '../ui/Menu.svelte';
  import { attempt } from '../ui/toasts.svelte';

  const UNNAMED = 'Unnamed mission';

  const groups = $derived([
    missions.list.map(({ id, name, siteCount }) => ({
      label: name || UNNAMED,
      detail: formatCount(siteCount, 'site'),
      icon: id === openMission.id ? Check : undefined,
      run: () => {
        if (id !== openMission.id) void attempt(() => missions.open(id));
      },
    })),
    [{ label: 'New mission…', icon: Plus, run: () => runCommand('new-mission') }],
    [
      { label: 'Rename…', icon: Pencil, run: () => runCommand('rename-mission') },
      { label: 'Duplicate', icon: Copy, run: () => runCommand('duplicate-mission') },
      { label: 'Save to a file…', icon: Download, run: () => runCommand('save-mission') },
      { label: 'Delete…', icon: Trash, run: () => runCommand('delete-mission') },
    ],
  ]);
  const name = $derived(openMission.mission.name || UNNAMED);
</script>

<Menu label="Mission: {name}" text={name} {groups} />
