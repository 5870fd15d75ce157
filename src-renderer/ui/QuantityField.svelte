<script lang="ts" generics="Value">
  import { messageOf } from '@shared/common/errors';
  import Field from './Field.svelte';
  import { withImpliedUnit } from './implied-unit';
  import type { Quantity } from './quantities';

  interface Props extends Quantity<Value> {
    label: string;
    value: Value | undefined;
    /** Called on Enter, or on leaving the field, with a good value. It may throw, like `parse`. */
    onchange: (value: Value) => void;
    /** Lets the field be emptied. */
    onclear?: () => void;
    /** Called while typing, with a good value; with none when the text is bad or typing is over. */
    onpreview?: (value: Value | undefined) => void;
    /** What the value belongs to. When that changes, text that was not accepted is dropped. */
    owner?: unknown;
    placeholder?: string;
    disabled?: boolean;
    hideLabel?: boolean;
    explanation?: string;
    hint?: string;
  }

  const {
    value,
    format,
    parse,
    onchange,
    onclear,
    onpreview,
    ontyped,
    isUnit,
    unit,
    owner,
    placeholder,
    disabled,
    ...field
  }: Props = $props();
  const id = $props.id();
  const shown = $derived(value === undefined ? '' : format(value));
  // Typing overrides both. Each reads `owner` and `shown`, so that a change of either resets it.
  let text = $derived.by(() => {
    void owner;
    return shown;
  });
  let error = $derived.by((): string | undefined => {
    void [owner, shown];
    return undefined;
  });

  function withUnit(): string {
    return unit === undefined ? text.trim() : withImpliedUnit(text, shown, unit);
  }

  function preview(): void {
    error = undefined;
    try {
      onpreview?.(text === shown ? undefined : parse(withUnit()));
    } catch {
      onpreview?.(undefined);
    }
  }

  function revert(): void {
    onpreview?.(undefined);
    text = shown;
    error = undefined;
  }

  function accept(typed: string): void {
    if (value !== undefined && isUnit?.(typed)) return ontyped?.(typed, value);
    const accepted = parse(typed);
    onchange(accepted);
    ontyped?.(typed, accepted);
  }

  function commit(): void {
    // What is shown is rounded, so reading it back would change the value.
    if (text === shown) return;
    try {
      if (text.trim() !== '') accept(withUnit());
      else if (onclear) onclear();
      else throw new Error('This needs a value.');
      revert();
    } catch (fault) {
      onpreview?.(undefined);
      error = messageOf(fault);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape' && text !== shown) {
      event.stopPropagation();
      revert();
    }
  }
</script>

<Field {id} {error} {...field}>
  <input
    {id}
    class="input"
    autocomplete="off"
    spellcheck="false"
    aria-invalid={error !== undefined}
    aria-describedby={error || field.hint ? `${id}-note` : undefined}
    data-committed={text === shown}
    {placeholder}
    {disabled}
    bind:value={text}
    onfocus={(event) => event.currentTarget.select()}
    oninput={preview}
    onblur={commit}
    {onkeydown}
  />
</Field>
