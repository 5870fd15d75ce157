<script lang="ts">
  import OperateStatus from '../operate/OperateStatus.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
</script>

<header class="row">
  <h1>Ferrydeck</h1>
  <Button onclick={() => (shell.view = 'plan')}>Plan</Button>
  <Button onclick={() => (shell.view = 'operate')}>Operate</Button>
  <Button onclick={() => (shell.dialog = 'import')}>Import…</Button>
  <Button onclick={() => (shell.dialog = 'settings')}>Settings</Button>
  <OperateStatus />
</header>
