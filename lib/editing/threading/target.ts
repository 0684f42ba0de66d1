// Which form a threading command means, from wherever the cursor is in it.
import { asArgument, threadedInto, type Position } from '../../syntax/arguments';
import {
  containerAt,
  currentForm,
  elementAt,
  insideOf,
  outwardsFrom,
  type Container,
} from '../../syntax/containers';
import { headOf } from '../../syntax/forms';
import { namespaceOf } from '../../syntax/namespace';
import { isCall, valueOf, valuesOf, type Source } from '../../syntax/nodes';
import { coreName, CONTROL_FORMS, threadedPositionOf } from '../../syntax/vocabulary';
import { ARROWS, isAsserted, positionOfArrow, whyNotFunctionCall } from './calls';
import { isMethod, whyNotCode } from './evaluation';

const callsAround = (container: Container | null): Container[] =>
  [...outwardsFrom(container)].filter(({ node }) => isCall(node));

/** One that a nest can be extended to. `or` can be a step, but seldom is meant as one. */
const isFunctionCall = (call: Container): boolean =>
  isCall(call.node) &&
  !CONTROL_FORMS.has(coreName(headOf(call.node)) ?? '') &&
  !whyNotFunctionCall(call.node) &&
  !isMethod(call) &&
  !isAsserted(call);

/** The call that starts at the cursor. Where no function call holds the cursor, the current form will do. */
function callAt(source: Source, offset: number): Container | null {
  const container = containerAt(source, offset);
  const isInCall = isFunctionCall(container) || positionOfArrow(container.node);
  const call = insideOf(
    source,
    isInCall ? elementAt(source.text, container, offset) : currentForm(source, offset)?.form,
  );
  return call && isCall(call.node) ? call : null;
}

/** A step is not a whole call, so it stands for the form that threads through it. */
function beyondSteps(call: Container): Container {
  const around = threadedInto(call) && asArgument(call);
  return around ? beyondSteps(around.call) : call;
}

/**
 * The call at whose bracket or name the cursor is. From among its arguments, the whole nest: outwards for as long as
 * the call is the argument that would be threaded. The start of a thread stands for the thread.
 */
export function callToThread(source: Source, offset: number, position: Position): Container | null {
  const pointed = callAt(source, offset);
  const innermost = pointed ?? callsAround(containerAt(source, offset))[0];
  if (!innermost) return null;
  let call = beyondSteps(innermost);
  const isChosen = call === pointed || offset <= (valueOf(call.node)?.endIndex ?? offset);
  for (let { parent } = call; parent && isCall(parent.node); { parent } = call) {
    const [, ...args] = valuesOf(parent.node);
    if (positionOfArrow(parent.node) === position && args[0]?.id === call.node.id) return beyondSteps(parent);
    const isThreaded = args.at(position === 'first' ? 0 : -1)?.id === call.node.id;
    const goesOn = valuesOf(call.node).length < 2 || (isThreaded && !isChosen && !positionOfArrow(call.node));
    if (!goesOn || !isFunctionCall(parent) || threadedInto(parent)) break;
    call = parent;
  }
  return call;
}

/** The nearest threading form of any kind. */
export function formToUnwind(source: Source, offset: number): Container | null {
  const isThreading = ({ node }: Container) => threadedPositionOf(headOf(node) ?? '') !== null;
  const form = callsAround(callAt(source, offset) ?? containerAt(source, offset)).find(isThreading);
  return form ? beyondSteps(form) : null;
}

/** Why `list` cannot be rewritten with Clojure's own arrow, if it cannot. */
export function whyNotHere(source: Source, list: Container, position: Position): string | null {
  const arrow = ARROWS[position];
  const library = namespaceOf(source).refers.get(arrow);
  const isOwn = library === undefined || coreName(`${library}/${arrow}`) !== null;
  return isOwn ? whyNotCode(source, list) : `In this file ${arrow} is from ${library}.`;
}
