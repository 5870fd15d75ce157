<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    onclose: () => void;
    title: string;
    description?: string;
    width?: number;
    children?: Snippet;
    footer?: Snippet;
  }

  const { onclose, title, description, width = 480, children, footer }: Props = $props();

  let dialog: HTMLElement | undefined = $state();

  /** An explanation opens when it has the focus, and would cover the dialog as it appears. */
  function passOverTerms(event: Event): void {
    const controls = [
      ...(dialog?.querySelectorAll<HTMLElement>(':enabled:not(fieldset, option), [tabindex="0"]') ?? []),
    ];
    const isTerm = (control?: HTMLElement): boolean => control?.dataset.term !== undefined;
    if (!isTerm(controls[0])) return;
    event.preventDefault();
    controls.find((control) => !isTerm(control))?.focus();
  }
</script>

<Dialog.Root bind:open={() => true, (stays) => stays || onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} class="scrim"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content preventScroll={false} onOpenAutoFocus={passOverTerms}>
      {#snippet child({ props })}
        <div {...props} bind:this={dialog} class="dialog" style:width="{width}px">
          <div class="heading">
            <Dialog.Title level={2}>
              {#snippet child({ props })}<h2 {...props}>{title}</h2>{/snippet}
            </Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          {#if children}<div class="body">{@render children()}</div>{/if}
          {#if footer}<div class="footer row">{@render footer()}</div>{/if}
          <div class="close"><Button variant="quiet" icon={X} label="Close" onclick={onclose} /></div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .scrim {
    position: fixed;
    inset: 0;
    z-index: 2000;
    background: var(--scrim);
  }
  .dialog {
    position: fixed;
    inset: 0;
    z-index: 2000;
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    height: fit-content;
    max-height: calc(100vh - 48px);
    margin: auto;
    border-radius: 10px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--floating);
  }
  .heading {
    padding: 16px 52px 12px 20px;
    overflow-wrap: anywhere;
  }
  h2 {
    margin-bottom: 2px;
    font-size: 16px;
  }
  .body {
    min-height: 0;
    padding: 4px 20px 20px;
    overflow: auto;
  }
  .footer {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: 12px;
    right: 12px;
  }
</style>
