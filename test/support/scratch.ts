import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that lasts as long as the test file or suite that asks for it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'thermosphere-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (...parts: string[]) => join(folder, ...parts);
  function write(name: string, content: string | Uint8Array) {
    writeFileSync(path(name), content);
    return path(name);
  }
  return { folder, path, write };
}
