<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Settings from '@lucide/svelte/icons/settings';
  import Undo from '@lucide/svelte/icons/undo-2';
  import MissionMenu from '../missions/MissionMenu.svelte';
  import OperateStatus from '../operate/OperateStatus.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { activeHistory } from './history';
  import SaveStatus from './SaveStatus.svelte';

  const VIEWS = [
    { id: 'plan', label: 'Plan' },
    { id: 'operate', label: 'Operate' },
  ] as const;

  const history = $derived(activeHistory());
</script>

<header class="row">
  <h1>Ferrydeck</h1>
  <div class="mission"><MissionMenu /></div>
  <nav aria-label="Views">
    {#each VIEWS as { id, label } (id)}
      <a
        href="#{id}"
        draggable="false"
        aria-current={shell.view === id ? 'page' : undefined}
        onclick={(event) => {
          event.preventDefault();
          shell.view = id;
        }}
      >
        {label}
      </a>
    {/each}
  </nav>
  <OperateStatus />
  <SaveStatus />
  <div class="tools">
    <Button
      variant="quiet"
      icon={Undo}
      label="Undo"
      title={history.undoLabel && `Undo: ${history.undoLabel}`}
      disabled={history.undoLabel === undefined || shell.view !== 'plan'}
      onclick={() => attempt(() => history.undo())}
    />
    <Button
      variant="quiet"
      icon={Redo}
      label="Redo"
      title={history.redoLabel && `Redo: ${history.redoLabel}`}
      disabled={history.redoLabel === undefined || shell.view !== 'plan'}
      onclick={() => attempt(() => history.redo())}
    />
    <Button variant="quiet" icon={Keyboard} label="Keyboard shortcuts" onclick={() => (shell.dialog = 'shortcuts')} />
    <Button variant="quiet" icon={Settings} label="Settings" onclick={() => (shell.dialog = 'settings')} />
  </div>
</header>

<style>
  header {
    flex: none;
    gap: 18px;
    height: 48px;
    padding: 0 8px 0 var(--gutter);
    border-bottom: 1px solid var(--border);
  }
  h1 {
    font-size: 15px;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  .mission {
    display: flex;
    max-width: 300px;
  }
  nav {
    display: flex;
    align-self: stretch;
    gap: 20px;
    margin: 0 auto -1px 8px;
  }
  a {
    display: flex;
    align-items: center;
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 500;
    text-decoration: none;
  }
  a:hover {
    color: var(--text);
  }
  a[aria-current] {
    border-color: var(--accent);
    color: var(--text);
    font-weight: 600;
  }
  .tools {
    display: flex;
    gap: 2px;
  }
</style>
