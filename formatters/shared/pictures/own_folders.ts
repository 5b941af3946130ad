// The library reads pictures only from its `root`. A command, which its user has pointed at a file
// from some folder, tells it that those two places may be read as well.

let areAllowed = false;

export function allowOwnFolders(): void {
  areAllowed = true;
}

/** Whether pictures may be read from a document's own folder and from the working one. */
export function areOwnFoldersAllowed(): boolean {
  return areAllowed;
}
