<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import ColumnHeading from './ColumnHeading.svelte';
  import type { Column, Sort } from './table';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: readonly Column[];
    cell: Snippet<[row: Row, columnId: string, index: number]>;
    /** The index of the row that the arrow keys move from, kept in view; −1 for none. */
    current?: number;
    isSelected?: (row: Row, index: number) => boolean;
    /** A click on a row, or an arrow key. The event tells which modifier keys are down. */
    onpick?: (row: Row, index: number, event: MouseEvent | KeyboardEvent) => void;
    /** A double click, or Enter. */
    onopen?: (row: Row) => void;
    onkeydown?: (event: KeyboardEvent) => void;
    /** Lets a row be dragged to the place of another. */
    onmove?: (from: number, to: number) => void;
    /** The caller sorts the rows; the table shows and changes the choice. */
    sort?: Sort;
    rowHeight?: number;
  }

  let {
    label,
    rows,
    columns,
    cell,
    current = -1,
    isSelected,
    onpick,
    onopen,
    onkeydown,
    onmove,
    sort = $bindable(),
    rowHeight = 30,
  }: Props = $props();

  const SPARE_ROWS = 6;
  const id = $props.id();
  let viewport: HTMLElement;
  let height = $state(0);
  let scrollTop = $state(0);
  let drag: { from: number; to: number } | undefined = $state();
  const pageRows = $derived(Math.ceil(height / rowHeight));
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / rowHeight), rows.length - pageRows) - SPARE_ROWS));
  const end = $derived(Math.min(rows.length, first + pageRows + 2 * SPARE_ROWS));
  const indexes = $derived(Array.from({ length: end - first }, (_, place) => first + place));
  const currentRow = $derived(current);

  $effect(() => {
    if (currentRow < 0 || height === 0) return;
    const top = currentRow * rowHeight;
    const nearest = Math.min(top, Math.max(viewport.scrollTop, top + 2 * rowHeight - height));
    // After a jump, the rows that follow matter as much as those before.
    const isJump = Math.abs(nearest - viewport.scrollTop) > 2 * rowHeight;
    viewport.scrollTop = isJump ? top - Math.floor(height / rowHeight / 3) * rowHeight : nearest;
  });

  function dragOver(event: DragEvent, index: number): void {
    if (!drag) return;
    event.preventDefault();
    drag.to = index;
  }

  function navigate(event: KeyboardEvent): void {
    if (event.target !== viewport) return;
    onkeydown?.(event);
    if (event.defaultPrevented || rows.length === 0) return;
    if (event.key === 'Enter' && current >= 0) onopen?.(rows[current]);
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: pageRows - 2,
      PageUp: 2 - pageRows,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || !onpick) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(rows.length - 1, current + step));
    onpick(rows[index], index, event);
  }
</script>

<div
  class="table"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={rows.length + 1}
  aria-multiselectable={isSelected ? true : undefined}
  aria-activedescendant={current >= first && current < end ? `${id}-${current}` : undefined}
  style:--columns={columns.map((column) => column.width ?? 'minmax(0, 1fr)').join(' ')}
  style:--row-height="{rowHeight}px"
  bind:this={viewport}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = viewport.scrollTop)}
  onkeydown={navigate}
>
  <div class="line head small muted" role="row" aria-rowindex={1}>
    {#each columns as column (column.id)}
      <ColumnHeading {column} bind:sort />
    {/each}
  </div>
  <div role="rowgroup" style:height="{rows.length * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each indexes as index (index)}
      {@const row = rows[index]}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid has the focus and the keys) -->
      <div
        id="{id}-{index}"
        class={['line', { pickable: onpick, current: index === current }]}
        class:drop-above={drag?.to === index && index < drag.from}
        class:drop-below={drag?.to === index && index > drag.from}
        draggable={onmove ? true : undefined}
        ondragstart={() => (drag = { from: index, to: index })}
        ondragover={(event) => dragOver(event, index)}
        ondrop={() => drag && onmove?.(drag.from, index)}
        ondragend={() => (drag = undefined)}
        role="row"
        aria-rowindex={index + 2}
        aria-selected={isSelected?.(row, index)}
        onclick={(event) => onpick?.(row, index, event)}
        ondblclick={() => onopen?.(row)}
      >
        {#each columns as column (column.id)}
          <div class={['cell', { numeric: column.numeric }]} role="gridcell">{@render cell(row, column.id, index)}</div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .table {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }
  .table:focus-visible:has(.current) {
    outline: none;
  }
  .table:focus-visible .current {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .line {
    display: grid;
    grid-template-columns: var(--columns);
    gap: 10px;
    height: var(--row-height);
    padding: 0 var(--gutter);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    font-weight: 500;
  }
  .pickable {
    cursor: default;
    user-select: none;
  }
  .pickable:hover {
    background: var(--hover);
  }
  .line[aria-selected='true'] {
    background: var(--selected);
  }
  .drop-above {
    box-shadow: inset 0 2px var(--accent);
  }
  .drop-below {
    box-shadow: inset 0 -2px var(--accent);
  }
  .cell {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    white-space: nowrap;
  }
  .numeric {
    justify-content: flex-end;
  }
</style>
