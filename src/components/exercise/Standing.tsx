import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { SessionState } from '../../editor/session.ts';

/** Tells a screen reader how an edit changed things. It speaks only when a count does change. */
export function Standing({ state, errors }: { state: SessionState; errors: number }): JSX.Element {
  const { goals, stale } = state;
  const said = useRef('');
  if (!stale && !goals.some(({ pending }) => pending)) {
    const toFix = errors === 0 ? 'No errors' : errors === 1 ? 'One error' : `${errors} errors`;
    said.current = `${toFix} to fix. ${goals.filter(({ met }) => met).length} of ${goals.length} goals met.`;
  }
  return (
    <p class="unseen" aria-live="polite" aria-atomic="true">
      {said.current}
    </p>
  );
}
