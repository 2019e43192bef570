export const BACKUP_FOLDER = ".jldoc-migrate-backup";

/** `._a.rst` and `.DS_Store` of macOS; `.#a.rst`, `#a.rst#`, `a.rst~` and `.a.rst.swp` of editors; our own journal. */
const FILE = /\/(?:(?:\.[_#]|\.jldoc-migrate-\d)[^/]*|\.DS_Store|#[^/]*#|[^/]*~|\.[^/]*\.sw[a-p])$/;
/** Folders of copies: from a macOS archive or file server, from Jupyter, and our own backups. */
const FOLDER = /\/(?:__MACOSX|\.AppleDouble|\.ipynb_checkpoints|\.jldoc-migrate-backup)(?:\/|$)/;

/** Whether a program left this file among the user's, so that no command takes it up. */
export function isLitter(path: string): boolean {
  return FILE.test(path) || FOLDER.test(path);
}
