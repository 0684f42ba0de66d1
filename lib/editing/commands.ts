// The structural commands by name, without `clojure:`.
import { dragBackward, dragForward } from './drag';
import { killForm, killToEnd, toggleDiscard } from './kill';
import * as move from './move';
import type { Motion, Operation } from './plan';
import { join, raise, splice, split } from './reshape';
import { barfBackward, barfForward, slurpBackward, slurpForward } from './slurp-barf';
import { wrapCurly, wrapRound, wrapSquare, wrapString } from './wrap';

export const MOTIONS = {
  'forward-form': move.forwardForm,
  'backward-form': move.backwardForm,
  'up-form': move.upForm,
  'down-form': move.downForm,
  'next-top-level-form': move.nextTopLevelForm,
  'previous-top-level-form': move.previousTopLevelForm,
  'select-form': move.selectForm,
  'select-top-level-form': move.selectTopLevelForm,
} satisfies Record<string, Motion>;

export const OPERATIONS = {
  'slurp-forward': slurpForward,
  'slurp-backward': slurpBackward,
  'barf-forward': barfForward,
  'barf-backward': barfBackward,
  raise,
  splice,
  split,
  join,
  'wrap-round': wrapRound,
  'wrap-square': wrapSquare,
  'wrap-curly': wrapCurly,
  'wrap-string': wrapString,
  'drag-forward': dragForward,
  'drag-backward': dragBackward,
  'kill-form': killForm,
  'kill-to-end': killToEnd,
  'toggle-discard': toggleDiscard,
} satisfies Record<string, Operation>;
