// Saying why the server did not do what was asked.

export class ServerFault extends Error {
  constructor(
    cause: string,
    readonly showLog: () => void,
  ) {
    super(`clojure-lsp failed. ${cause}\nIts log has the details: run "Clojure: Show Language Server Log".`);
  }
}

/** Not while the same reason is still on the screen. */
export function reportRefusal(title: string, error: unknown): null {
  const detail = (error as Error).message;
  const isShowing = atom.notifications
    .getNotifications()
    .some((notice) => notice.getDetail() === detail && !notice.isDismissed());
  const buttons = error instanceof ServerFault ? [{ text: 'Show Log', onDidClick: error.showLog }] : [];
  if (!isShowing) atom.notifications.addWarning(title, { detail, buttons, dismissable: true });
  return null;
}
