import { CounterofferError } from '@counteroffer/core';
import { messageOf, printable } from '@counteroffer/core/internal';

/** The checked URL of a Redis server. Its errors show the host and the port, and nothing else of it. */
export class ServerUrl {
  readonly #url: URL;
  readonly #passwords: readonly string[];

  constructor(text: string) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    const credentials = url && readCredentials(url);
    if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !credentials) {
      const advice = 'In a user name or password, percent-encode @ / ? # and %.';
      throw new CounterofferError('invalid-option', `redis must be a URL such as redis://127.0.0.1:6379. ${advice}`);
    }
    const databases = [url.pathname.replace(/^\/|\/$/g, ''), ...url.searchParams.getAll('db')];
    if (!databases.every((database) => /^\d{0,9}$/.test(database))) {
      const message = 'The database in the Redis URL must be a whole number, as in redis://127.0.0.1:6379/2.';
      throw new CounterofferError('invalid-option', message);
    }
    this.#url = url;
    this.#passwords = [credentials.password, ...url.searchParams.getAll('password')].filter(Boolean);
  }

  /** For the client alone. */
  withSecrets(): string {
    return this.#url.href;
  }

  /** The cause is a copy of what `thrown` says, since the client attaches the failed command and its arguments. */
  error(problem: string, thrown: unknown): CounterofferError {
    const { code } = thrown as NodeJS.ErrnoException;
    const cause = Object.assign(new Error(this.#reasonOf(thrown)), code && { code });
    const message = `${problem} Redis at ${this.#url.protocol}//${this.#url.host}: ${cause.message}.`;
    return new CounterofferError('unavailable', printable(message), { cause });
  }

  #reasonOf(thrown: unknown): string {
    const reason = messageOf(thrown) || String((thrown as NodeJS.ErrnoException).code);
    // A server that does not know a command repeats its arguments, perhaps cut short.
    const short = reason.replace(/, with args beginning with:.*|\.$/s, '');
    if ((thrown as Error).name !== 'ReplyError') return short;
    return this.#passwords.reduce((text, password) => text.replaceAll(password, '…'), short);
  }
}

/** Gives nothing if they are badly encoded. A bare / ? or # makes the first part of a password pass for the host. */
function readCredentials(url: URL): { username: string; password: string } | undefined {
  const query = [...url.searchParams].filter(([key]) => key !== 'username' && key !== 'password');
  if ([url.pathname, url.hash, ...query.flat()].some((part) => part.includes('@'))) return undefined;
  try {
    return { username: decodeURIComponent(url.username), password: decodeURIComponent(url.password) };
  } catch {
    return undefined;
  }
}
